import { contains, endOf, overlaps, type Box } from '../measures/geometry.ts';
import { grown } from './blank.ts';
import { cutoutBox, freeSpan, legBox, seamLine, seamsOf, sidesOf, spanOf, stripOn } from './plan-view.ts';
import { legsOf, type LegName, type Seam, type SizedTop, type TopRules, type Way } from './top.ts';

/** What keeps a top from being planned. `cutout` and `other` are indexes into its cut-outs. */
export type TopProblem =
  | { cause: 'leg-too-short' | 'no-place-for-seam'; leg: LegName }
  | { cause: 'cutout-outside' | 'cutout-radius'; cutout: number }
  | { cause: 'cutouts-overlap'; cutout: number; other: number }
  | { cause: 'seam-outside' | 'seam-twice'; seam: Seam }
  | { cause: 'seam-through-cutout'; seam: Seam; cutout: number };

/** Worth a look. A seam that a person fixes is cut even so. */
export type TopWarning =
  | { cause: 'thin-rail'; cutout: number; rail: number }
  | { cause: 'seam-near-cutout'; seam: Seam; cutout: number }
  | { cause: 'seam-in-stretch' | 'short-part'; seam: Seam };

/** The first cut-out that a seam comes nearer to than the clearance, or -1. */
export function cutoutNear(top: SizedTop, seam: Seam, clearance: number): number {
  const line = seamLine(top, seam);
  return top.cutouts.findIndex((cutout) =>
    overlaps(
      grown(cutoutBox(top, cutout), () => clearance),
      line,
    ),
  );
}

export const isAvoided = ({ avoid }: SizedTop, { leg, at }: Seam): boolean =>
  avoid.some(
    (stretch) =>
      stretch.leg === leg && at > Math.min(stretch.from, stretch.to) && at < Math.max(stretch.from, stretch.to),
  );

/** Whether a seam at a corner leaves the leg that it crosses shorter than the shop allows. */
export function leavesStub(top: SizedTop, way: Way, { leg }: Seam, { shortestPart }: TopRules): boolean {
  const [from, to] = spanOf(top, way, leg);
  return to - from < shortestPart;
}

function* cutoutProblems(top: SizedTop): Iterable<TopProblem> {
  const boxes = top.cutouts.map((cutout) => cutoutBox(top, cutout));
  for (const [cutout, { leg, radius, length, width }] of top.cutouts.entries()) {
    const other = boxes.slice(0, cutout).findIndex((box) => overlaps(box, boxes[cutout]));
    if (!contains(legBox(top, leg), boxes[cutout])) yield { cause: 'cutout-outside', cutout };
    else if (2 * radius > Math.min(length, width)) yield { cause: 'cutout-radius', cutout };
    else if (other >= 0) yield { cause: 'cutouts-overlap', cutout, other };
  }
}

function* seamProblems(top: SizedTop): Iterable<TopProblem> {
  const { way } = top;
  if (!way) return;
  for (const [index, seam] of way.seams.entries()) {
    const [from, to] = freeSpan(top, seam.leg);
    if (seam.at <= from || seam.at >= to) yield { cause: 'seam-outside', seam };
    else if (way.seams.slice(0, index).some(({ leg, at }) => leg === seam.leg && at === seam.at))
      yield { cause: 'seam-twice', seam };
  }
  for (const seam of seamsOf(top, way)) {
    const cutout = cutoutNear(top, seam, 0);
    if (cutout >= 0) yield { cause: 'seam-through-cutout', seam, cutout };
  }
}

/** The legs that their corners leave nothing of. */
export const shortLegs = (top: SizedTop): LegName[] =>
  legsOf(top).filter((leg) => freeSpan(top, leg)[0] >= freeSpan(top, leg)[1]);

/** Those that show without the stock. `waysOf` finds the last one, that a seam is needed and has no place. */
export function problemsOfTop(top: SizedTop): TopProblem[] {
  const short = shortLegs(top);
  if (short.length > 0) return short.map((leg) => ({ cause: 'leg-too-short', leg }));
  return [...cutoutProblems(top), ...seamProblems(top)];
}

export function gapBetween(a: Box, b: Box): number {
  const gaps = (['x', 'y'] as const).map((axis) => Math.max(0, a[axis] - endOf(b, axis), b[axis] - endOf(a, axis)));
  return Math.round(Math.hypot(...gaps));
}

/** The least stone between a cut-out and any side, or another that is no tap hole. A tap hole weakens no rail. */
function railOf(top: SizedTop, index: number): number {
  const others = top.cutouts.filter(({ kind }, other) => other !== index && kind !== 'tap');
  const around = [...sidesOf(top).map((side) => stripOn(side, 0)), ...others.map((other) => cutoutBox(top, other))];
  return Math.min(...around.map((box) => gapBetween(box, cutoutBox(top, top.cutouts[index]))));
}

function* seamWarnings(top: SizedTop, way: Way, rules: TopRules): Iterable<TopWarning> {
  const seams = seamsOf(top, way);
  for (const seam of seams) {
    const cutout = cutoutNear(top, seam, rules.seamClearance);
    const stops = [...freeSpan(top, seam.leg), ...seams.flatMap(({ leg, at }) => (leg === seam.leg ? at : []))];
    const isShort = way.seams.includes(seam)
      ? stops.some((at) => at !== seam.at && Math.abs(at - seam.at) < rules.shortestPart)
      : leavesStub(top, way, seam, rules);
    if (cutout >= 0) yield { cause: 'seam-near-cutout', seam, cutout };
    else if (isAvoided(top, seam)) yield { cause: 'seam-in-stretch', seam };
    else if (isShort) yield { cause: 'short-part', seam };
  }
}

/** For a top that has no problems. */
export function warningsOfTop(top: SizedTop, rules: TopRules): TopWarning[] {
  const rails = top.cutouts.flatMap(({ kind }, cutout): TopWarning[] => {
    const rail = railOf(top, cutout);
    return kind !== 'tap' && rail < rules.thinRail ? [{ cause: 'thin-rail', cutout, rail }] : [];
  });
  return [...rails, ...(top.way ? seamWarnings(top, top.way, rules) : [])];
}

/** Whether the planner may put a seam here, as far as cut-outs and stretches to avoid go. */
export const isClearFor = (top: SizedTop, seam: Seam, { seamClearance }: TopRules): boolean =>
  cutoutNear(top, seam, seamClearance) < 0 && !isAvoided(top, seam);
