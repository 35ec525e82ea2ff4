import { withoutRiders, type Hand } from '../../../src-main/domain/editing/hand.ts';
import type { Obstacle } from '../../../src-main/domain/editing/obstacles.ts';
import type { Unfinished } from '../../../src-main/domain/editing/tray.ts';
import { pieceOf, type Job } from '../../../src-main/domain/job/job.ts';
import { format, t } from '../../text/index.ts';
import { shareOfTotal } from '../piece-words.ts';
import type { Aim } from './desk.svelte.ts';

/** A clear place is what these lack, so after a search they all come to the same. */
const WANT_OF_ROOM = ['overlap', 'outside', 'defect', 'outline'];

export function describeObstacle({ kind, saw, stations }: Job, { code, inNotch }: Obstacle): string {
  const reasons: Partial<Record<Obstacle['code'], string>> = inNotch
    ? t.editing.inNotch(saw.stages)
    : t.editing.obstacles({ kind, ...saw, stations });
  return reasons[code] ?? t.editing.unsawable.text;
}

export function describeAim(job: Job, { obstacle, noRoom, landing, at }: Aim): { text: string; position: string } {
  const position = t.plan.position(format.length(at.x), job.kind === 'slab' ? format.length(at.y) : undefined);
  if (!obstacle) return { text: t.editing.sawable, position };
  if (noRoom && WANT_OF_ROOM.includes(obstacle.code)) return { text: t.editing.noRoom(landing.index + 1), position };
  return { text: describeObstacle(job, obstacle), position };
}

export const nameOfHand = (job: Job, hand: Hand): string =>
  withoutRiders(hand, hand.members)
    .map(({ piece }) => pieceOf(job, piece).label)
    .join(' + ');

export const describeUnfinished = (own: Unfinished): string =>
  'made' in own
    ? t.editing.unfinished[own.code](own.name, shareOfTotal(own.made, own.wanted))
    : t.editing.unfinished[own.code](own.name);
