import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import Sqlite from 'better-sqlite3';
import { expect, it, onTestFinished } from 'vitest';
import { range } from '../../src-main/domain/lists.ts';
import { Random } from '../../src-main/engine/model/random.ts';
import { packagePath } from '../../src-main/hosts/folders.ts';
import { BusyShop } from '../support/busy-shop.ts';
import { firstFit } from '../support/first-fit.ts';
import { TestShop } from './test-shop.ts';

it('stock and pieces balance after any sequence of plan, release, cut, break, undo and cancel', async () => {
  const outcomes = new Set();
  for (const seed of range(12)) {
    const { shop } = new TestShop(firstFit);
    const [busy, random] = [new BusyShop(shop), new Random(seed)];
    await busy.stockUp();
    for (let step = 0; step < 50; step++) {
      const [name, input] = await busy.nextCall(random);
      const result = await shop.call(name, input);
      if (random.chance(0.3)) await shop.call(name, input);
      outcomes.add(result.ok ? name : result.error.code);
      await busy.assertBalanced();
    }
  }
  expect([...outcomes].sort()).toEqual([
    ...['floor.breakPiece', 'floor.breakSlab', 'floor.done', 'floor.undo', 'plan-outdated', 'plans.cancel'],
    ...['plans.release', 'remnant-in-use', 'slab-out-of-turn'],
  ]);
});

function startWorker() {
  const child = spawn(process.execPath, [packagePath('test', 'support', 'work-until-killed.ts')], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

/** Kills the worker up to two milliseconds into one of its writes. Returns all that it said. */
async function workAndKill(child, folders, seed) {
  const random = new Random(seed);
  const [said, last] = [[], 1 + 2 * random.below(12)];
  const exited = once(child, 'exit');
  child.stdin.write(JSON.stringify({ folders, seed }));
  for await (const text of createInterface(child.stdout)) {
    if (said.push(JSON.parse(text)) !== last) continue;
    for (const until = performance.now() + 2 * random.next() ** 2; performance.now() < until;);
    child.kill('SIGKILL');
  }
  expect((await exited)[1]).toBe('SIGKILL');
  return said;
}

/** What a write leaves true, as a record and a test of it. */
function effectOf({ name, input: { id, ids, placement, broken } }) {
  return {
    'plans.release': [`plan ${id}`, ({ plans }) => plans.get(id) !== 'draft'],
    'plans.cancel': [`end of plan ${id}`, ({ plans }) => plans.get(id) === 'cancelled'],
    'floor.done': [`slab ${ids}`, ({ slabs }) => slabs.get(ids[0]).state === 'cut'],
    'floor.breakSlab': [`slab ${id}`, ({ slabs }) => slabs.get(id).state === 'broken'],
    'floor.undo': [`slab ${id}`, ({ slabs }) => ['waiting', 'cancelled'].includes(slabs.get(id).state)],
    'floor.breakPiece': [`piece ${id}`, ({ slabs }) => slabs.get(id).broken.includes(placement) === broken],
  }[name];
}

it('keeps every confirmed write, and the balance, through 50 kills', async () => {
  let test = new TestShop(firstFit);
  const { folders } = test;
  await new BusyShop(test.shop).stockUp();
  const promised = new Map();
  let next = startWorker();
  for (const seed of range(50)) {
    await test.shop.close();
    const child = next;
    next = startWorker();
    const said = await workAndKill(child, folders, seed);
    for (const entry of said.filter(
      (own, index) => own.confirmed || (index === said.length - 1 && !('confirmed' in own)),
    )) {
      const [record, holds] = effectOf(entry);
      // The write that was cut off may have happened or not.
      if (entry.confirmed) promised.set(record, holds);
      else promised.delete(record);
      if (entry.name === 'floor.breakSlab') promised.delete(`piece ${entry.input.id}`);
    }

    test = new TestShop(firstFit, folders);
    const plans = new Map((await test.ask('plans.search', {})).rows.map(({ id, state }) => [id, state]));
    const slabs = new Map();
    for (const id of plans.keys()) for (const slab of await test.ask('floor.slabs', { id })) slabs.set(slab.id, slab);
    expect([...promised].filter(([, holds]) => !holds({ plans, slabs })).map(([record]) => record)).toEqual([]);
    await new BusyShop(test.shop).assertBalanced();
  }
  expect(promised.size).toBeGreaterThan(100);
  const db = new Sqlite(`${folders.data}/slabline.db`, { readonly: true });
  expect([db.pragma('integrity_check', { simple: true }), db.pragma('foreign_key_check')]).toEqual(['ok', []]);
  db.close();
}, 300_000);
