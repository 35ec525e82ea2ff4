import { describe, expect, it } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { checkPlan } from '../../src-main/domain/plan/check-plan.ts';
import { parsePlan } from '../../src-main/domain/plan/plan-file.ts';
import { DEFAULT_SETTINGS } from '../../src-main/domain/records/settings.ts';
import { DraftSender } from '../../src-renderer/plan/editing/draft-sender.ts';
import { readPdf, textOf } from '../exchange/read-pdf.ts';
import { firstFit } from '../support/first-fit.ts';
import { slab } from '../support/yard.ts';
import { line, sized } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

/** Every name that is typed wrongly has "typo" in it. */
const MISTAKE = /typo/i;

/** A matched pair, a piece with no label and one that fits no slab, on a slab with a code and one without. */
async function mistyped(stackBy = 'order') {
  const shop = new TestShop(firstFit);
  await shop.ask('settings.save', { ...DEFAULT_SETTINGS, stackBy, labels: 'roll' });
  const stock = [slab('a', 2900, 1800, { code: 'S-typo', location: 'Rack typo' }), slab('b', 2900, 1800, { code: '' })];
  const { id: materialId } = await shop.addMaterial('Typo marble', stock);
  await shop.ask('materials.change', { id: materialId, head: { thickness: fromMm(30) } });
  const piece = (id, label, length, width, more = {}) =>
    line({ id, label, ...sized(length, width), materialId, ...more });
  const lines = [
    piece('top', 'Top typo', 2000, 600, { followVein: true }),
    piece('apron', 'Apron', 2000, 100, { followVein: true, continues: { lineId: 'top', side: 'bottom' } }),
    piece('plain', '', 2500, 1500),
    piece('huge', 'Wall', 7000, 600),
  ];
  const head = { number: 'typo7', customer: 'Typo Hotel', notes: 'A typo', due: '2030-01-31' };
  const { id: orderId } = await shop.addOrder(lines, head);
  const { saved } = await shop.plan({ orderIds: [orderId], kind: 'slab' });
  const { id } = saved!;

  async function correct(code = 'S-17', customer = 'Harbour Hotel') {
    const rows = [{ id: 'a', code, location: 'Rack 2' }];
    await shop.ask('materials.change', { id: materialId, head: { name: 'Carrara', thickness: fromMm(20) }, rows });
    const corrected = { number: '1042', customer, notes: 'Lift only', due: '2030-02-01' };
    await shop.ask('orders.change', { id: orderId, head: corrected, lines: [{ id: 'top', label: 'Sink top' }] });
  }
  async function printed(what) {
    const { fileName, base64 } = await shop.ask('plans.file', { id, what });
    const bytes = Buffer.from(base64, 'base64');
    return `${fileName} ${fileName.endsWith('.pdf') ? textOf(await readPdf(bytes)) : bytes}`;
  }
  return { shop, id, saved: saved!, materialId, orderId, correct, printed };
}

describe.each(['order', 'piece'])('with a stack for each %s', (stackBy) => {
  it('a draft follows corrections on screen, and is not out of date', async () => {
    const { shop, id, correct } = await mistyped(stackBy);
    await correct();
    const { name, job, plan } = await shop.ask('plans.get', { id });
    expect(checkPlan(parseJob(job), parsePlan(plan))).toEqual([]);
    expect([name, job.name, (await shop.ask('plans.search', {})).rows[0].name]).toEqual(
      Array(3).fill('1042 · Harbour Hotel'),
    );
    expect(job.stock).toMatchObject([
      { label: 'S-17', material: 'Carrara', thickness: 20, location: 'Rack 2' },
      { label: 'Carrara #2' },
    ]);
    expect(job.pieces.map(({ label }) => label)).toEqual(['Sink top', 'Apron', '1042/3', 'Wall']);
    expect(job.stacks!.map(({ label, due }) => `${label} ${due}`)).toEqual(
      (stackBy === 'order' ? [name] : ['1042 · Sink top', '1042/3', '1042 · Wall']).map((own) => `${own} 2030-02-01`),
    );
    expect(job.orders).toEqual([{ id: '1042', label: name, due: '2030-02-01', notes: 'Lift only' }]);
    expect(plan.unplaced[0].reason).toBe('7000 × 600 is longer than any Carrara slab after trim');
    expect(await shop.ask('plans.changes', { id })).toEqual([]);
  });

  it.each(['sheets', 'pick-list', 'dxf', 'csv'])('no old name or id is left in a draft’s %s', async (what) => {
    const { correct, printed } = await mistyped(stackBy);
    expect(await printed(what)).toContain('S-typo');
    await correct();
    const text = await printed(what);
    expect(text).toContain('S-17');
    expect(text).not.toMatch(MISTAKE);
    expect(text).not.toContain('Out of date');
  });

  it('release freezes the names of that moment, for the floor too', async () => {
    const { shop, id, correct, printed } = await mistyped(stackBy);
    await correct();
    await shop.ask('plans.release', { id });
    const readAll = async () => [
      JSON.stringify([await shop.ask('plans.get', { id }), await shop.ask('floor.plans', null)]),
      ...(await Promise.all(['sheets', 'pick-list', 'labels', 'dxf', 'csv'].map(printed))),
    ];
    const frozen = await readAll();
    for (const text of frozen) expect(text).not.toMatch(MISTAKE);
    await correct('S-99', 'Other Hotel');
    // A drawing's handles and dates differ each time.
    const comparable = (texts) => texts.toSpliced(4, 1, texts[4].match(/S-\d+|\w+ Hotel/g));
    expect(comparable(await readAll())).toEqual(comparable(frozen));

    expect((await shop.ask('plans.search', { text: 'S-17 carrara harbour' })).total).toBe(1);
    const slabs = await shop.ask('floor.slabs', { id });
    await shop.ask('floor.done', { ids: slabs.map((own) => own.id) });
    const found = await Promise.all(['1-1', '2-1'].map((end) => shop.ask('codes.find', { code: `P${id}-${end}` })));
    expect(found.flat().map(({ label, material }) => `${label} of ${material}`)).toEqual(
      expect.arrayContaining(['Sink top of Carrara', '1042/3 of Carrara']),
    );
    const [{ stock }] = await shop.ask('materials.list', null);
    expect(new Set(stock.map(({ parent }) => parent))).toEqual(new Set(['S-17', 'Carrara #2']));
  });
});

it('hand edits and pins outlast a correction, also in an editor that was opened before it', async () => {
  const { shop, id, saved, correct } = await mistyped();
  const opened = { layouts: parsePlan(saved.plan).layouts, order: null, edited: false, sequenced: true };
  const sender = new DraftSender(id, null, opened);
  const [first, second] = opened.layouts;
  const moved = { ...second, placements: second.placements.map((own) => ({ ...own, x: own.x + fromMm(100) })) };
  await correct();
  const draft = { ...opened, layouts: [moved, { ...first, pinned: true }], edited: true };
  expect((await shop.ask('editing.save', sender.word(draft).message)).plan.name).toBe('1042 · Harbour Hotel');
  await correct('S-18');
  await shop.ask('plans.release', { id });

  const released = await shop.ask('plans.get', { id });
  const shape = ({ layouts }) => layouts.map(({ placements, pinned }) => [placements.map(({ x }) => x), pinned]);
  expect(shape(parsePlan(released.plan))).toEqual(shape(draft));
  expect(released.asPlanned!.stacks).toEqual(['1042']);
  expect(JSON.stringify(released)).not.toMatch(MISTAKE);
});

it('two slabs whose codes were swapped each keep their own layout', async () => {
  const { shop, id, materialId } = await mistyped();
  const recode = (a, b) =>
    shop.ask('materials.change', {
      id: materialId,
      rows: Object.entries({ a, b }).map(([row, code]) => ({ id: row, code })),
    });
  const { plan, job } = await shop.ask('plans.get', { id });
  await recode(job.stock[1].id, job.stock[0].id);
  await shop.ask('plans.release', { id });
  const stockOf = ({ layouts }) => layouts.map(({ stock }) => stock);
  expect(stockOf((await shop.ask('plans.get', { id })).plan)).toEqual(stockOf(plan).reverse());
});

it('a line that is given another material still outdates the draft, whatever the two are called', async () => {
  const { shop, id, materialId, orderId } = await mistyped();
  await shop.ask('materials.change', { id: materialId, head: { name: 'Carrara' } });
  const other = await shop.addMaterial('Typo marble');
  await shop.ask('orders.change', { id: orderId, lines: [{ id: 'plain', materialId: other.id }] });
  expect(await shop.ask('plans.changes', { id })).toMatchObject([{ what: 'order' }]);
});

it('a draft whose line and slab have been deleted still reads and prints, marked', async () => {
  const { shop, id, materialId, orderId, correct, printed } = await mistyped();
  await correct();
  await shop.ask('orders.change', { id: orderId, remove: ['plain'] });
  await shop.ask('materials.change', { id: materialId, remove: ['a'] });
  expect(await shop.ask('plans.changes', { id })).toEqual([
    { what: 'order', name: '1042 · Harbour Hotel' },
    { what: 'stock', name: 'S-17' },
  ]);
  const text = await printed('sheets');
  expect(text).toContain('Out of date');
  expect(text).not.toMatch(MISTAKE);
});
