import { KEPT, type Backup } from '../../domain/records/backups.ts';

const DAY_MS = 86_400_000;

/** Days since 1970 by the shop's own calendar. */
export const dayOf = (time: Date): number => Date.UTC(time.getFullYear(), time.getMonth(), time.getDate()) / DAY_MS;
/** Weeks start on Monday, and day 0 was a Thursday. */
const weekOf = (time: Date): number => Math.floor((dayOf(time) + 3) / 7);
const monthOf = (time: Date): number => time.getFullYear() * 12 + time.getMonth();

function lastOfEach(backups: readonly Backup[], periodOf: (time: Date) => number, periods: number): Backup[] {
  const periodAt = (index: number): number => periodOf(new Date(backups[index].madeAt));
  return backups.filter((_, index) => index === 0 || periodAt(index) !== periodAt(index - 1)).slice(0, periods);
}

/**
 * Which backups, given newest first, can go. Only periods that have a backup count, so a long holiday costs none.
 * Those dated after `now` come from a wrong clock: they stay, and take no other's place.
 */
export function surplus(backups: readonly Backup[], now: Date): Backup[] {
  const past = backups.filter(({ madeAt }) => new Date(madeAt) <= now);
  const dailies = past.filter(({ kind }) => kind === 'daily');
  const kept = new Set([
    ...lastOfEach(dailies, dayOf, KEPT.days),
    ...lastOfEach(dailies, weekOf, KEPT.weeks),
    ...lastOfEach(dailies, monthOf, KEPT.months),
  ]);
  const updates = past.filter(({ kind }) => kind === 'before-update');
  return [...dailies.filter((backup) => !kept.has(backup)), ...updates.slice(KEPT.updates)];
}
