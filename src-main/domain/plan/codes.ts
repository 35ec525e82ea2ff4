/** A piece or a remnant of a plan: the slab that it comes from, counted over all repeats, and its number there. */
export interface PlanCode {
  what: 'piece' | 'remnant';
  /** Null on the command line, where plans are not stored. */
  planId: number | null;
  /** Both are counted from 1; `number` in the layout's placements or remnants. */
  slab: number;
  number: number;
}

/** "P12-3-4". It follows from the plan alone, so labels can be printed before the stone is cut. */
export const formatCode = ({ what, planId, slab, number }: PlanCode): string =>
  `${what === 'piece' ? 'P' : 'R'}${planId ?? ''}-${slab}-${number}`;

/** A scanner set to another keyboard layout types something else for the dash, so any mark will do. */
export function parseCode(text: string): PlanCode | null {
  const match = /^([PR])(\d{1,12})[^\p{L}\d](\d{1,9})[^\p{L}\d](\d{1,9})$/iu.exec(text.trim());
  if (!match) return null;
  const [planId, slab, number] = match.slice(2).map(Number);
  return { what: match[1].toUpperCase() === 'P' ? 'piece' : 'remnant', planId, slab, number };
}
