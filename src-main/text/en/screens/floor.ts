import type { SlabCorner } from '../../../domain/records/broken-corners.ts';
import { EDGES, type Edge } from '../../../domain/records/edges.ts';
import { count } from '../count.ts';
import { cornerNames } from './plan.ts';

type Kind = 'slab' | 'roll';

const NAMES = { slab: 'Slab', roll: 'Roll' };

export const floor = {
  empty: {
    title: 'Nothing to cut',
    advice: 'A plan appears here once it is released on the Plan screen.',
    action: 'Go to Plan',
  },
  choose: 'Choose a plan to cut',
  chooseKeys: 'Space or Enter opens the first.',
  released: 'Released plans',
  releasedAt: (id: number, moment: string): string => `Plan ${id} · released ${moment}`,
  progress: (kind: Kind, done: number, all: number): string => `${done} of ${count(all, kind)} done`,
  finished: (kind: Kind, slabs: number): { title: string; advice: string } => ({
    title: 'This plan is finished',
    advice: `${count(slabs, kind)} cut. The pieces are counted, and any remnants are in stock.`,
  }),
  cancelled: (kind: Kind, used: number, all: number): { title: string; advice: string } => ({
    title: 'This plan was cancelled',
    advice: `Cut no more of it. It used ${used} of ${count(all, kind)}; the rest is free to be planned again.`,
  }),

  allPlans: 'All plans',
  slabOf: (kind: Kind, number: number, all: number): string => `${NAMES[kind]} ${number} of ${all}`,
  undo: (kind: Kind, first: number, last: number): string =>
    first === last ? `Undo ${kind} ${last}` : `Undo ${kind}s ${first}–${last}`,
  labels: 'Labels',
  replanBroken: 'Plan broken pieces',
  drawing: 'Drawing, to scale',
  brokenMark: 'Broken',
  step: 'What to do now',
  place: 'Progress',
  next: 'Next',
  nextKey: 'Space',
  back: 'Back',
  backKey: 'Backspace',
  skip: 'Skip to end',
  skipKey: 'End',
  done: (kind: Kind, together: number): string =>
    together === 1 ? `${NAMES[kind]} done` : `${count(together, kind)} done`,
  pieceBroke: 'Piece broke',
  slabBroke: { slab: 'Slab broke', roll: 'Roll spoilt' },
  bundle: (lengths: number, total: string): string => `In a bundle of ${count(lengths, 'length')}, ${total}`,
  latest: 'Just cut',

  changeover: {
    clear: { title: 'Clear the stations first', advice: 'Another plan left these stacks unfinished.' },
    left: (pieces: number, planId: number, goesOn: boolean): string =>
      `${count(pieces, 'piece')} from plan ${planId}${goesOn ? '. Keep it near: this plan adds to it' : ''}`,
    putBack: { title: 'Put these stacks back', advice: 'This plan goes on with them.' },
    done: 'Stations ready',
  },

  steps: {
    fetch: (kind: Kind, isRemnant: boolean): string => `Fetch the ${isRemnant ? 'remnant' : kind}`,
    lot: (lot: string): string => `lot ${lot}`,
    standsAt: (location: string): string => `At ${location}`,
    toBuy: 'To be bought: it is not in the yard’s stock',
    defects: 'Lay it with its defects as drawn',
    outline: (corners: SlabCorner[], hasDefects: boolean): string =>
      corners.length === 1 || corners.length === 2
        ? `Lay it with the broken ${corners.length > 1 ? 'corners' : 'corner'} ${cornerNames(corners)}${hasDefects ? ', and its defects as drawn' : ''}`
        : `Lay it with its outline ${hasDefects ? 'and defects ' : ''}as drawn`,
    repeat: (number: number, all: number): string => `${number} of ${all} that are cut alike`,
    setUp: 'Set up for new stacks',
    trim: (kind: Kind, unit: string): string => `${unit} off ${kind === 'roll' ? 'both ends' : 'all four edges'}`,
    sides: { top: 'Top', right: 'Right', bottom: 'Bottom', left: 'Left' },
    noTrim: 'none',
    trimLeaves: (size: string): string => `Blade included. That leaves ${size}.`,
    cut: (number: number, all: number): string => `Cut ${number} of ${all}`,
    cuts: (first: number, last: number, all: number): string => `Cuts ${first}–${last} of ${all}`,
    times: (from: string, times: number): string => (times > 1 ? `${from}, ${times} times` : from),
    setting: ({ amount, times }: { amount: string; times: number }): string =>
      times > 1 ? `${amount} (${times}×)` : amount,
    inTurn: (from: string): string => `${from}, in turn`,
    eachStrip: (strips: number, size: string): string =>
      `on each of ${size ? `${strips} strips of ${size}` : `the ${strips} strips marked`}`,
    strips: (strips: number): string => count(strips, 'strip'),
    lengths: (lengths: number): string => count(lengths, 'length'),
    knife: (position: string): string => `${position} from the trimmed end`,
    edges: (edges: Edge[], size: string): string =>
      `Finished edges as drawn: ${EDGES.filter((edge) => edges.includes(edge)).join(', ')}. Finished size ${size}.`,
    broken: 'Marked as broken: keep it off the stack',
    remnant: 'Keep the remnant',
    remnantAdvice: (kind: Kind): string => `Mark it with this code. It enters stock when the ${kind} is done.`,
    allCut: 'All cuts made',
    gives: (pieces: number, broken: number, remnants: number): string =>
      [count(pieces, 'piece'), broken > 0 && `${broken} broken`, remnants > 0 && count(remnants, 'remnant')]
        .filter(Boolean)
        .join(' · '),
    together: 'Rolls cut like this',
    fewer: 'One fewer',
    more: 'One more',
    all: (rolls: number): string => `All ${rolls}`,
    carryAway: 'Complete: empty these stations',
    short: (pieces: number): string => `Lacks ${count(pieces, 'piece')} that broke`,
    carryNothing: 'Every stack stays at its station.',
  },

  breakPiece: {
    title: 'Which piece broke?',
    earlier: 'Earlier',
    later: 'Later',
    states: { on: 'Broken', off: '' },
    advice: 'A broken piece goes back to its order, to be planned again. Press it again to take the mark off.',
    close: 'Go on',
  },
  breakSlab: (kind: Kind) => ({
    title: 'Which pieces came out whole?',
    advice: `The ${kind} is written off and this plan ends. All that is not cut yet is planned again.`,
    states: { on: 'Whole', off: 'Lost' },
    cancel: 'Keep cutting',
    confirm: 'Write off and plan the rest',
  }),
};
