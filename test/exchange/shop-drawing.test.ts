import { describe, expect, it } from 'vitest';
import { range } from '../../src-main/domain/lists.ts';
import { renderOrder } from '../../src-main/shop/standalone/printouts.ts';
import { drawnOrder, hole, island, kitchenL, kitchenU, otherRows, seam } from './orders.ts';
import { collisions, readPdf, textOf } from './read-pdf.ts';

const MAIN_RUNS_THROUGH = { corners: { left: 'main' }, seams: [] };

const draw = async (lines, released = {}, options = {}) =>
  readPdf(await renderOrder(drawnOrder(lines, released), { paper: 'A4', ...options }));

describe('a top', () => {
  it('has its sides, cut-outs, warnings and parts', async () => {
    const text = textOf(await draw([kitchenL({ way: MAIN_RUNS_THROUGH }, { quantity: 2 })]));
    for (const words of [
      'Kitchen Quantity 2 · Carrara · 20 mm thick 1042 · Silva · Row 1 · Due 2 April 2025 Third floor No lift',
      'Seams, as fixed in the order: Leg A runs through',
      'Thin rail: only 50 of stone beside cut-out 3 (Hob 60)',
      'back 2400 · left 1800 Raw Splash, 100 high front 1800 Mitre: 45°, to the long point Apron, 40 high',
      'left front 1180 Bullnose left end 600 Polished',
      '1 Undermount 70 A 700 × 400 60 1500 from the left 100 2 Tap hole A Ø 35',
      '3 Hob 60 B 560 × 490 1200 from the back 50',
      // 3 for the mitre; then 2 for the polished end, and 4 for the bullnose.
      'Top A 2400 × 623 2400 × 620 Carrara 2 Top B 1182 × 604 1180 × 600 Carrara 2',
    ]) {
      expect(text).toContain(words);
    }
  });

  it('has its legs and its seams dimensioned on the drawing', async () => {
    const [{ text }] = await draw([kitchenU()]);
    const figure = text.slice(0, text.indexOf('Finished edge')).split(' ');
    expect(figure).toEqual(expect.arrayContaining(['3600', '2200', '1500', '620', '650', '2100', '1200', '1100']));
    expect(text).toMatch(/^U-shaped top, row 1 .* Seam in A at 2100/);
  });

  it('keeps its cut-outs on the page of its drawing when its parts go overleaf', async () => {
    const [first, second] = await draw([kitchenL({ way: MAIN_RUNS_THROUGH })]);
    expect(first.text).toContain('Setback from front');
    expect(second.text).toMatch(/^Kitchen, continued Parts/);
  });

  it('says so while its seams are open, and then gives no size to cut', async () => {
    const text = textOf(await draw([kitchenL()]));
    expect(text).toContain('The planner has yet to choose the seams');
    expect(text).not.toContain('Size to cut');
  });

  it('gets a page for each way that its copies are cut, and a released copy keeps its own', async () => {
    const seamed = { ...MAIN_RUNS_THROUGH, seams: [seam('main', 900)] };
    const released = { Kitchen: [seamed, MAIN_RUNS_THROUGH, null] };
    const pages = await draw([kitchenL({ way: MAIN_RUNS_THROUGH }, { quantity: 3 })], released);
    expect(pages.flatMap(({ text }) => /(Quantity \d of 3).* Seams, (.*) Thin/.exec(text)?.slice(1) ?? [])).toEqual([
      ...['Quantity 1 of 3', 'as in the released plan: Leg A runs through · Seam in A at 900'],
      ...['Quantity 2 of 3', 'as fixed in the order: Leg A runs through'],
    ]);
  });

  it('warns where a matched apron lies along an inside corner', async () => {
    const line = kitchenL({ way: { corners: {}, seams: [] } });
    line.top.sides.front = { ...line.top.sides.front, addition: { ...line.top.sides.front.addition, matched: true } };
    expect(textOf(await draw([line]))).toContain('The vein breaks between Top A+B and Apron front.');
  });
});

describe('the order', () => {
  it('ends with its edges and its other rows', async () => {
    const text = textOf(await draw([island(), ...otherRows()]));
    // Polished: four leg sides of 880, three sills of 1200 + 180, and 63 m of skirting.
    expect(text).toContain('Polished 70.66 m Bullnose 4.00 m Mitre, counting both edges of a joint 3.60 m');
    expect(text).toContain('2 Sill Carrara 1200 × 180 bottom, left 3 4 Skirting Carrara 600–1200 × 70 top');
    expect(text).toContain('60.00 m + 5 % 63.00 m 5 Floor Carrara 600 × 600 40.00 m² + 10 % 123');
  });

  it('needs no top, nor any row', async () => {
    expect(textOf(await draw(otherRows()))).toMatch(/^1042 · Silva Shop drawing .* No lift .* Pieces Row .* Sill/);
    expect(await draw([])).toHaveLength(1);
  });
});

it.each([
  {},
  { language: 'pt-BR', notation: { unit: 'm', decimalMark: ',' } },
  { paper: 'Letter', notation: { unit: 'in', decimalMark: '.' } },
])('keeps all text apart and on the page in %j', async (options) => {
  const lines = [kitchenL({ way: MAIN_RUNS_THROUGH }), island(), kitchenU(), ...otherRows()];
  for (const { words, width, height } of await draw(lines, {}, options)) {
    expect(collisions(words)).toEqual([]);
    expect(words.filter(({ x, y, ...word }) => x < 20 || x + word.width > width - 20 || y > height - 20)).toEqual([]);
  }
});

it('runs on over pages for long notes and many cut-outs, and loses none', async () => {
  const cutouts = range(30).map((index) => hole('tap', 'main', 100 + 70 * index, 535));
  const drawn = drawnOrder([kitchenL({ cutouts })]);
  drawn.order.notes = 'Mind the step. '.repeat(330);
  const pages = await readPdf(await renderOrder(drawn, { paper: 'A4' }));
  expect(textOf(pages).match(/Tap hole/g)).toHaveLength(30);
  expect(pages.flatMap(({ words, height }) => words.filter(({ y }) => y > height - 20))).toEqual([]);
});
