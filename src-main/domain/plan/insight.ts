// What is kept with a plan besides its layouts. Things go by their place in the job, since a release renames their ids.

/** By choice, the option that a person has settled on. */
export type Forced = Partial<Record<number, number>>;

/** A person has forced an option of this choice, or with null handed it back to the planner. */
export interface SeamChange {
  choice: number;
  option: number | null;
}

/** The draft in which such a change was asked for, as it stood then. */
export interface Before extends SeamChange {
  planId: number;
  cost: number;
  /** Whole slabs. */
  whole: number;
  /** As in `Figures`. */
  placed: number;
}

/** Whole slabs fewer, or else how many of the things that were left out find a place. */
export type Gain = { slabs: number } | { placed: number };

export type SmallChange =
  /** Off every side of the stock of one material. `from` is null where its trims differ. */
  | { change: 'trim'; by: number; from: number | null }
  /** In the piece, or in its top. `leg` is a letter, or empty if there is only the one. */
  | { change: 'seam'; leg: string; at: number };

/** A small change with which a checked plan does better. `piece` is the one concerned, or one of the material. */
export type NearMiss = SmallChange & { piece: number; gain: Gain };

export interface Insight {
  forced?: Forced;
  before?: Before;
  nearMisses?: NearMiss[];
}
