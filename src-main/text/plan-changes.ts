import type { Language } from '../domain/language.ts';
import { groupBy } from '../domain/lists.ts';
import type { PlanChange } from '../domain/records/saved-plan.ts';
import { COMMON } from './common.ts';

const MOST_NAMED = 3;

function firstFew(language: Language, parts: string[]): string {
  const rest = parts.length > MOST_NAMED ? [COMMON[language].changes.more(parts.length - MOST_NAMED)] : [];
  return new Intl.ListFormat(COMMON[language].locale).format([...parts.slice(0, MOST_NAMED), ...rest]);
}

/** Why a draft is out of date: "plan #7 has taken S-1 and S-2; order 1042 has changed". */
export function describeChanges(language: Language, changes: readonly PlanChange[]): string {
  const words = COMMON[language].changes;
  // Stock first, since a code is short and is what a person goes to look for.
  const taken = changes
    .flatMap((change) => ('takenBy' in change && change.takenBy ? { ...change, by: change.takenBy } : []))
    .sort((a, b) => Number(a.what === 'order') - Number(b.what === 'order'));
  const takings = [...groupBy(taken, ({ by }) => by.join()).values()].map((own) => {
    const things = own.map(({ what, name }) => (what === 'order' ? words.piecesOf(name) : name));
    return words.taken(firstFew(language, own[0].by.map(words.plan)), own[0].by.length, firstFew(language, things));
  });
  const edits = changes.flatMap((change) => {
    if (!('name' in change)) return words[change.what];
    if (change.takenBy) return [];
    return words.changed(change.what === 'order' ? words.order(change.name) : change.name);
  });
  return [...takings.slice(0, MOST_NAMED), firstFew(language, edits)].filter(Boolean).join('; ');
}
