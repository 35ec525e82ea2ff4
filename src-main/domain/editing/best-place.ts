import { area, endOf, SIDE, type Axis, type Box } from '../measures/geometry.ts';
import { emptySpaces } from '../plan/lay-out.ts';
import { greatest } from '../lists.ts';
import { workOut } from './draft.ts';
import { boxesAt, type Spot } from './hand.ts';
import type { Landing } from './landing.ts';
import { stopsOn } from './snap.ts';

export interface Place {
  landing: Landing;
  at: Spot;
}

const MOST_JUDGED = 300;
const MOST_COMPARED = 8;

/** The stops that put the hand's first piece in an empty space: each space's corner first, and the tightest first. */
function* clearPlaces(landings: Landing[]): Iterable<Place> {
  const ranked = landings.flatMap((landing) => {
    const { job, hand, usable, others, stock } = landing;
    const { kerf } = job.saw;
    const [first] = boxesAt(job, hand);
    // Spaces keep a kerf from all that is in their way, which a defect does not need.
    const defects = stock.defects.map(({ x, y, length, width }) => {
      return { x: x + kerf, y: y + kerf, length: length - 2 * kerf, width: width - 2 * kerf };
    });
    const within = (space: Box, axis: Axis): number[] =>
      stopsOn(landing, axis).flatMap(({ at }) => {
        const start = at + first[axis];
        return start >= space[axis] && start + first[SIDE[axis]] <= endOf(space, axis) ? at : [];
      });
    return emptySpaces(usable, [...others, ...defects], kerf, first).flatMap((space) => {
      const ys = within(space, 'y');
      return within(space, 'x').flatMap((x, column) =>
        ys.map((y, row) => ({ landing, at: { x, y }, rank: column + row, room: area(space) })),
      );
    });
  });
  for (const { landing, at } of ranked.sort((a, b) => a.rank - b.rank || a.room - b.room)) {
    if (landing.isClear(at)) yield { landing, at };
  }
}

/**
 * Where to put a hand on a layout, given a landing for each way that it may lie. Of the places found that can be sawn,
 * it is the one that leaves the largest remnant and then needs the fewest cuts. Failing that it is a clear place, whose
 * obstacle says what is wrong; null when there is no room at all.
 */
export function bestPlace(landings: Landing[]): Place | null {
  const sound: (Place & { remnant: number; cuts: number })[] = [];
  let fallback: Place | null = null;
  let judged = 0;
  for (const place of clearPlaces(landings)) {
    const { landing, at } = place;
    const obstacle = landing.obstacleAt(at);
    fallback ??= place;
    // The stations are the same for every place, and another cutting order may mend them.
    if (!obstacle || obstacle.code === 'stations') {
      const { remnants, cuts } = workOut(landing.job, landing.stock.id, landing.placementsAt(at));
      sound.push({ ...place, remnant: greatest(remnants, area), cuts: cuts.length });
    }
    if (sound.length === MOST_COMPARED || ++judged === MOST_JUDGED) break;
  }
  return sound.sort((a, b) => b.remnant - a.remnant || a.cuts - b.cuts).at(0) ?? fallback;
}
