import { count, figure } from '../count.ts';

const parts =
  (done: string) =>
  (some: number, all: number | null): string =>
    `${all === null ? count(some, 'part') : `${figure(some)} of ${count(all, 'part')}`} ${done}`;

/** Tops, and rows by the metre and by area, in an order. */
export const topEditor = {
  title: 'Countertop',
  open: 'Open the countertop',
  openHint: 'Press Space to open it.',
  form: 'Shape',
  forms: { straight: 'Straight', left: 'L left', right: 'L right', U: 'U', island: 'Island' },
  shapes: { straight: 'Straight top', L: 'L-shaped top', U: 'U-shaped top', island: 'Island' },
  length: 'Length',
  depth: 'Depth',
  leg: 'Leg',
  name: 'Name',
  sections: { sides: 'Sides', cutouts: 'Cut-outs', seams: 'Seams' },
  tool: 'Press a side for',
  legend: (unit: string): string => `Seen from above, with finished sizes (${unit}). ≈ marks a matched vein.`,
  locked:
    'A released plan holds this top, or part of it is cut, so it stays as it is. Cancel the plan, or add a new top.',
  side: 'Side',
  finish: 'Finish',
  raw: 'Raw',
  addition: 'Added',
  none: 'None',
  height: 'Height',
  matched: 'Vein-matched',
  matchedHeading: 'Matched',
  matchedHelp: 'It is cut beside the top, so that the vein runs on.',
  kinds: { sink: 'Sink', hob: 'Hob', tap: 'Tap hole' },
  models: { sink: 'Sink', smallSink: 'Small sink', hob: 'Hob', tap: 'Tap hole' },
  addCutout: 'Add a cut-out',
  cutout: (number: number): string => `cut-out ${number}`,
  hole: { centre: 'Centre', setback: 'Setback', length: 'Length', width: 'Width', radius: 'Radius' },
  cutoutHelp:
    'The centre is measured from the left end, or on a side leg from the back corner. The setback is from the front edge to the hole. The models are kept in Settings.',
  places: { at: 'At', from: 'From', to: 'To' },
  avoid: 'No seam',
  seams: {
    chooser: 'Who chooses the seams',
    choosers: { planner: 'Left to the planner', fixed: 'Fixed' },
    corner: (leg: string): string => `Corner of A and ${leg}`,
    whole: 'Whole',
    straight: { title: 'Straight seams', add: 'Add a seam', item: (number: number): string => `seam ${number}` },
    stretches: {
      title: 'Stretches to avoid',
      add: 'Add a stretch to avoid',
      item: (number: number): string => `stretch ${number}`,
    },
    help: 'Places are measured from the left end, or on a side leg from the back corner. Splashes and aprons split with the top.',
    offered: (ways: number): string =>
      ways === 1 ? 'The planner has one way' : `The planner chooses among ${ways} ways`,
  },
  warnings: {
    cutout: (number: number, name: string): string => `cut-out ${number}${name && ` (${name})`}`,
    thinRail: (cutout: string, rail: string): string =>
      `Thin rail: only ${rail} of stone beside ${cutout}. It may break.`,
    nearCutout: (seam: string, clearance: string, cutout: string): string =>
      `${seam}: less than ${clearance} from ${cutout}.`,
    inStretch: (seam: string): string => `${seam}: it lies in a stretch to avoid.`,
    shortPart: (seam: string, least: string): string =>
      `${seam}: less than ${least} from an end, a corner or another seam.`,
    insideVein: 'On the inside of a corner that is cut whole, the vein cannot be matched. Put a seam at the corner.',
  },
  surplus: (tops: number): string => `${count(tops, 'top')} too many: cut in part or whole, or in a released plan.`,
  split: {
    action: 'Split with seams',
    done: (row: number): string => `Row ${row} is now a straight top. The planner will place its seams.`,
  },
  pasted: {
    topGone: 'It is no longer a top.',
    stillTop: 'It is still a top, with the new size.',
    amountGone: (amount: string): string => `It no longer asks for ${amount}.`,
  },
  progress: {
    length: {
      cut: (some: string, all: string): string => `${some} of ${all} cut`,
      planned: (some: string, all: string): string => `${some} of ${all} planned`,
    },
    parts: { cut: parts('cut'), planned: parts('planned') },
  },
  amounts: {
    titles: (measure: string) => ({ length: measure === 'ft' ? 'By the foot' : 'By the metre', area: 'By area' }),
    total: 'Total',
    area: 'Area',
    least: 'Shortest',
    most: 'Longest',
    extra: 'Plus',
    comesTo: 'Comes to',
    of: (amount: string, size: string): string => `${amount} of\n${size}`,
    help: {
      length: 'The planner chooses the lengths, and takes them from waste and remnants first.',
      area: 'The count is rounded up to a whole piece.',
    },
    shortcut: (measure: string): string => `In any row you can also type “60 ${measure} + 5 %” as the quantity.`,
    locked: 'Some of it is planned or cut, so its size and material stay as they are.',
    surplus: (length: string): string => `${length} too much is cut or in a released plan.`,
  },
  shopDrawing: 'Shop drawing',
  notDrawn: 'The shop drawing cannot be made until the order’s latest changes are saved.',
};
