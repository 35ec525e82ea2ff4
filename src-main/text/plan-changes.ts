import type { Language } from '../domain/language.ts';
import { groupBy } from '../domain/lists.ts';
import type { PlanChange } from '../domain/records/saved-plan.ts';
import { titleIn } from './names.ts';

const MOST_NAMED = 3;

interface Words {
  settings: string;
  unlinked: string;
  order(title: string): string;
  piecesOf(title: string): string;
  changed(what: string): string;
  taken(plans: string, count: number, what: string): string;
  plan(id: number): string;
  more(count: number): string;
}

const WORDS: Record<Language, Words> = {
  en: {
    settings: 'the saw’s settings have changed',
    unlinked: 'an earlier version of Slabline made it',
    order: (title) => `order ${title}`,
    piecesOf: (title) => `pieces of order ${title}`,
    changed: (what) => `${what} has changed`,
    taken: (plans, count, what) =>
      count > 1 ? `plans ${plans} have taken ${what}` : `plan ${plans} has taken ${what}`,
    plan: (id) => `#${id}`,
    more: (count) => `${count} more`,
  },
  'pt-BR': {
    settings: 'os ajustes da serra mudaram',
    unlinked: 'ele foi feito por uma versão anterior do Slabline',
    order: (title) => `o pedido ${title}`,
    piecesOf: (title) => `peças do pedido ${title}`,
    changed: (what) => `${what} mudou`,
    taken: (plans, count, what) =>
      count > 1 ? `os planos ${plans} ficaram com ${what}` : `o plano ${plans} ficou com ${what}`,
    plan: (id) => `nº ${id}`,
    more: (count) => `mais ${count}`,
  },
};

function firstFew(language: Language, parts: string[]): string {
  const rest = parts.length > MOST_NAMED ? [WORDS[language].more(parts.length - MOST_NAMED)] : [];
  return new Intl.ListFormat(language === 'en' ? 'en-GB' : language).format([...parts.slice(0, MOST_NAMED), ...rest]);
}

/** Why a draft is out of date: "plan #7 has taken S-1 and S-2; order 1042 has changed". */
export function describeChanges(language: Language, changes: readonly PlanChange[]): string {
  const words = WORDS[language];
  // Stock first, since a code is short and is what a person goes to look for.
  const taken = changes
    .flatMap((change) => ('takenBy' in change && change.takenBy ? { ...change, by: change.takenBy } : []))
    .sort((a, b) => Number(a.what === 'order') - Number(b.what === 'order'));
  const takings = [...groupBy(taken, ({ by }) => by.join()).values()].map((own) => {
    const things = own.map(({ what, name }) => (what === 'order' ? words.piecesOf(titleIn(language, name)) : name));
    return words.taken(firstFew(language, own[0].by.map(words.plan)), own[0].by.length, firstFew(language, things));
  });
  const edits = changes.flatMap((change) => {
    if (!('name' in change)) return words[change.what];
    if (change.takenBy) return [];
    return words.changed(change.what === 'order' ? words.order(titleIn(language, change.name)) : change.name);
  });
  return [...takings.slice(0, MOST_NAMED), firstFew(language, edits)].filter(Boolean).join('; ');
}
