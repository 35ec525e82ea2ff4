import { usableBox, type Job, type Stock } from '../../domain/job/job.ts';
import { endOf, type Box } from '../../domain/measures/geometry.ts';
import { wedgesOutside, type HalfPlane } from '../../domain/measures/outline.ts';

/**
 * A defect, or a part of what an outline leaves out. An item at [x, x + length) overlaps its box if x < right and
 * x + length > left. Kerf can put left past right.
 */
export interface Flaw {
  left: number;
  right: number;
  top: number;
  bottom: number;
  /** Of a slanting edge: the item must also reach into each of these. */
  slopes: HalfPlane[] | null;
  /** What a cut-out may hide, from the bin's corner and in the job's lengths. Null where stone is missing. */
  defect: Box | null;
}

const reaches = (slopes: HalfPlane[], x: number, y: number, length: number, width: number): boolean =>
  slopes.every(({ a, b, c }) => a * (a > 0 ? x + length : x) + b * (b > 0 ? y + width : y) > c);

export const isUnder = (flaw: Flaw, x: number, y: number, length: number, width: number): boolean =>
  x < flaw.right &&
  x + length > flaw.left &&
  y < flaw.bottom &&
  y + width > flaw.top &&
  (flaw.slopes === null || reaches(flaw.slopes, x, y, length, width));

export function flawUnder(flaws: Flaw[], x: number, y: number, length: number, width: number): Flaw | null {
  for (let index = 0; index < flaws.length; index++)
    if (isUnder(flaws[index], x, y, length, width)) return flaws[index];
  return null;
}

/** From the trimmed corner. Those in the trim before it are left out. */
export function defectsOn(job: Job, stock: Stock): Box[] {
  const usable = usableBox(job, stock);
  return stock.defects
    .map((defect) => ({ ...defect, x: defect.x - usable.x, y: defect.y - usable.y }))
    .filter((defect) => endOf(defect, 'x') > 0 && endOf(defect, 'y') > 0);
}

export function flawsOf(job: Job, stock: Stock, unit: number): Flaw[] {
  const [usable, { kerf }] = [usableBox(job, stock), job.saw];
  const roll = job.kind === 'roll';
  const flawAt = (box: Box, slopes: HalfPlane[], defect: Box | null): Flaw => ({
    left: Math.floor((box.x + kerf) / unit),
    right: Math.ceil(endOf(box, 'x') / unit),
    top: roll ? 0 : Math.floor((box.y + kerf) / unit),
    bottom: roll ? 1 : Math.ceil(endOf(box, 'y') / unit),
    // An item's far sides lie a kerf beyond its piece's.
    slopes:
      slopes.length === 0
        ? null
        : slopes.map(({ a, b, c }) => ({ a: a * unit, b: b * unit, c: c + kerf * (Math.max(a, 0) + Math.max(b, 0)) })),
    defect,
  });
  const outline = stock.outline?.map(({ x, y }) => ({ x: x - usable.x, y: y - usable.y }));
  const wedges = outline ? wedgesOutside(outline, { ...usable, x: 0, y: 0 }) : [];
  return [
    ...defectsOn(job, stock).map((defect) => flawAt(defect, [], defect)),
    ...wedges.map(({ box, slopes }) => flawAt(box, slopes, null)),
  ];
}
