import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { searching } from '../support/first-fit.ts';
import { collisions, print, readPdf, render } from './read-pdf.ts';

async function kitchen() {
  const job = parseJob({
    kind: 'slab',
    stock: [{ id: 'S-1', length: 2900, width: 1800 }],
    pieces: [
      { id: 'Top', length: 2200, width: 600 },
      { id: 'Splash', length: 2200, width: 100 },
      { id: 'Shelf', length: 900, width: 300 },
    ],
    matches: [{ pieces: ['Splash', 'Top'], along: 'width' }],
    saw: { kerf: 4 },
  });
  return { job, plan: await searching({ work: 0.01 })(job, { seconds: 1 }) };
}

it('names a set’s pieces on the cut sheet, by the numbers on its drawing', async () => {
  const planned = await kitchen();
  const names = planned.plan.layouts[0].placements.map(({ piece }, index) => `#${index + 1} ${piece}`);
  const page = (await print(planned)).at(-1);
  const inSet = names.filter((name) => !name.includes('Shelf'));
  expect(page.text).toContain(`Vein-matched set 1, keep together: ${inSet.join(', ')} No trim`);
  expect(collisions(page.words)).toEqual([]);
});

it('marks them, and no other piece, on labels and in the cut list', async () => {
  const planned = await kitchen();
  const labels = await readPdf(await render('labels', planned, { planId: 1 }));
  const marked = labels.filter(({ text }) => text.includes('Matched set 1'));
  expect(marked.map(({ text }) => /Top|Splash|Shelf/.exec(text)[0]).sort()).toEqual(['Splash', 'Top']);
  const rows = parse(Buffer.from(await render('csv', planned)), { bom: true, columns: true });
  expect(Object.fromEntries(rows.map((row) => [row.Piece, row['Matched set']]))).toEqual({
    Top: '1',
    Splash: '1',
    Shelf: '',
  });
});
