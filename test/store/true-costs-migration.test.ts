import { expect, it } from 'vitest';
import { migratedFromVersion5 } from './old-schema.ts';

const SUMMARY = { cost: 750.1, lowerBound: 744, stockUsed: 1, layouts: 1, maxOpenStacks: 1, yield: 0.9 };
const PLAN = { format: 'slabline-plan/1', status: 'feasible', layouts: [], unplaced: [], summary: SUMMARY };
const jobOf = (stock, rest) => ({
  kind: 'roll',
  stock: [{ id: 'roll', length: 1000, ...stock }],
  pieces: ['a', 'b'].map((id) => ({ id, length: 400, stack: id })),
  ...rest,
});

function addPlan(db, job, basis, outcome) {
  const { lastInsertRowid: id } = db
    .prepare(
      `INSERT INTO plans (name, kind, status, summary, cost_basis, created_at, stations, limit_cost)
       VALUES ('Sills', 'roll', 'feasible', ?, ?, '2030-01-31T08:00:00.000Z', ?, ?)`,
    )
    .run(JSON.stringify(SUMMARY), basis, job.stations ?? null, outcome ? JSON.stringify({ outcome }) : null);
  db.prepare('INSERT INTO plan_files (plan_id, job, plan) VALUES (?, ?, ?)').run(
    id,
    JSON.stringify(job),
    JSON.stringify(PLAN),
  );
}

it.each([
  ['stock to buy', jobOf({ cost: 750, buy: true }), 'estimated', true],
  ['a share of a remnant for an area', jobOf({ cost: 0.5, remnant: true }), 'size', true],
  ['setups added to an area', jobOf({}, { setupCost: 5 }), 'size', true],
  ['true money', jobOf({ cost: 50, remnant: true }, { setupCost: 5 }), 'priced', undefined],
  ['true area', jobOf({}), 'size', undefined],
])('a plan that counted %s stays as it was, marked if that was a weight', (_, job, basis, weighted) => {
  const saved = migratedFromVersion5((db) => addPlan(db, job, basis)).plans.get(1);
  expect([saved.job, saved.plan, saved.summary, saved.weighted]).toEqual([job, PLAN, SUMMARY, weighted]);
});

it.each([
  ['none-possible', 1, true],
  ['free', 1, true],
  ['free', 2, false],
  ['none-found', 1, false],
])('a plan whose limit was found "%s" at %i stations for 2 stacks is proven: %s', (outcome, stations, isProven) => {
  const saved = migratedFromVersion5((db) => addPlan(db, jobOf({}, { stations }), 'size', outcome)).plans.get(1);
  const figures = isProven
    ? { status: 'optimal', summary: { ...SUMMARY, lowerBound: SUMMARY.cost } }
    : { status: 'feasible', summary: SUMMARY };
  expect(saved).toMatchObject({ ...figures, plan: { ...PLAN, ...figures } });
});

it('remnants learn what the slab that they came from had cost, through any number of cuts', () => {
  const store = migratedFromVersion5((db) => {
    addPlan(db, jobOf({}), 'size');
    db.exec("INSERT INTO materials (name, kind, veined) VALUES ('Granite', 'slab', 0)");
    const row = db.prepare(
      "INSERT INTO stock (id, material_id, row_key, position, code, cost, remnant, made_by) VALUES (@id, 1, 'r' || @id, @id, '', @cost, 1, @by)",
    );
    const cut = db.prepare(
      'INSERT INTO plan_slabs (id, plan_id, number, layout, material_id, stock_id, stock_size, piece_size, kept_size) VALUES (@id, 1, @id, 0, 1, @id, @size, 0, 0)',
    );
    // Each is cut in turn, by the slab of its own id.
    const rows = [
      [120000, null, 6],
      [null, 1, 2],
      [5000, 2, 1],
      [null, 3, 0.5],
      [null, null, 6],
      [null, 5, 2],
    ];
    rows.forEach(([cost, by, size], index) => {
      row.run({ id: index + 1, cost, by });
      cut.run({ id: index + 1, size });
    });
  });
  expect(store.stock.of(1).map(({ parentRate }) => parentRate)).toEqual([
    undefined,
    20000,
    20000,
    5000,
    undefined,
    undefined,
  ]);
});
