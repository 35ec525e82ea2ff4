import { describe, expect, it } from 'vitest';
import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { checkPlan } from '../../src-main/domain/plan/check-plan.ts';
import { parsePlan } from '../../src-main/domain/plan/plan-file.ts';
import { sized } from './fixtures.ts';
import { ell, KitchenShop, labelsOf, MAIN_RUNS_THROUGH, metres } from './kitchen-shop.ts';
import { SINK, skirting, slabs, strip, topLine } from './kitchen-shop.ts';

const leg = { ...strip('waterfall', 900, true), finish: { kind: 'mitred' } };
const island = (fields) =>
  topLine(1800, 900, { island: true, sides: { left: leg, right: leg } }, { id: 'island', label: '', ...fields });

async function drafted(settings = {}) {
  const stock = [slabs('S', 20), slabs('dear', 1, { ...sized(3500, 2000), cost: 9000000 })];
  const shop = await KitchenShop.open([ell(), skirting(metres(12)), island({ quantity: 2 })], { stock, settings });
  const { id } = await shop.draft();
  return { shop, id, changes: async () => (await shop.ask('plans.changes', { id })).map(({ what }) => what) };
}

describe('a draft', () => {
  it('is out of date once a top or an amount changes, until it is changed back', async () => {
    const { shop, changes } = await drafted();
    for (const line of [
      ell({ left: { length: fromMm(1510), depth: fromMm(600) } }),
      ell({ cutouts: [{ ...SINK, radius: fromMm(20) }] }),
      ell({ sides: { back: strip('splash', 100, true) } }),
      ell({ sides: { back: strip('splash', 100), leftFront: { finish: { kind: 'polished' } } } }),
      ell({ way: MAIN_RUNS_THROUGH }),
      ell({ avoid: [{ leg: 'main', from: fromMm(500), to: fromMm(700) }] }),
      ell({}, { quantity: 2 }),
      { id: 'top', top: null },
      skirting(metres(12, { extra: 1 })),
      skirting(metres(12, { least: fromMm(700) })),
      skirting(metres(12), sized(1100, 70)),
    ]) {
      await shop.change(line);
      expect(await changes(), JSON.stringify(line)).toEqual(['order']);
      await shop.change(ell(), skirting(metres(12)));
      expect(await changes()).toEqual([]);
    }
  });

  it('is out of date once a rule that shaped it changes', async () => {
    const { shop, changes } = await drafted();
    const usual = await shop.ask('settings.get', null);
    for (const rule of ['mitreAllowance', 'edgeAllowance', 'seamClearance', 'shortestPart', 'seamCost']) {
      await shop.ask('settings.save', { ...usual, [rule]: rule.endsWith('Allowance') ? fromMm(9) : fromMm(1000) });
      expect(await changes(), rule).toEqual(['rules']);
    }
  });

  it('outlasts names, the unit, warnings and stock that it does not cut', async () => {
    const { shop, changes } = await drafted();
    await shop.change(ell({ cutouts: [{ ...SINK, name: 'Bowl' }] }, { label: 'Galley' }));
    await shop.ask('settings.save', { unit: 'in', language: 'pt-BR', thinRail: fromMm(200) });
    await shop.ask('materials.change', { id: 1, remove: ['dear'], rows: [slabs('new', 1, sized(5000, 2500))] });
    expect(await changes()).toEqual([]);
  });

  it('is out of date once another plan has taken its top', async () => {
    const { shop, id } = await drafted();
    const other = await shop.release();
    expect(await shop.ask('plans.changes', { id })).toMatchObject([{ what: 'order', takenBy: [other.id] }]);
  });
});

describe.each(['order', 'piece'])('corrections, with a stack for each %s,', (stackBy) => {
  it('reach tops, parts, cut-outs and ways, and at release their ids', async () => {
    const shop = await KitchenShop.open([ell(), island({ quantity: 2 })], { settings: { stackBy } });
    const planned = await shop.draft();
    expect(planned.job.veinBreaks.length).toBeGreaterThan(0);
    await shop.ask('orders.change', {
      ...{ id: 1, head: { number: 'K7' }, order: ['island', 'top'] },
      lines: [ell({ cutouts: [{ ...SINK, name: 'Cuba' }] }, { label: 'Cozinha' })],
    });
    await shop.ask('settings.save', { language: 'pt-BR', unit: 'm' });

    const shown = await shop.ask('plans.get', planned);
    expect(shown.job.tops).toEqual([
      { id: '1001/1', label: 'Cozinha' },
      { id: '1001/2.1', label: 'K7/1.1' },
      { id: '1001/2.2', label: 'K7/1.2' },
    ]);
    expect(shown.job.pieces[0]).toMatchObject({ id: '1001/1-a1', label: 'Cozinha · Tampo A+B' });
    expect(shown.job.pieces[0].cutouts[0].label).toBe('Cuba');
    expect(labelsOf(shown.job.choices[1].options).slice(0, 2)).toEqual(['Em peça única', 'Emenda a 0,90 m']);
    expect(checkPlan(parseJob(shown.job), parsePlan(shown.plan))).toEqual([]);

    await shop.ask('plans.release', planned);
    const { job, plan } = await shop.ask('plans.get', planned);
    expect(JSON.stringify([job, plan])).not.toMatch(/1001|Kitchen|Sink|Waterfall/);
    expect(job.choices.map(({ id }) => id)).toEqual(['K7/2', 'K7/1.1', 'K7/1.2']);
    expect(job.pieces[0]).toMatchObject({ id: 'K7/2-a1', installed: { top: 'K7/2' } });
    expect(checkPlan(parseJob(job), parsePlan(plan))).toEqual([]);
  });

  it('leave a deleted top the names that it had', async () => {
    const shop = await KitchenShop.open([ell(), island()], { settings: { stackBy } });
    const planned = await shop.draft();
    await shop.ask('orders.change', { id: 1, remove: ['top', 'island'] });
    const { job } = await shop.ask('plans.get', planned);
    expect([job.tops, labelsOf(job.pieces)]).toEqual([planned.job.tops, labelsOf(planned.job.pieces)]);
  });
});
