import type { PlanQuery } from '../../src-main/domain/records/queries.ts';
import type { PlanState } from '../../src-main/domain/records/saved-plan.ts';

export const RELEASED_STATES = ['released', 'done', 'cancelled'] as const satisfies PlanState[];

/** As typed. Days are YYYY-MM-DD, and an empty field does not narrow the search. */
export interface PlanFilter {
  text: string;
  state: (typeof RELEASED_STATES)[number] | '';
  from: string;
  until: string;
}

export const NO_FILTER: PlanFilter = { text: '', state: '', from: '', until: '' };

/** The local midnight that starts a day, or the day so many after it. */
function midnight(day: string, later = 0): string | undefined {
  const date = new Date(`${day}T00:00`);
  date.setDate(date.getDate() + later);
  return date.getUTCFullYear() <= 9999 ? date.toISOString() : undefined;
}

/** Both days count in full, by the shop's own clock. */
export const toQuery = ({ text, state, from, until }: PlanFilter): PlanQuery => ({
  text,
  states: state ? [state] : [...RELEASED_STATES],
  from: from ? midnight(from) : undefined,
  until: until ? midnight(until, 1) : undefined,
});
