import { randomUUID } from 'node:crypto';
import type { Edge } from '../../../src-main/domain/records/edges.ts';
import { fromMm } from '../../../src-main/domain/measures/length.ts';
import type { Settings } from '../../../src-main/domain/records/settings.ts';
import { LENGTH_OF } from '../../../src-main/domain/measures/units.ts';
import { blankStock, type Material, type StockRow } from '../../../src-main/domain/records/yard.ts';
import type { App } from './app.ts';

type Words = [english: string, portuguese: string];
type Stone = [name: Words, code: string, veined: boolean, price: number, length: number, width: number];
type Piece = [label: Words, length: number, width: number, quantity: number, edges?: Edge[]];

const STONES: Stone[] = [
  [['Carrara marble', 'Mármore Carrara'], 'CM', true, 240, 2900, 1800],
  [['São Gabriel black granite', 'Granito preto São Gabriel'], 'SG', false, 150, 3000, 1850],
  [['Itaúnas white granite', 'Granito branco Itaúnas'], 'IT', false, 170, 2950, 1800],
  [['Roman travertine', 'Travertino romano'], 'TR', true, 160, 2750, 1650],
  [['Taj Mahal quartzite', 'Quartzito Taj Mahal'], 'TM', true, 520, 3150, 1900],
];

const ROOMS: Piece[][] = [
  [
    [['Sink top', 'Bancada da pia'], 2100, 620, 1, ['bottom', 'left']],
    [['Sink splash', 'Frontão da pia'], 2100, 100, 1],
    [['Hob top', 'Bancada do cooktop'], 1400, 620, 1, ['bottom']],
    [['Island', 'Ilha'], 1700, 900, 1, ['top', 'right', 'bottom', 'left']],
    [['Apron', 'Saia'], 1400, 60, 3],
  ],
  [
    [['Vanity top', 'Lavatório'], 1000, 520, 2, ['bottom']],
    [['Vanity splash', 'Frontão do lavatório'], 1000, 100, 2],
    [['Shower shelf', 'Prateleira do box'], 400, 140, 3],
    [['Threshold', 'Soleira'], 720, 150, 2],
  ],
  [
    [['Tread', 'Pisada'], 900, 300, 7, ['bottom']],
    [['Riser', 'Espelho'], 900, 160, 8],
    [['Landing', 'Patamar'], 900, 900, 1],
  ],
  [
    [['Window sill', 'Peitoril'], 1100, 200, 5, ['bottom']],
    [['Threshold', 'Soleira'], 800, 150, 3],
  ],
];

const TRADES: Words[] = [
  ['Kitchens', 'Cozinhas'],
  ['Hotel', 'Hotel'],
  ['Builders and Contractors', 'Construtora e Incorporadora'],
  ['Apartments', 'Condomínio'],
];
const PLACES = ['Aurora', 'Bela Vista', 'Cedro', 'Delta', 'Estrela', 'Farol', 'Girassol', 'Horizonte', 'Ipê', 'Jade'];

const ORDERS = 40;
const SLABS = 16;
const REMNANTS = 5;

const say = ([english, portuguese]: Words, { language }: Partial<Settings>): string =>
  language === 'pt-BR' ? portuguese : english;

/** A shop that works in inches measures to the quarter. */
function measure(mm: number, { unit }: Partial<Settings>): number {
  const step = unit === 'in' ? LENGTH_OF.in / 4 : 1;
  return Math.round(fromMm(mm) / step) * step;
}

const sides = (length: number, width: number, settings: Partial<Settings>): { length: number; width: number } => ({
  length: measure(length, settings),
  width: measure(width, settings),
});

/** Two lots of slabs that were each measured, a few with a flaw, and remnants. */
function yardOf([, code, , , length, width]: Stone, shelf: number, settings: Partial<Settings>): StockRow[] {
  const row = (own: Partial<StockRow>): StockRow => ({ ...blankStock(randomUUID()), quantity: 1, ...own });
  const flaw = { x: fromMm(length - 400), y: fromMm(200), length: fromMm(150), width: fromMm(90) };
  const slabs = Array.from({ length: SLABS }, (_, at) =>
    row({
      code: `${code}-${101 + at}`,
      ...sides(length + ((at * 7) % 9) * 5, width - ((at * 5) % 7) * 5, settings),
      ...{ lot: `${code}${at < SLABS / 2 ? 41 : 58}`, location: `${say(['Rack', 'Cavalete'], settings)} ${shelf}` },
      defects: at % 6 === 2 ? [flaw] : [],
    }),
  );
  const remnants = Array.from({ length: REMNANTS }, (_, at) =>
    row({
      code: `${code}-R${at + 1}`,
      ...sides(900 + ((at * 3) % 5) * 190, 380 + at * 110, settings),
      remnant: true,
      ...{ lot: `${code}41`, location: `${say(['Bin', 'Baia'], settings)} ${shelf}` },
    }),
  );
  return [...slabs, ...remnants];
}

async function addYard(app: App, settings: Partial<Settings>): Promise<Material[]> {
  const materials: Material[] = [];
  for (const [index, stone] of STONES.entries()) {
    const [name, , veined, price, length, width] = stone;
    const material = await app.call('materials.create', { name: say(name, settings), kind: 'slab', veined });
    const standard = { standardLength: measure(length, settings), standardWidth: measure(width, settings) };
    await app.call('materials.change', {
      id: material.id,
      head: { thickness: measure(20, settings), price: price * 100, ...standard },
      rows: yardOf(stone, index + 1, settings),
    });
    materials.push(material);
  }
  return materials;
}

/**
 * Fills an empty shop with a week's work, and opens the window again: 40 orders of 400 pieces in five stones, and a
 * yard of 80 slabs and 25 remnants. The words follow `settings.language`. Returns the orders' ids, oldest first.
 */
export async function seedWeek(app: App, settings: Partial<Settings> = {}): Promise<number[]> {
  await app.call('settings.save', { seconds: 2, ...settings });
  const materials = await addYard(app, settings);
  const ids: number[] = [];
  for (let at = 0; at < ORDERS; at++) {
    const { id: materialId, veined } = materials[at % materials.length];
    const lines = ROOMS[at % ROOMS.length].map(([label, length, width, quantity, edges = []]) => ({
      ...{ id: randomUUID(), label: say(label, settings), quantity, edges, materialId, followVein: veined },
      ...sides(length + ((at * 13) % 31) * 10, width, settings),
    }));
    const names = [PLACES[Math.floor(at / TRADES.length)], say(TRADES[at % TRADES.length], settings)];
    const customer = (settings.language === 'pt-BR' ? names.toReversed() : names).join(' ');
    const due = new Date(Date.now() + (Math.floor(at / 4) - 1) * 86_400_000).toISOString().slice(0, 10);
    const { id } = await app.call('orders.create', null);
    await app.call('orders.change', { id, head: { number: String(1041 + at), customer, due }, lines });
    ids.push(id);
  }
  await app.page.close();
  await app.openWindow();
  return ids;
}
