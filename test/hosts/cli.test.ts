import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { extractText } from 'unpdf';
import { afterAll, describe, expect, it } from 'vitest';
import { slabJob } from '../support/jobs.ts';

const KITCHEN = 'assets/examples/kitchen.json';
const folder = mkdtempSync(join(tmpdir(), 'slabline-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

const slabline = (...args) => spawnSync(process.execPath, ['dist/slabline.js', ...args], { encoding: 'utf8' });
function save(name, content) {
  const path = join(folder, name);
  writeFileSync(path, typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content));
  return path;
}
const slab = { length: 1000, width: 1000 };
const piece = { length: 400, width: 300 };

describe('plan', () => {
  it('prints a summary and writes the cut sheets', async () => {
    const pdf = join(folder, 'kitchen.pdf');
    const { status, stdout } = slabline('plan', KITCHEN, '--time', '2', '--pdf', pdf);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^Kitchen 1042\n\d slabs in \d layouts · cost \d+ · [\d.]+ % yield/);
    const { text } = await extractText(new Uint8Array(readFileSync(pdf)), { mergePages: true });
    expect(text).toContain('Sink top');
  });

  it('writes the pick list, the labels, the drawing and the cut list, which agree on the codes', async () => {
    const job = save('two.json', slabJob([slab], [{ ...piece, quantity: 2 }]));
    const [pick, labels, dxf, csv] = ['pick.pdf', 'labels.pdf', 'a.dxf', 'a.csv'].map((name) => join(folder, name));
    const flags = ['--pick-list', pick, '--labels', labels, '--label-format', 'roll', '--dxf', dxf, '--csv', csv];
    const { status, stdout } = slabline('plan', job, '--json', '--time', '1', ...flags);
    expect([status, JSON.parse(stdout).layouts.length]).toEqual([0, 1]);
    const pagesOf = async (path) => (await extractText(new Uint8Array(readFileSync(path)))).text;
    expect((await pagesOf(pick))[0]).toContain('1 slab to fetch');
    expect((await pagesOf(labels)).map((text) => /P-\d-\d/.exec(text)?.[0])).toEqual(['P-1-1', 'P-1-2']);
    expect(readFileSync(csv, 'utf8').match(/P-\d-\d/g)).toEqual(['P-1-1', 'P-1-2']);
    expect(readFileSync(dxf, 'utf8').match(/^8\nPIECES$/gm)).toHaveLength(2);
  });

  it('refuses too many labels, and still writes the other files', () => {
    const job = {
      kind: 'roll',
      stock: [{ id: 'B', length: 1000 }],
      pieces: [{ id: 'p', length: 100, quantity: 6000 }],
    };
    const [labels, csv] = [join(folder, 'many.pdf'), join(folder, 'many.csv')];
    const { status, stderr } = slabline(
      'plan',
      save('many.json', job),
      '--time',
      '1',
      '--labels',
      labels,
      '--csv',
      csv,
    );
    expect([status, existsSync(labels)]).toEqual([2, false]);
    expect(stderr).toContain('many.pdf: 6000 labels are more than the 5000');
    expect(readFileSync(csv, 'utf8').trim().split('\n')).toHaveLength(6001);
  });

  it.each([
    [[], []],
    [['--csv'], ['csv-stringify']],
    [['--dxf'], ['@tarikjabiri/dxf']],
    [['--labels'], ['pdfkit', 'uqr']],
  ])('with %j loads only the libraries %j', (flags, libraries) => {
    const hook = `import { registerHooks } from 'node:module';
      registerHooks({ resolve: (name, context, next) => (console.error(name), next(name, context)) });`;
    const args = [
      'plan',
      save('one.json', slabJob([slab], [piece])),
      ...flags.flatMap((flag) => [flag, join(folder, 'out')]),
    ];
    const { stderr } = spawnSync(process.execPath, ['--import', save('hook.mjs', hook), 'dist/slabline.js', ...args]);
    const loaded = String(stderr).match(/^(pdfkit|uqr|csv-stringify|@tarikjabiri\/dxf)/gm) ?? [];
    expect([...new Set(loaded)].sort()).toEqual(libraries);
  });

  it.each([KITCHEN, 'assets/examples/skirting.json'])('prints only JSON for %s, which check accepts', (job) => {
    const { status, stdout, stderr } = slabline('plan', job, '--json', '--time', '1');
    expect([status, stderr, JSON.parse(stdout).format]).toEqual([0, '', 'slabline-plan/1']);
    expect(slabline('check', job, save('plan.json', stdout))).toMatchObject({ status: 0, stderr: '' });
  });

  it("writes GRASP-2D's strip notation", () => {
    const job = slabJob(
      [{ length: 1000, width: 300 }],
      [
        { ...piece, quantity: 2, rotate: false },
        { length: 200, width: 300, rotate: false },
      ],
    );
    expect(slabline('plan', save('strips.json', job), '--method', 'grasp').stdout).toMatch(/strips: (H2P1M1P2|V1P1 )/);
  });

  it('exits 3 with the reason when a piece is left out', () => {
    const { status, stdout } = slabline(
      'plan',
      save('long.json', slabJob([slab], [piece, { length: 1200, width: 50 }])),
    );
    expect(status).toBe(3);
    expect(stdout).toContain('1 × p2: 1200 × 50 is longer than any slab');
  });

  it('reads a job saved with a byte-order mark or in UTF-16', () => {
    const text = `\ufeff${JSON.stringify(slabJob([slab], [piece], { name: 'Balcão' }))}`;
    for (const encoding of ['utf8', 'utf16le']) {
      expect(slabline('plan', save('marked.json', Buffer.from(text, encoding))).stdout).toContain('Balcão');
    }
  });
});

it('sequence orders layouts, and says whether that is proven', () => {
  const file = save('feeds.json', {
    layouts: [
      ['a', 'b'],
      ['c', 'd'],
      ['b', 'c'],
    ],
  });
  expect(JSON.parse(slabline('sequence', file, '--json').stdout)).toEqual({
    order: [0, 2, 1],
    maxOpenStacks: 2,
    optimal: true,
  });
  expect(slabline('sequence', file).stdout).toContain('Open stacks: 2, the fewest possible');
});

it('check exits 2 and says why a plan cannot be cut', () => {
  const job = save('job.json', slabJob([slab], [piece]));
  const plan = JSON.parse(slabline('plan', job, '--json').stdout);
  plan.layouts[0].cuts.pop();
  const { status, stderr } = slabline('check', job, save('short.json', plan));
  expect(status).toBe(2);
  expect(stderr).toContain('layout 1: the cuts do not free "p1" at 0, 0');
});

it.each([
  ['no such file', () => ['plan', join(folder, 'missing.json')]],
  ['it is a folder', () => ['plan', folder]],
  ['the file is empty', () => ['plan', save('empty.json', '')]],
  ['not valid JSON', () => ['plan', save('broken.json', '{"kind": ')]],
  ['bad.json: pieces[0].width: is missing', () => ['plan', save('bad.json', slabJob([slab], [{ length: 5 }]))]],
  ['It must be a number', () => ['plan', KITCHEN, '--time', 'soon']],
  ['Allowed choices are auto', () => ['plan', KITCHEN, '--method', 'magic']],
  ...['--pdf', '--pick-list', '--labels', '--dxf', '--csv'].map((flag) => [
    'cannot write it',
    () => ['plan', KITCHEN, flag, join(folder, 'nowhere', 'out')],
  ]),
  [
    'would overwrite the job',
    () => ['plan', save('own.json', slabJob([slab], [piece])), '--csv', join(folder, 'own.json')],
  ],
  [
    'would overwrite the cut sheets',
    () => ['plan', KITCHEN, '--pdf', join(folder, 'a'), '--labels', join(folder, 'a')],
  ],
  ['Allowed choices are sheet, roll', () => ['plan', KITCHEN, '--label-format', 'tape']],
  ['format: must be "slabline-plan/1"', () => ['check', KITCHEN, KITCHEN]],
  ['layouts[0]: must be a list', () => ['sequence', save('flat.json', { layouts: ['a'] })]],
  ['unknown command', () => ['polish']],
  ['Usage: slabline', () => []],
])('exits 2 with %j and no stack trace', (message, args) => {
  const { status, stdout, stderr } = slabline(...args());
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

it.each([[[]], [['plan']], [['check']], [['sequence']], [['serve']]])('has --help for %j', (command) => {
  expect(slabline(...command, '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Usage: slabline'),
  });
});
