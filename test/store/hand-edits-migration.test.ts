import { expect, it } from 'vitest';
import { migratedFromVersion5 } from './old-schema.ts';

const summary = { cost: 0.1 + 0.2, stockUsed: 1, layouts: 1, maxOpenStacks: 1, yield: 1 / 3 };
const plan = { format: 'slabline-plan/1', status: 'feasible', layouts: [], unplaced: [], summary };
const byHand = { edited: true, sequenced: false, unsawable: 1, stamp: { editor: 'e', step: 3 } };
const asPlanned = { stacks: ['São "Bento"', 'b'], unplaced: [{ piece: 'a', quantity: 2, reason: 'no room' }] };

it('hand edits move out of the summary and the plan file, which keep all else', () => {
  const store = migratedFromVersion5((old) => {
    for (const edits of [{ byHand, asPlanned }, {}]) {
      const { lastInsertRowid: id } = old
        .prepare(
          `INSERT INTO plans (name, kind, status, summary, cost_basis, created_at)
         VALUES ('Sills', 'roll', 'feasible', ?, 'size', '2030-01-31T08:00:00.000Z')`,
        )
        .run(JSON.stringify({ ...summary, byHand: edits.byHand }));
      old
        .prepare(`INSERT INTO plan_files (plan_id, job, plan) VALUES (?, '{"pieces":[]}', ?)`)
        .run(id, JSON.stringify({ ...plan, asPlanned: edits.asPlanned }));
    }
  });
  const fieldsOf = (saved) => [saved.summary, saved.plan, saved.byHand, saved.asPlanned];
  expect(fieldsOf(store.plans.get(1))).toEqual([summary, plan, byHand, asPlanned]);
  expect(fieldsOf(store.plans.get(2))).toEqual([summary, plan, undefined, undefined]);
  expect(store.plans.search({}).rows.map((row) => row.byHand)).toEqual([undefined, byHand]);
});
