import { count } from './count.ts';

const noun = { slab: 'slab', roll: 'roll' };

export const stock = {
  title: 'Materials',
  add: 'New material',
  unnamed: 'Unnamed material',
  name: 'Material name',
  nameProblems: { missing: 'Give the material a name.', repeated: 'Another material has this name.' },
  kind: 'Comes as',
  veined: 'Veined',
  veinedHelp: 'New pieces follow the vein.',
  code: 'Code',
  remnant: 'Remnant',
  unlimited: 'no limit',
  onHand: (kind: 'slab' | 'roll', whole: number, remnants: number): string =>
    [
      whole === Infinity ? `Unlimited ${noun[kind]}s` : whole > 0 && count(whole, noun[kind]),
      remnants > 0 && count(remnants, 'remnant'),
    ]
      .filter(Boolean)
      .join(' + ') || 'Nothing in stock',
  advice: {
    slab: 'Type a row for each slab size or remnant. The vein runs along the length.',
    roll: 'Type a row for each length of roll, bar or strip.',
  },
  help: 'Leave the quantity empty for a size that you can always buy. With no costs, plans use the least material. A remnant’s edges are already sawn, so it loses no trim.',
  empty: { title: 'No materials yet', advice: 'Add a material, such as Carrara 20 mm, and list its slabs or rolls.' },
};
