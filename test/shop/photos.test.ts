import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { mapQuad, rectangle } from '../../src-main/domain/measures/homography.ts';
import { PHOTO_BYTES, SPARE_PHOTO_DAYS, turned } from '../../src-main/domain/records/photo.ts';
import { openDatabase } from '../../src-main/store/database.ts';
import { freshFolders, tempFolder } from '../store/folders.ts';
import { firstFit } from '../support/first-fit.ts';
import { slabPhoto } from '../support/slab-photo.ts';
import { slab } from '../support/yard.ts';
import { line, sized } from './fixtures.ts';
import { TestShop } from './test-shop.ts';

const [FIRST, SECOND, THIRD] = [400, 404, 408].map((width) =>
  slabPhoto(width, 300).canvas.toBuffer('image/jpeg').toString('base64'),
);
/** A pixel to 10 mm of the slabs below. */
const CORNERS = rectangle(0, 0, 300, 100);

const request = (rowId: string, jpeg: string) => ({ materialId: 1, rowId, photo: { jpeg }, corners: CORNERS });
const put = (shop: TestShop, rowId: string, jpeg: string) => shop.ask('photos.put', request(rowId, jpeg));
const listed = (shop: TestShop) => shop.ask('photos.ofMaterial', { id: 1 });
const isKept = async ({ shop }: TestShop, id: number) => (await shop.call('photos.get', { id })).ok;
const near = (corners) => mapQuad(corners, ({ x, y }) => ({ x: expect.closeTo(x), y: expect.closeTo(y) }));

async function yard(...codes: string[]) {
  const shop = new TestShop(firstFit);
  await shop.ask('settings.save', { trim: 0, kerf: 0 });
  await shop.addMaterial(
    'Granite',
    codes.map((code) => slab(code, 3000, 1000)),
  );
  return shop;
}

/** Releases a plan that takes a full-width top off the left of the first stock. */
async function release(shop: TestShop, length: number) {
  const order = await shop.addOrder([line({ ...sized(length, 1000), quantity: 1, materialId: 1, followVein: true })]);
  const { id } = (await shop.plan({ orderIds: [order.id], kind: 'slab' })).saved!;
  await shop.ask('plans.release', { id });
  return { id, slabId: (await shop.ask('floor.slabs', { id }))[0].id };
}

async function onlyRow(shop: TestShop) {
  const [{ stock }] = await shop.ask('materials.list', null);
  expect(stock).toHaveLength(1);
  return { id: stock[0].id, photo: (await listed(shop)).find(({ rowId }) => rowId === stock[0].id) };
}

it('a matched set takes the slab that has a photo, of several that are equal', async () => {
  const shop = await yard('A', 'B', 'C');
  await put(shop, 'B', FIRST);
  const top = line({ id: 'top', ...sized(2000, 600), materialId: 1 });
  const splash = line({ ...sized(2000, 100), materialId: 1, continues: { lineId: 'top', side: 'top' } });
  const { saved } = await shop.plan({ orderIds: [(await shop.addOrder([top, splash])).id], kind: 'slab' });
  expect(saved!.plan.layouts.map(({ stock }) => stock)).toEqual(['B']);
});

function later(days: number): void {
  vi.setSystemTime(Date.now() + days * 86_400_000);
  onTestFinished(() => void vi.useRealTimers());
}

it('keeps one copy of a picture, apart from the stock list, and tells the windows', async () => {
  const shop = await yard('A', 'B');
  const before = await shop.ask('materials.list', null);
  const both = [await put(shop, 'A', FIRST), await put(shop, 'B', FIRST)];
  expect(both[1]).toEqual({ ...both[0], rowId: 'B' });
  expect(await listed(shop)).toEqual(both);
  expect(await shop.ask('materials.list', null)).toEqual(before);
  expect(shop.events).toContainEqual({ type: 'photos.changed', materialId: 1 });
});

it('refuses what is no photo of a slab, and keeps what was there', async () => {
  const shop = await yard('A');
  await shop.ask('materials.change', { id: 1, rows: [{ id: 'unsized', code: 'U' }] });
  await shop.addMaterial('Felt', [slab('roll', 9000, 1000)], 'roll');
  const kept = await put(shop, 'A', FIRST);
  const [a, b, c, d] = CORNERS;
  for (const [change, params] of [
    [{ corners: [a, b, d, c] }, { cause: 'crossed' }],
    [{ corners: [a, a, c, d] }, { cause: 'degenerate' }],
    [{ corners: rectangle(0, 0, 9000, 100) }, { problems: expect.any(Array) }],
    [{ photo: { jpeg: btoa('<svg/>') } }, { cause: 'not-jpeg' }],
    [{ photo: { jpeg: SECOND.slice(0, 2000) } }, { cause: 'not-jpeg' }],
    [{ photo: { jpeg: Buffer.alloc(PHOTO_BYTES + 1).toString('base64') } }, { limitBytes: PHOTO_BYTES }],
    [{ photo: { id: 99 } }, { what: 'photo' }],
    [{ rowId: 'none' }, { what: 'stock' }],
    [{ rowId: 'unsized' }, { cause: 'no-slab' }],
    [{ materialId: 2, rowId: 'roll' }, { cause: 'no-slab' }],
  ]) {
    expect((await shop.refusal('photos.put', { ...request('A', SECOND), ...change })).params).toEqual(params);
  }
  expect(await listed(shop)).toEqual([kept]);
});

it('a released plan and its remnant keep the photo of the release, whatever the slab is given later', async () => {
  const shop = await yard('A');
  const atRelease = await put(shop, 'A', FIRST);
  const { id, slabId } = await release(shop, 1000);
  await shop.ask('photos.put', { ...request('A', SECOND), corners: turned(CORNERS, 2) });
  await shop.ask('floor.done', { ids: [slabId] });
  expect(await shop.ask('photos.ofPlan', { id })).toEqual([atRelease]);
  expect((await onlyRow(shop)).photo).toMatchObject({
    photoId: atRelease.photoId,
    corners: near(rectangle(100, 0, 300, 100)),
  });
});

it('a remnant of a remnant shows its part, and undo takes each step back', async () => {
  const shop = await yard('A');
  const whole = await put(shop, 'A', FIRST);
  const first = await release(shop, 1000);
  await shop.ask('floor.done', { ids: [first.slabId] });
  const remnant = await onlyRow(shop);
  const second = await release(shop, 700);
  await shop.ask('floor.done', { ids: [second.slabId] });
  expect((await onlyRow(shop)).photo).toMatchObject({
    photoId: whole.photoId,
    corners: near(rectangle(170, 0, 300, 100)),
    size: sized(1300, 1000),
  });

  await shop.ask('floor.undo', { id: second.slabId });
  await shop.ask('plans.cancel', { id: second.id });
  expect(await onlyRow(shop)).toEqual(remnant);
  await shop.ask('floor.undo', { id: first.slabId });
  expect(await listed(shop)).toEqual([whole]);
  await shop.ask('floor.done', { ids: [first.slabId] });
  expect(await onlyRow(shop)).toEqual(remnant);
});

it('a photo taken after the release passes to the remnant, and the remnant’s own outlasts an undo', async () => {
  const shop = await yard('A');
  const { id, slabId } = await release(shop, 1000);
  const { photoId } = await put(shop, 'A', FIRST);
  await shop.ask('floor.done', { ids: [slabId] });
  expect(await shop.ask('photos.ofPlan', { id })).toEqual([]);
  const remnant = await onlyRow(shop);
  expect(remnant.photo?.photoId).toBe(photoId);
  const own = await put(shop, remnant.id, SECOND);
  await shop.ask('floor.undo', { id: slabId });
  await shop.ask('floor.done', { ids: [slabId] });
  expect((await onlyRow(shop)).photo).toEqual(own);
});

it('erases a photo once nothing has shown it for a week', async () => {
  const shop = await yard('A', 'B', 'C');
  const ids = [];
  for (const [rowId, jpeg] of Object.entries({ A: FIRST, B: SECOND, C: THIRD }))
    ids.push((await put(shop, rowId, jpeg)).photoId);
  const { id } = await release(shop, 1000);
  expect(await shop.ask('photos.ofPlan', { id })).toMatchObject([{ rowId: 'A' }]);
  await shop.ask('materials.change', { id: 1, remove: ['B'] });
  const sweep = async () => {
    await shop.ask('photos.remove', { materialId: 1, rowId: 'A' });
    return Promise.all(ids.map((own) => isKept(shop, own)));
  };
  await shop.ask('photos.remove', { materialId: 1, rowId: 'C' });
  later(SPARE_PHOTO_DAYS - 1);
  expect(await sweep()).toEqual([true, true, true]);
  await shop.ask('photos.put', { ...request('C', ''), photo: { id: ids[2] } });
  later(2);
  expect(await sweep()).toEqual([true, false, true]);
  await shop.ask('photos.remove', { materialId: 1, rowId: 'C' });
  later(SPARE_PHOTO_DAYS + 1);
  expect(await sweep()).toEqual([true, false, false]);
});

it('a restored backup brings back, byte for byte, a photo that has been erased', async () => {
  const shop = await yard('A');
  const photo = await put(shop, 'A', FIRST);
  const { name } = await shop.ask('backups.create', null);
  await put(shop, 'A', SECOND);
  later(SPARE_PHOTO_DAYS + 1);
  await put(shop, 'A', THIRD);
  expect(await isKept(shop, photo.photoId)).toBe(false);
  await shop.ask('backups.restore', await shop.ask('backups.check', { name }));
  expect(await listed(shop)).toEqual([photo]);
  expect(await shop.ask('photos.get', { id: photo.photoId })).toEqual({ jpeg: FIRST });
});

it('data from before photos opens whole, and its stock can be given one', async () => {
  const [folders, migrations] = [freshFolders(), tempFolder()];
  cpSync(folders.migrations, migrations, { recursive: true, filter: (file) => !(parseInt(basename(file)) >= 5) });
  const old = openDatabase({ ...folders, migrations });
  expect(old.pragma('user_version', { simple: true })).toBe(4);
  old.exec(`
    INSERT INTO materials (name, kind, veined) VALUES ('Granite', 'slab', 0);
    INSERT INTO stock (material_id, row_key, position, code, length, width, quantity, remnant, lot)
      VALUES (1, 'A', 0, 'A', 4800000, 1600000, 1, 0, 'L7');
    INSERT INTO plans (name, kind, status, summary, cost_basis, state) VALUES ('Old', 'slab', 'optimal', '{}', 'size', 'released');
    INSERT INTO plan_slabs (plan_id, number, layout, material_id, stock_id, stock_size, piece_size, kept_size)
      VALUES (1, 1, 0, 1, 1, 3, 1, 2)`);
  old.close();

  const shop = new TestShop(undefined, folders);
  expect((await shop.ask('materials.list', null))[0].stock).toEqual([
    slab('A', 3000, 1000, { lot: 'L7', reserved: 1 }),
  ]);
  expect(await listed(shop)).toEqual([]);
  const photo = await put(shop, 'A', FIRST);
  expect([await listed(shop), await shop.ask('photos.ofPlan', { id: 1 })]).toEqual([[photo], []]);
});
