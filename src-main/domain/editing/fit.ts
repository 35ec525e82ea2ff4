import { pieceOf, type Job, type Lengths } from '../job/job.ts';
import { distinct, leastBy } from '../lists.ts';
import { across, endOf, SIDE, type Axis, type Box } from '../measures/geometry.ts';
import type { Draft } from './draft.ts';
import { boxesAt, sizeOf, type Hand, type Spot } from './hand.ts';
import type { Landing } from './landing.ts';
import { missingOf } from './tray.ts';

const MOST_LENGTHS_TRIED = 6;

/** Only a length of a piece by the metre has them. */
export const lengthsOf = (job: Job, { members }: Hand): Lengths | undefined => pieceOf(job, members[0].piece).lengths;

const axisOf = ({ members }: Hand): Axis => (members[0].rotated ? 'y' : 'x');
const withLength = (hand: Hand, length: number): Hand => ({ ...hand, members: [{ ...hand.members[0], length }] });

/** The empty spaces that would hold the shortest length, lying as the hand does. */
function spacesFor(landing: Landing, { least }: Lengths): Box[] {
  const size = sizeOf(landing.job, withLength(landing.hand, least));
  return landing.spaces(size).filter(({ length, width }) => length >= size.length && width >= size.width);
}

/** The longest that a length may become: no more than its piece's total still needs, so that none could be left out. */
function longestOf({ job, hand, index }: Landing, { least, most }: Lengths, { layouts }: Draft, all: boolean): number {
  const [[{ piece }], { from }] = [hand.members, hand];
  const own = from ? (layouts[from.layout].placements[from.indexes[0]].length ?? 0) : 0;
  const copies = all ? Math.min(layouts[index].repeat, layouts[from?.layout ?? index].repeat) : 1;
  return Math.max(least, Math.min(most, own + Math.ceil(missingOf(pieceOf(job, piece), layouts) / copies)));
}

/** A length made as long as the room where it lies allows, and where it then starts. Null if that is too short. */
export function fitted(landing: Landing, at: Spot, draft: Draft, all: boolean): { hand: Hand; at: Spot } | null {
  const { job, hand } = landing;
  const lengths = lengthsOf(job, hand);
  if (!lengths) return null;
  const [[box], axis] = [boxesAt(job, hand, at), axisOf(hand)];
  const shared = (space: Box, on: Axis): number =>
    Math.min(endOf(space, on), endOf(box, on)) - Math.max(space[on], box[on]);
  const inLine = spacesFor(landing, lengths).filter(
    (space) => shared(space, across(axis)) === box[SIDE[across(axis)]] && shared(space, axis) > 0,
  );
  const longestFirst = inLine.sort((a, b) => b[SIDE[axis]] - a[SIDE[axis]]);
  const room = leastBy(longestFirst, (space) => -shared(space, axis));
  if (!room) return null;
  const length = Math.min(room[SIDE[axis]], longestOf(landing, lengths, draft, all));
  const start = Math.max(room[axis], Math.min(at[axis], endOf(room, axis) - length));
  return { hand: withLength(hand, length), at: { ...at, [axis]: start } };
}

/** For a length from the tray, shorter ones that just fill an empty space of the layout, the longest first. */
export function shortened(landings: Landing[]): Hand[] {
  const [{ job, hand }] = landings;
  const lengths = lengthsOf(job, hand);
  if (!lengths || hand.from) return [];
  const rooms = landings.flatMap((own) => spacesFor(own, lengths).map((space) => space[SIDE[axisOf(own.hand)]]));
  return distinct(rooms)
    .filter((room) => room < (hand.members[0].length ?? 0))
    .sort((a, b) => b - a)
    .slice(0, MOST_LENGTHS_TRIED)
    .map((room) => withLength(hand, room));
}
