import type { Bin, Item } from '../../model/problem.ts';
import type { Pattern } from '../../model/solution.ts';

/** What a layout holds, without where. */
export interface Contents {
  bin: Bin;
  items: Item[];
  counts: number[];
  /** A pattern that holds at least these items, where their positions do not follow from their counts. */
  pattern?: Pattern;
}

/** A batch as the search for few setups sees it. */
export interface Setup extends Contents {
  repeat: number;
  /** With its waste, and without its setup. */
  cost: number;
}

/** An item's claim on a layout that will be cut a known number of times. */
export interface Claim {
  item: Item;
  /** What each copy is worth, up to `whole` of them. */
  value: number;
  whole: number;
  /** The copies that complete the item, `whole` or one more, and what they are worth together. 0 if none do. */
  completing: number;
  completingValue: number;
}

export const worthOfCopies = (claim: Claim, copies: number): number =>
  copies > 0 && copies === claim.completing ? claim.completingValue : copies * claim.value;

/** Chooses what goes on one layout. */
export interface Composer {
  /** Claims come densest first. Returns the copies of each, which should leave no more than `spareArea` empty. */
  compose(bin: Bin, claims: Claim[], spareArea: number): Pick<Contents, 'counts' | 'pattern'>;
  /** The contents, with a pattern if they need one, or null if they do not fit. */
  hold(contents: Contents): Contents | null;
  /** The size of the contents with the surplus pieces that could fill the rest. */
  filledSize(contents: Contents, size: number): number;
}
