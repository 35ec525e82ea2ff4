import { describe, expect, it } from 'vitest';
import { range } from '../../src-main/domain/lists.ts';
import { bars, grid, kitchen, planOf, yardDay, type Planned } from './plans.ts';
import { collisions, drawingOf, print } from './read-pdf.ts';

function longNames(): Planned {
  const planned = kitchen();
  const long = 'Bancada "ilha" com cuba esculpida e saia de 40, acabamento meia-esquadria, '.repeat(4);
  planned.job.name = long;
  for (const entry of [...planned.job.pieces, ...planned.job.stacks]) entry.label = `${entry.label} ${long}`;
  for (const stock of planned.job.stock) stock.label = 'W'.repeat(300);
  return planned;
}

function stackForEachPiece(): Planned {
  const pieces = range(120).map((index) => ({ id: `Threshold for flat ${index + 1}`, length: 190, width: 190 }));
  const at = pieces.map(({ id }, index): [string, number, number] => [
    id,
    190 * (index % 15),
    190 * Math.floor(index / 15),
  ]);
  return planOf({ kind: 'slab', stock: [{ id: 'S', length: 3000, width: 1900 }], pieces }, [{ stock: 'S', at }]);
}

function oneRow(length: number, width: number): Planned {
  const pieces = [{ id: 'p', length: length / 5, width: width / 2, quantity: 4 }];
  const at = range(4).map((index): [string, number] => ['p', (index * length) / 5]);
  return planOf({ kind: 'slab', stock: [{ id: 'S', length, width }], pieces }, [{ stock: 'S', at }]);
}

const CASES: [string, () => Planned][] = [
  ['a kitchen', kitchen],
  ['finished edges, lots and locations', yardDay],
  ['twenty thin strips', () => grid(2200, 40, 1, 20)],
  ['thin strips across', () => grid(30, 1500, 25, 1)],
  ['tiny pieces in a corner', () => grid(25, 25, 8, 4)],
  ['a slab full of tiles', () => grid(240, 200, 12, 9)],
  ['a narrow offcut', () => oneRow(3000, 60)],
  ['a slab wider than long', () => oneRow(300, 2800)],
  ['a bar with slivers', () => bars([1800, 900, ...range(40).map(() => 20), 400])],
  ['long names', longNames],
  ['a stack for each of 120 pieces', stackForEachPiece],
];

describe.each(['A4', 'Letter'] as const)('on %s', (paper) => {
  it.each(CASES)('no text overlaps, leaves the margins or is left off the drawing with %s', async (_, planned) => {
    for (const page of await print(planned(), paper, 1234)) {
      const { words, width, height, text } = page;
      const outside = words.filter(
        (word) => word.x < 25 || word.y < 25 || word.x + word.width > width - 25 || word.y + word.height > height - 25,
      );
      expect(outside).toEqual([]);
      expect(collisions(words)).toEqual([]);

      const [, list = ''] = text.split('Frees Station');
      const cuts = [...list.matchAll(/(\d+) (?:along|across|\d+ \d+ (?:whole|right))/g)].map((match) => match[1]);
      const drawn = drawingOf(page).flatMap((word) => word.text.split(' '));
      expect(drawn).toEqual(expect.arrayContaining([...cuts, ...(list.match(/#\d+/g) ?? [])]));
    }
  });
});

it('enlarges tiny pieces until they hold their own labels, and leaves ordinary slabs whole', async () => {
  const [, tiny] = await print(grid(25, 25, 4, 1));
  expect(tiny.text).toMatch(/The framed part, enlarged #1 Strip 25 × 25 St 1/);
  const [, ordinary] = await print(kitchen());
  expect(ordinary.text).not.toContain('enlarged');
});
