import { area, endOf, SIDE, type Axis, type Box } from '../measures/geometry.ts';
import { pieceOf, type Job } from '../job/job.ts';
import { greatest } from '../lists.ts';
import { workOut } from './draft.ts';
import { shortened } from './fit.ts';
import { boxesAt, orientations, type Hand, type Spot } from './hand.ts';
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
    const { job, hand } = landing;
    const [first] = boxesAt(job, hand);
    const mayHideDefects = pieceOf(job, hand.members[0].piece).cutouts?.length;
    const within = (space: Box, axis: Axis): number[] =>
      stopsOn(landing, axis).flatMap(({ at }) => {
        const start = at + first[axis];
        return start >= space[axis] && start + first[SIDE[axis]] <= endOf(space, axis) ? at : [];
      });
    return landing.spaces(first, mayHideDefects ? [] : undefined).flatMap((space) => {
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

/** The stations are the same for every place, and another cutting order may mend them. */
const isSound = ({ landing, at }: Place): boolean => (landing.obstacleAt(at)?.code ?? 'stations') === 'stations';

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
    fallback ??= place;
    if (isSound(place)) {
      const { remnants, cuts } = workOut(landing.job, landing.stock.id, landing.placementsAt(at));
      sound.push({ ...place, remnant: greatest(remnants, area), cuts: cuts.length });
    }
    if (sound.length === MOST_COMPARED || ++judged === MOST_JUDGED) break;
  }
  return sound.sort((a, b) => b.remnant - a.remnant || a.cuts - b.cuts).at(0) ?? fallback;
}

/** The best place for a hand, whichever way it lies. A length from the tray is shortened if only then it can be sawn. */
export function bestPlaceFor(job: Job, hand: Hand, landingOf: (hand: Hand) => Landing): Place | null {
  const landingsOf = (own: Hand): Landing[] => orientations(job, own).map(landingOf);
  const landings = landingsOf(hand);
  const whole = bestPlace(landings);
  if (whole && isSound(whole)) return whole;
  for (const shorter of shortened(landings)) {
    const place = bestPlace(landingsOf(shorter));
    if (place && isSound(place)) return place;
  }
  return whole;
}
