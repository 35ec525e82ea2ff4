import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BACKUP_KINDS, KEPT, type Backup, type BackupKind } from '../../src-main/domain/records/backups.ts';
import { surplus } from '../../src-main/store/backups/prune.ts';

const noon = (day: number): Date => new Date(2030, 0, day, 12);
const backup = (kind: BackupKind, time: Date): Backup => ({ name: '', kind, madeAt: time.toISOString(), bytes: 1 });
const pruned = (backups: Backup[], now: Date) => backups.filter((one) => !surplus(backups, now).includes(one));

it('thins a year and a half of days down to days, weeks and months', () => {
  let backups: Backup[] = [];
  // Until Wednesday 18 June 2031.
  for (let day = 1; day <= 534; day++) backups = pruned([backup('daily', noon(day)), ...backups], noon(day));
  expect(backups.map(({ madeAt }) => new Date(madeAt).toDateString().slice(4, 10)).join(', ')).toBe(
    'Jun 18, Jun 17, Jun 16, Jun 15, Jun 14, Jun 13, Jun 12, Jun 08, Jun 01, May 31, May 25, ' +
      'Apr 30, Mar 31, Feb 28, Jan 31, Dec 31, Nov 30, Oct 31, Sep 30, Aug 31, Jul 31',
  );
});

it('loses nothing to a long break', () => {
  const backups = [900, 6, 5, 4, 3, 2, 1].map((day) => backup('daily', noon(day)));
  expect(surplus(backups, noon(900))).toEqual([]);
});

it('keeps the newest of each kind, all that a person made or set aside, and all from a wrong clock', () => {
  const entry = fc.tuple(fc.constantFrom(...BACKUP_KINDS), fc.integer({ min: 1, max: 600 }));
  const check = fc.property(fc.array(entry, { size: 'large' }), (entries) => {
    const backups = entries.sort((a, b) => b[1] - a[1]).map(([kind, day]) => backup(kind, noon(day)));
    const past = backups.filter(({ madeAt }) => new Date(madeAt) <= noon(400));
    for (const gone of surplus(backups, noon(400))) {
      const place = past.filter(({ kind }) => kind === gone.kind).indexOf(gone);
      expect(['daily', 'before-update']).toContain(gone.kind);
      expect(place).toBeGreaterThanOrEqual(gone.kind === 'daily' ? 1 : KEPT.updates);
    }
  });
  fc.assert(check, { seed: 1 });
});
