import type { TopShape } from '../../../domain/tops/top.ts';

export const shopDrawing = {
  title: 'Shop drawing',
  shapes: { straight: 'Straight top', L: 'L-shaped top', U: 'U-shaped top', island: 'Island' } satisfies Record<
    TopShape,
    string
  >,
  unnamed: (shape: string, row: number): string => `${shape}, row ${row}`,
  row: (row: number): string => `Row ${row}`,
  /** Fewer than are ordered where the others have other seams. */
  copies: (copies: number, ordered: number): string => `Quantity ${copies}${copies < ordered ? ` of ${ordered}` : ''}`,
  asSeen: 'From above, at finished sizes',
  seamsFixed: (way: string): string => `Seams, as fixed in the order: ${way}`,
  seamsReleased: (way: string): string => `Seams, as in the released plan: ${way}`,
  seamsOpen: 'The planner has yet to choose the seams. Print again once a plan is released.',
  thinRail: (cutout: number, model: string, rail: string): string =>
    `Thin rail: only ${rail} of stone beside cut-out ${cutout}${model && ` (${model})`}. It may break.`,
  centre: (distance: string, isOnMain: boolean): string => `${distance} from the ${isOnMain ? 'left' : 'back'}`,
  raw: 'Raw',
  high: (addition: string, height: string): string => `${addition}, ${height} high`,
  matched: 'vein-matched',
  bothMitres: 'Mitre, counting both edges of a joint',
  sides: 'Worked sides',
  cutouts: 'Cut-outs',
  parts: 'Parts',
  edges: 'Edges in the whole order',
  otherRows: 'The order’s other pieces',
  columns: {
    side: 'Side and length',
    length: 'Length',
    finish: 'Finish',
    addition: 'Added to it',
    model: 'Model',
    leg: 'Leg',
    radius: 'Corner radius',
    centre: 'Centre',
    setback: 'Setback from front',
    part: 'Part',
    toCut: 'Size to cut',
    finished: 'Finished size',
    row: 'Row',
    polished: 'Finished edges',
    asked: 'Ordered',
  },
};
