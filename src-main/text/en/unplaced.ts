import { NEW_LOT, type Kind, type Piece } from '../../domain/job/job.ts';
import type { UnplacedCause, UnplacedCode } from '../../domain/plan/plan.ts';

export interface Facts extends Omit<UnplacedCause, 'size'> {
  kind: Kind;
  piece: Piece;
  size: string;
}

const WAITS = 'The order waits for stock: no way was found to finish it beside the orders that come first';

export function unplaced({ kind, piece, size, set, limit, ...cause }: Facts): Record<UnplacedCode, string> {
  const lot = piece.lot === NEW_LOT ? 'new ' : piece.lot ? `lot ${piece.lot} ` : '';
  const stock = `${lot}${piece.material} ${kind}`.trim();
  const subject = set ? `Its matched set of ${size}` : size;
  const exceeds = (how: string): string =>
    `${subject} is ${how} than any ${stock}${cause.afterTrim ? ' after trim' : ''}` +
    (cause.fitsTurned ? '; it would fit across the vein' : '');
  const instead =
    cause.unused &&
    {
      suitable: `${subject} is left out because the search ran out of time: an unused ${stock} would hold it. Plan again with more time`,
      'other-lot': `${subject} finds no room in the lot that it is kept within, though another lot would hold it`,
    }[cause.unused];
  return {
    'no-material': 'It names no material',
    'no-stock': instead ?? `There is no ${stock} in stock`,
    'too-long': exceeds('longer'),
    'too-wide': exceeds('wider'),
    'too-large': exceeds('larger'),
    knives: `Its matched set has ${set?.pieces} pieces, and a layout takes ${limit}`,
    stations: `Its matched set feeds ${set?.stacks} stacks at once, and the stations hold ${limit}`,
    defects: `${subject} meets a defect on every ${stock} that is large enough`,
    stages: `${subject} cannot be cut free within the saw's stages`,
    'no-room':
      (cause.waits ? WAITS : instead) ??
      `The ${stock}s in stock leave no room for ${size}; add stock${limit ? ' or stations' : ''}`,
    'set-aside': 'It was taken out of the plan by hand',
    'other-part': 'It is cut only together with other parts, and one of those cannot be cut',
  };
}
