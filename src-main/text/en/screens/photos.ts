import { figure } from '../count.ts';

export const photos = {
  title: 'Photo',
  add: 'Add',
  open: 'Open',
  hint: 'Shown to scale under the layout. A photo can also be dropped on its row.',
  of: (code: string, size: string): string => `Photo of ${code || 'this row'} · ${size}`,
  empty: {
    title: 'Drop a photo of the slab here',
    advice: 'Take it from in front, with all four corners in the picture.',
  },
  formats: (side: number): string =>
    `JPEG, PNG or WebP. A large photo is scaled down to ${figure(side)} pixels on its longer side.`,
  choose: 'Choose a photo…',
  replace: 'Another photo…',
  reading: 'Reading the photo…',
  advice: 'Drag each mark to a corner of the slab. Mark 1 is its top-left in the plan.',
  keys: 'Tab goes to a mark. The arrow keys move it, and faster with Shift.',
  marking: 'The photo, with the slab’s corners',
  corners: ['Top-left corner', 'Top-right corner', 'Bottom-right corner', 'Bottom-left corner'],
  at: (x: number, y: number): string => `${x} pixels from the left, ${y} from the top`,
  result: 'As the plan shows it',
  turnLeft: 'Turn left',
  turnRight: 'Turn right',
  save: 'Save photo',
  remove: 'Remove photo',
  removed: (code: string): string => `The photo of ${code || 'the row'} was removed.`,
  replaced: (code: string): string => `The photo of ${code || 'the row'} was replaced.`,
  faults: {
    crossed: 'The outline crosses itself or is dented. Put the marks on the slab’s corners, 1 to 4 clockwise.',
    mirrored: 'The marks run anticlockwise, which would mirror the stone. Swap marks 2 and 4.',
    degenerate: 'The marks are too close together, or nearly in a line. Put each on its own corner of the slab.',
    'not-jpeg': 'The photo is not a whole JPEG file. Add it again.',
    'no-slab': 'Only a slab with a length and a width can have a photo. Fill those in first.',
  },
  doubts: {
    turned: 'The marked shape suits the slab only when turned by a quarter. Turn it left or right.',
    stretched: 'The marked shape is far from the slab’s proportions. Check the corners, and the row’s size.',
  },
  shared: (quantity: number): string =>
    `The photo shows one slab, but stands for ${quantity === Infinity ? 'every one' : `all ${figure(quantity)}`} of this row. Give the slab a row of its own.`,
  resized: (size: string): string => `The corners were marked for a size of ${size}. Open the photo and check them.`,
  released: 'A released plan holds this slab, and keeps the photo that it had at release.',
  lay: 'Lay it as the photo shows',
  refusals: {
    heic: (name: string): string =>
      `${name} is a HEIC photo, which Slabline cannot read. Export it as JPEG. On an iPhone, Settings → Camera → Formats → Most Compatible takes JPEGs.`,
    format: (name: string): string =>
      `${name} is not a JPEG, PNG or WebP picture. Save it as one of those, and add that.`,
    damaged: (name: string): string =>
      `${name} cannot be read: it is damaged, or has too many pixels. Copy it again, or export a smaller one.`,
    large: (name: string, megabytes: number): string => `${name} is over ${megabytes} MB. Export a smaller copy.`,
    small: (name: string, pixels: number): string =>
      `${name} is under ${pixels} pixels on a side, too small to show stone. Use the original photo.`,
  },
  lost: 'The stored photo cannot be read. Choose another.',
  onePhoto: 'Drop one photo at a time.',
  drop: 'Drop the photo on its slab’s row',
  dropOn: (code: string): string => `Drop to give ${code || 'this row'} the photo`,
  needsRow: 'Drop a photo on the row of a slab that has a length and a width, or press Add under Photo.',
};
