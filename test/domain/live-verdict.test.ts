import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkLayout } from '../../src-main/domain/plan/check-layout.ts';
import { checkPlan } from '../../src-main/domain/plan/check-plan.ts';
import { ACTIONS } from '../../src-main/domain/editing/actions.ts';
import { bestPlace } from '../../src-main/domain/editing/best-place.ts';
import { placesOf, planOf } from '../../src-main/domain/editing/draft.ts';
import { pickUp, turned } from '../../src-main/domain/editing/hand.ts';
import { trayOf } from '../../src-main/domain/editing/tray.ts';
import { Landing } from '../../src-main/domain/editing/landing.ts';
import { snap } from '../../src-main/domain/editing/snap.ts';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { range } from '../../src-main/domain/lists.ts';
import { Random } from '../../src-main/engine/model/random.ts';
import { firstFit } from '../support/first-fit.ts';
import { slabJob } from '../support/jobs.ts';
import { randomJobs } from '../support/random-jobs.ts';

const ON_ANY = ['sawable', 'overlap', 'outside', 'defect', 'material', 'lot', 'knives', 'stations'];

/** Long pieces with room around them, which a move can easily lay so that they lock. Random jobs seldom have that. */
const STICKS = slabJob(
  [{ length: 2000, width: 1600 }],
  range(5).flatMap((more) => [
    { length: 700 + 90 * more, width: 100 + 10 * more, rotate: false },
    { length: 100 + 10 * more, width: 600 + 70 * more, rotate: false },
  ]),
);

function randomMove(random, job, draft, plan) {
  const pick = (list) => list[random.below(list.length)];
  const source = random.below(draft.layouts.length);
  const [{ placements }, tray] = [draft.layouts[source], trayOf(job, plan)];
  const fromTray = tray.length > 0 && random.chance(0.3);
  if (!fromTray && placements.length === 0) return null;
  const held = fromTray ? pick(tray).hand : pickUp(job, draft.layouts, source, random.below(placements.length));
  const hand = random.chance(0.2) ? turned(job, held) : held;
  const [layout, all] = [random.chance(0.5) ? source : random.below(draft.layouts.length), random.chance(0.5)];
  const landing = new Landing(job, draft, hand, layout, all);
  const wish = { x: random.next() * landing.stock.length, y: random.next() * landing.stock.width };
  const best = random.chance(0.4) && bestPlace([landing]);
  const { at } = best || snap(landing, wish, fromMm(pick([0, 100, 3000])), fromMm(1));
  return { landing, edit: { hand, layout, at, all } };
}

it.each([
  ['slab', [...ON_ANY, 'vein', 'stages', 'not-edge-to-edge']],
  ['roll', ON_ANY],
])('the live verdict on a %s always agrees with the checker', { timeout: 60_000 }, async (kind, expected) => {
  const random = new Random(3);
  const seen = new Set();
  const files = fc.sample(randomJobs(kind, { lots: true }), { seed: 8, numRuns: 150, unbiased: true });
  for (const file of kind === 'slab' ? [...files, ...Array(30).fill(STICKS)] : files) {
    const job = parseJob({ ...file, overproduce: false });
    const origin = await firstFit(job, {});
    let draft = { layouts: origin.layouts, order: null, edited: false, sequenced: true };
    for (let step = 0; step < 25 && draft.layouts.length > 0; step++) {
      const before = planOf(job, draft.layouts, origin);
      const move = randomMove(random, job, draft, before);
      if (move && random.chance(0.15)) {
        draft = ACTIONS.setAside(job, draft, move.edit)?.draft ?? draft;
        continue;
      }
      const outcome = move && ACTIONS.place(job, draft, move.edit);
      if (!outcome) continue;
      const verdict = move.landing.obstacleAt(move.edit.at)?.code ?? 'sawable';
      const { layouts } = outcome.draft;
      const fault = checkLayout(job, layouts[outcome.focus.layout]);
      const story = `${verdict}, ${fault?.message} in ${JSON.stringify(file)}`;
      seen.add(verdict);
      expect(fault === null, story).toBe(verdict === 'sawable' || verdict === 'stations');
      expect([move.edit.at.x, move.edit.at.y].every(Number.isInteger)).toBe(true);
      expect(placesOf(outcome.draft).toSorted((a, b) => a - b)).toEqual(range(layouts.length));

      // Emptied stock aside, a plan that passed its check passes again just when the verdict was good.
      const faultsOf = (list) => {
        const filled = list.filter(({ placements }) => placements.length > 0);
        return checkPlan(job, planOf(job, filled, origin)).map(({ code }) => code);
      };
      if (!fault && faultsOf(draft.layouts).length === 0) {
        expect(faultsOf(layouts).slice(0, 1), story).toEqual(verdict === 'stations' ? ['stations'] : []);
      }
      if (verdict === 'sawable' || random.chance(0.1)) draft = outcome.draft;
    }
  }
  expect([...seen].sort()).toEqual(expected.toSorted());
});
