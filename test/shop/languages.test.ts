import { describe, expect, it } from 'vitest';
import { DEFAULT_SETTINGS } from '../../src-main/domain/records/settings.ts';
import { storageFaultOf } from '../../src-main/domain/faults/storage-fault.ts';
import { openDatabase } from '../../src-main/store/database.ts';
import { failures } from '../../src-main/text/pt/screens/failures.ts';
import { readPdf, textOf } from '../exchange/read-pdf.ts';
import { addOrders, freshFolders } from '../store/folders.ts';
import { firstFit } from '../support/first-fit.ts';
import { line, sized, stockRow } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

const BRAZILIAN = { ...DEFAULT_SETTINGS, language: 'pt-BR', unit: 'm' };
const pagesOf = async (shop, id, what) =>
  readPdf(Buffer.from((await shop.ask('plans.file', { id, what })).base64, 'base64'));

async function planned(settings, piece = {}) {
  const shop = new TestShop(firstFit);
  await shop.ask('settings.save', settings);
  const { id: materialId } = await shop.addMaterial('Carrara', [
    stockRow({ code: 'S-1', ...sized(2900, 1800), quantity: 'unlimited' }),
  ]);
  const top = (rest) => [line({ label: 'Top', ...sized(2000, 900), materialId, ...rest })];
  const orders = [
    await shop.addOrder(top({}), { number: '7' }),
    await shop.addOrder(top(piece), { number: '', customer: '' }),
  ];
  const { saved } = await shop.plan({ orderIds: orders.map(({ id }) => id), kind: 'slab' });
  return { shop, saved, id: saved.id };
}

describe('a Brazilian shop', () => {
  it('names its plans in Portuguese', async () => {
    expect((await planned(BRAZILIAN)).saved.name).toBe('Pedidos 7, Pedido sem nome');
  });

  it('prints a plan from its English days in Portuguese and metres', async () => {
    const { shop, id } = await planned(DEFAULT_SETTINGS, sized(3100, 600));
    await shop.ask('settings.save', BRAZILIAN);
    const { fileName } = await shop.ask('plans.file', { id, what: 'pick-list' });
    expect(fileName).toBe('plano-1-pedidos-7-pedido-sem-nome-separação.pdf');
    expect(textOf(await pagesOf(shop, id, 'sheets'))).toContain(
      'A peça de 3,10 × 0,60 é mais comprida que qualquer chapa de Carrara depois do refilo',
    );
  });

  it('gets the example in Portuguese', async () => {
    const shop = new TestShop();
    await shop.ask('settings.save', BRAZILIAN);
    const { orderIds } = await shop.ask('shop.loadExample', null);
    const order = await shop.ask('orders.get', { id: orderIds[0] });
    const marble = (await shop.ask('materials.list', null)).find(({ id }) => id === order.lines[0].materialId);
    expect([order.customer, order.lines[0].label, marble.name, marble.stock[0].location]).toEqual([
      'Cozinhas Exemplo',
      'Bancada da pia',
      'Mármore Carrara',
      'Cavalete 1',
    ]);
    expect(order.notes).toContain('na obra');
  });

  it('is told in Portuguese that a file would be too large', async () => {
    const { shop } = await planned(BRAZILIAN);
    const [{ id: materialId, stock }] = await shop.ask('materials.list', null);
    const { code, params } = await shop.refusal('stock.labels', {
      rows: Array(5001).fill({ materialId, rowId: stock[0].id }),
    });
    expect(failures[code](params)).toBe('São 5.001 etiquetas, e um arquivo comporta até 5.000. Escolha menos linhas.');
  });

  it('is told in Portuguese that the disk is full', () => {
    const db = openDatabase(freshFolders());
    db.pragma('max_page_count = 1');
    expect.assertions(1);
    try {
      db.exec(addOrders(500));
    } catch (error) {
      expect(failures.storage(storageFaultOf(error))).toBe('O disco está cheio. Libere espaço e tente de novo.');
    }
    db.close();
  });
});

it('a released plan keeps its orders’ names, and is worded from them in the present language', async () => {
  const { shop, id, saved } = await planned(DEFAULT_SETTINGS);
  await shop.ask('orders.change', { id: saved.orderIds[0], head: { number: 'Orders A, B' } });
  await shop.ask('plans.release', { id });
  await shop.ask('orders.change', { id: saved.orderIds[0], head: { number: '8' } });
  expect((await shop.ask('plans.get', { id })).name).toBe('Orders Orders A, B, Unnamed order');
  await shop.ask('settings.save', BRAZILIAN);
  expect((await shop.ask('plans.search', {})).rows[0].name).toBe('Pedidos Orders A, B, Pedido sem nome');
  const { params } = await shop.refusal('orders.delete', { id: saved.orderIds[1] });
  expect(params.name).toBe('Pedido sem nome');
});

it.each(['sheets', 'pick-list'])('every page of the %s says when a plan is not to be cut', async (what) => {
  const { shop, id } = await planned(DEFAULT_SETTINGS);
  const marks = async () =>
    new Set(
      (await pagesOf(shop, id, what)).map(
        ({ text }) => `${/^(Out of date: do not cut|Cancelled)/.exec(text)?.[0] ?? ''}|${text.includes('(draft)')}`,
      ),
    );
  expect(await marks()).toEqual(new Set(['|true']));
  await shop.ask('settings.save', { ...DEFAULT_SETTINGS, kerf: 1600 });
  expect(await marks()).toEqual(new Set(['Out of date: do not cut|true']));
  await shop.ask('settings.save', DEFAULT_SETTINGS);
  await shop.ask('plans.release', { id });
  expect(await marks()).toEqual(new Set(['|false']));
  await shop.ask('plans.cancel', { id });
  expect(await marks()).toEqual(new Set(['Cancelled|false']));
});

it('a draft from an earlier version is not marked as out of date', async () => {
  const { shop, id } = await planned(DEFAULT_SETTINGS);
  openDatabase(shop.folders).exec('UPDATE plan_files SET sources = NULL').close();
  expect(await shop.ask('plans.changes', { id })).toEqual([{ what: 'unlinked' }]);
  expect(textOf(await pagesOf(shop, id, 'sheets'))).not.toContain('Out of date');
});
