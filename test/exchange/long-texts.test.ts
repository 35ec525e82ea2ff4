import { describe, expect, it } from 'vitest';
import { shortened } from '../../src-main/text/shortened.ts';
import { describePlan } from '../../src-main/hosts/cli/summary.ts';
import { planOf } from './plans.ts';
import { readPdf, render, textOf } from './read-pdf.ts';

/** Every text of a job at 200,000 characters. Ids differ only at their ends, and some stand in for labels. */
function wordy(letters: string, repeat = 1) {
  const long = (end: string): string => `Long${letters.repeat(200_000 / letters.length)}${end}`;
  const [material, lot] = [long('m'), long('l')];
  const piece = (id, more = {}) => ({ id: long(id), material, lot, length: 900, width: 500, ...more });
  const stock = [{ id: long('s'), material, lot, location: long('r'), length: 2000, width: 1200 }];
  const pieces = [
    piece('a', { label: long('a'), stack: long('x'), quantity: repeat }),
    piece('b', { quantity: repeat }),
    piece('c'),
  ];
  const stacks = [{ id: long('x'), order: long('o') }];
  const orders = [{ id: long('o'), notes: long('n') }];
  const at = [
    [long('a'), 0],
    [long('b'), 900],
  ];
  return planOf(
    { name: long('j'), kind: 'slab', stock, pieces, stacks, orders, minRemnant: { length: 500, width: 500 } },
    [{ stock: long('s'), repeat, at }],
    [{ piece: long('c'), quantity: 1, reason: long('w') }],
  );
}

describe.each([
  ['one word', 'W'],
  ['many words', 'ab cd'],
  ['accents on one letter', '\u0301'],
])('texts of 200,000 characters, as %s,', (_, letters) => {
  it.each(['sheets', 'pick-list', 'labels'] as const)('are shortened in the %s', async (what) => {
    const file = await render(what, wordy(letters));
    expect(file.length).toBeLessThan(150_000);
    const pages = await readPdf(file);
    expect(pages.length).toBeLessThan(20);
    expect(textOf(pages)).toContain('…');
  });

  it('are shortened in the drawing, the cut list and the command’s summary', async () => {
    const planned = wordy(letters);
    for (const what of ['dxf', 'csv'] as const) expect((await render(what, planned)).length).toBeLessThan(30_000);
    expect(describePlan(planned.job, planned.plan).length).toBeLessThan(5000);
  });
});

it('a cut list of long names is refused before it outgrows memory', async () => {
  await expect(render('csv', wordy('W', 200_000))).rejects.toThrow('characters are more than the 200000000');
});

it('shortening counts letters, and splits none', () => {
  expect(['abc', '😀😀😀', '😀😀😀😀', 'abcd'].map((text) => shortened(text, 3))).toEqual([
    'abc',
    '😀😀😀',
    '😀😀…',
    'ab…',
  ]);
});
