import { count } from '../count.ts';

const topsAndPieces = (tops: number, pieces: number): string =>
  [count(tops, 'top'), pieces > 0 && count(pieces, 'piece')].filter(Boolean).join(' and ');

export const seams = {
  title: 'Seams',
  open: 'Show seams',
  costs: (stone: string, seams: string, setups?: string): string =>
    `Stone ${stone} + seams ${seams}${setups ? ` + setups ${setups}` : ''}`,
  columns: { top: 'Top', way: 'How it is divided', seams: 'Seams', cost: 'Cost of seams' },
  wayOf: (top: string): string => `Seams of ${top}`,
  notCut: 'Not in this plan',
  fixed: 'No other way is offered',
  forced: 'Your choice',
  choose: 'Plan with these seams',
  handBack: 'Leave to the planner',
  help: 'Other seams make a new draft, which says what they cost. This plan is kept, and so are pins that hold no part of that top.',
  close: 'Close',
  unplaced: (tops: number, pieces: number): string => `${topsAndPieces(tops, pieces)} could not be placed`,
  topsAndPieces,
  veinBreak: {
    title: 'The vein breaks',
    between: (pieces: string[]): string => `between ${pieces.join(' and ')}`,
    showAll: 'Show them all',
  },
  change: {
    title: 'Price of the change',
    handedBack: 'left to the planner',
    dearer: (amount: string, plan: number): string => `${amount} more than plan #${plan}`,
    cheaper: (amount: string, plan: number): string => `${amount} less than plan #${plan}`,
    same: (plan: number): string => `The same as plan #${plan}`,
    slabs: (more: number): string => `${count(Math.abs(more), 'slab')} ${more > 0 ? 'more' : 'fewer'}`,
    placesLess: (plan: number): string => `Leaves out more than plan #${plan}`,
    placesMore: (plan: number): string => `Places more than plan #${plan}`,
    open: (plan: number): string => `Open plan #${plan}`,
  },
  nearMiss: {
    title: 'Near miss',
    trim: (less: string, trim: string): string => `With ${less} of trim instead of ${trim}`,
    trims: (by: string): string => `With ${by} less trim on each side`,
    seam: (piece: string, leg: string, at: string): string =>
      `With a seam in ${piece}${leg && `, leg ${leg},`} at ${at}`,
    slabs: (amount: number): string => `${count(amount, 'slab')} fewer`,
    placed: (amount: number): string => `room for ${count(amount, 'more piece')}`,
    help: 'Such a plan was found and checked. Make the change, and plan again.',
    showAll: 'Show them all',
  },
  preview: {
    open: 'Preview',
    title: 'The tops as they will be installed',
    top: 'Top',
    view: 'What to show',
    whole: 'Whole top',
    seam: (number: number): string => `Seam ${number}`,
    drawing: (top: string): string => `${top}, put together from its parts`,
    parts: 'Parts',
    noPhoto: 'No photo',
    notCut: 'Not placed',
    help: 'Splashes, aprons and legs are folded flat. Arrows mark the ends of each seam.',
  },
};
