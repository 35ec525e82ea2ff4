import type { LineProgress } from '../../../domain/records/progress.ts';
import { count } from '../count.ts';

export const saving = {
  clash: {
    title: (name: string): string => `${name} was also changed in another window`,
    advice: 'Choose what to keep. Until then, what you type in it is held in this window and not saved.',
    where: 'Where',
    mine: 'This window',
    theirs: 'The other window',
    keep: { mine: 'Keep mine', theirs: 'Use theirs' },
    keepAll: { mine: 'Keep all of mine', theirs: 'Use all of theirs' },
    row: (row: number): string => `Row ${row}`,
    whole: { order: 'The whole order', material: 'The whole material' },
    restored: 'Bring it back, with my changes',
    deleted: 'Deleted',
    empty: 'Empty',
    yes: 'Yes',
    no: 'No',
    code: 'Code',
    more: (amount: number): string => `and ${amount.toLocaleString('en-GB')} more`,
  },
  deletedElsewhere: (name: string): string => `${name} was deleted in another window.`,
  planWaits: 'The plan is finished, but not saved yet',
  planAdvice: 'Keep Slabline open: it holds the plan, and saves and shows it as soon as it can.',
  surplus: (surplus: number, { planned, cut }: LineProgress): string =>
    `${count(surplus, 'piece')} too many: ` +
    [cut > 0 && `${cut} cut already`, planned > 0 && `${planned} in a released plan`].filter(Boolean).join(' and ') +
    (planned > 0 ? '. Cancel that plan and plan again to cut fewer.' : '.'),
};
