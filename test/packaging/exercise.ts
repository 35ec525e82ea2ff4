import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractText } from 'unpdf';
import { expect, vi } from 'vitest';
import { launch } from '../hosts/launch.ts';
import { tempFolder } from '../store/folders.ts';

/** A Slabline outside the checkout. */
export interface Copy {
  command: string[];
  folder: string;
  env: NodeJS.ProcessEnv;
}

export function run({ command: [program, ...first], env }: Copy, ...args: string[]) {
  return spawnSync(program, [...first, ...args], { env, cwd: tempFolder(), encoding: 'utf8', timeout: 120_000 });
}

export const textOf = async (pdf: Buffer) => (await extractText(new Uint8Array(pdf), { mergePages: true })).text;

const DONE = { status: 0, stderr: '' };

/** Uses the workers, the fonts, an example and HiGHS. */
export async function expectToPlanAndPrint(copy: Copy) {
  const [pdf, oneStock] = ['plan.pdf', 'job.json'].map((name) => join(tempFolder(), name));
  const example = join(copy.folder, 'assets', 'examples', 'skirting.json');
  expect(run(copy, 'plan', example, '--time', '1', '--pdf', pdf)).toMatchObject(DONE);
  expect(await textOf(readFileSync(pdf))).toContain('Beside door');

  // Unlike the usual search, this method has no plan without HiGHS.
  const { format, kind, stock, pieces } = JSON.parse(readFileSync(example, 'utf8'));
  writeFileSync(oneStock, JSON.stringify({ format, kind, stock: [stock[0]], pieces }));
  expect(run(copy, 'plan', oneStock, '--method', 'residual-greedy', '--time', '60')).toMatchObject(DONE);
}

/** Uses the screens' files, SQLite, the migrations, and the threads that plan and back up. */
export async function expectToRunAShop(copy: Copy) {
  const data = tempFolder();
  const serve = () => launch([...copy.command, 'serve', '--data', data], copy.env, tempFolder());
  const first = await serve();
  const linked = [...first.page.matchAll(/(?:src|href)="\.\/([^"]+)"/g)].map(([, path]) => path);
  expect(linked).toContainEqual(expect.stringMatching(/\.js$/));
  for (const path of linked) expect((await fetch(first.url + path)).status, path).toBe(200);

  await first.call('settings.save', { seconds: 3 });
  await first.call('planning.start', { ...(await first.call('shop.loadExample')), kind: 'slab' });
  const hasPlan = async () => (await first.call('planning.current'))?.plan ?? (await first.call('plans.list'))[0];
  await vi.waitUntil(hasPlan, { timeout: 60_000 });
  await first.call('planning.stop');
  const [{ id, name }] = await first.call('plans.list');
  // The search with one more station may yet raise the plan's bound.
  const isFinal = async () => (await first.call('plans.get', { id })).limitCost?.outcome !== 'searching';
  await vi.waitUntil(isFinal, { timeout: 60_000 });
  const { plan } = await first.call('plans.get', { id });
  expect(plan.layouts.length).toBeGreaterThan(0);
  expect(await textOf(Buffer.from((await first.call('plans.pdf', { id })).base64, 'base64'))).toContain(name);
  const backup = await first.call('backups.create');
  const status = await first.stop();
  // Windows ends a process outright.
  if (process.platform !== 'win32') expect(status).toBe(0);

  const second = await serve();
  expect((await second.call('plans.get', { id })).plan).toEqual(plan);
  await second.call('plans.delete', { id });
  await second.stop();

  expect(run(copy, 'restore', backup.name, '--data', data)).toMatchObject(DONE);
  const third = await serve();
  expect(await third.call('plans.list')).toMatchObject([{ id, name }]);
  await third.stop();
}
