import type { PlacedPiece } from '../../domain/drawing/drawn-layout.ts';
import type { Caption } from '../../domain/drawing/scene.ts';
import { groupBy, sum } from '../../domain/lists.ts';
import { across, boxKey, endOf, slice, type Box } from '../../domain/measures/geometry.ts';
import type { CutStep } from '../../domain/plan/cut-steps.ts';
import { spansOf } from '../../text/paper-figures.ts';
import type { Wording } from '../../text/paper.ts';
import { bundlesOf } from '../bundles.ts';
import type { Printout, Run } from '../printout.ts';

export interface CaptionedPiece extends PlacedPiece {
  caption: Caption;
}

/** One row of the list of cuts, in the words that the sawyer reads. */
export interface Instruction {
  /** The cut whose number it bears. */
  step: CutStep;
  /** That one, and those that go on along the same strip for more lengths of one piece by the metre. */
  steps: CutStep[];
  plateSize: string;
  platePlace: string;
  /** What to set, and from which edge. */
  setting: string;
  edge: string;
  /** Where a stopped cut runs; empty for any other. */
  stop: string;
  /** What it frees. */
  pieces: CaptionedPiece[];
  remnants: Caption[];
  /** In place of its pieces, if they are such lengths. */
  strip: { cuts: string; lengths: string; total: string } | null;
}

const plateAfter = ({ plate, cut: { axis, at } }: CutStep, kerf: number): Box =>
  slice(plate, axis, at + kerf, endOf(plate, axis));

/** Plates of one size are common, so each is also named after the cut that made it. By step. */
function platePlaces({ job, wording }: Printout, steps: CutStep[]): string[] {
  const places = new Map<string, string>();
  return steps.map((step) => {
    const { number, plate, cut, notch, stopped } = step;
    const host = notch === undefined ? '' : wording.pieceNumber(notch + 1);
    if (stopped) return wording.cut.host(host);
    const place = places.get(boxKey(plate)) ?? (host ? wording.cut.notchOf(host) : wording.cut.wholePlate[job.kind]);
    places.set(boxKey(slice(plate, cut.axis, plate[cut.axis], cut.at)), wording.cut.plateBefore(cut.axis, number));
    places.set(boxKey(plateAfter(step, job.saw.kerf)), wording.cut.plateAfter(cut.axis, number));
    return place;
  });
}

function stopOf({ cut: words, length }: Wording, { cut: { axis, from, to }, plate, stopped }: CutStep): string {
  if (!stopped) return '';
  const along = across(axis);
  if (from === plate[along]) return words.stopped(length(to - from), along === 'x' ? 'left' : 'top');
  if (to === endOf(plate, along)) return words.stopped(length(to - from), along === 'x' ? 'right' : 'bottom');
  return words.stoppedTwice(length(from - plate[along]), length(to - plate[along]), words.from[along]);
}

/** The piece by the metre of which a cut frees lengths, if it frees no other. */
function bundleFreedBy({ pieces: freed, stopped, distance }: CutStep, pieces: CaptionedPiece[]): string | undefined {
  const [first, ...others] = freed.map((index) => pieces[index].piece);
  const isStrip = freed.length > 0 && first.lengths && !stopped && distance > 0;
  return isStrip && others.every(({ id }) => id === first.id) ? first.id : undefined;
}

/** A roll's cuts each keep their row, which gives the place of a slitter's knife. */
function rowsOf({ job }: Printout, steps: CutStep[], pieces: CaptionedPiece[]): CutStep[][] {
  const goesOn = (before: CutStep, step: CutStep): boolean =>
    job.kind === 'slab' &&
    bundleFreedBy(step, pieces) !== undefined &&
    bundleFreedBy(step, pieces) === bundleFreedBy(before, pieces) &&
    step.cut.axis === before.cut.axis &&
    boxKey(step.plate) === boxKey(plateAfter(before, job.saw.kerf));
  const rows: CutStep[][] = [];
  for (const [index, step] of steps.entries()) {
    if (index > 0 && goesOn(steps[index - 1], step)) rows[rows.length - 1].push(step);
    else rows.push([step]);
  }
  return rows;
}

/** "1200 (3 times) · 460". */
function settingOf({ cut: words, length, facts }: Wording, steps: CutStep[], kerf: number): string {
  const [{ distance }] = steps;
  if (distance <= 0) return words.shave(length(distance + kerf));
  const starts = steps.flatMap((step, at) => (at > 0 && step.distance === steps[at - 1].distance ? [] : at));
  return facts(
    ...starts.map((at, own) => words.times(length(steps[at].distance), (starts[own + 1] ?? steps.length) - at)),
  );
}

/** "#3–5 Skirting: 2 of 1100, 1 of 700". */
function lengthsOf({ cut: words, length }: Wording, freed: CaptionedPiece[]): string {
  const counted = [...groupBy(freed, ({ piece }) => piece.length)].map(([own, alike]) =>
    words.some(alike.length, length(own)),
  );
  const numbers = freed.map(({ number }) => ({ first: number, last: number })).sort((a, b) => a.first - b.first);
  return `#${spansOf(numbers)} ${freed[0].caption.name}: ${counted.join(', ')}`;
}

export function instruct(
  printout: Printout,
  run: Run,
  all: CutStep[],
  pieces: CaptionedPiece[],
  remnants: Caption[],
): Instruction[] {
  const [{ job, wording }, places] = [printout, platePlaces(printout, all)];
  const made = new Map<string, number>();

  function stripOf(steps: CutStep[], freed: CaptionedPiece[]): Instruction['strip'] {
    const id = bundleFreedBy(steps[0], pieces);
    const bundle = id === undefined ? undefined : bundlesOf(printout).get(id);
    if (!bundle) return null;
    const [onSlab, before] = [made.get(bundle.piece.id) ?? 0, bundle.before.get(run.number) ?? 0];
    return {
      cuts: steps.length > 1 ? wording.cut.inTurn(steps[0].number, steps[steps.length - 1].number) : '',
      lengths: lengthsOf(wording, freed),
      // A sheet that is cut several times cannot know which time this is.
      total:
        run.layout.repeat > 1
          ? wording.cut.soFarOn(job.kind, wording.running(onSlab))
          : wording.cut.soFar(wording.running(before + onSlab), wording.running(bundle.piece.length)),
    };
  }

  return rowsOf(printout, all, pieces).map((steps) => {
    const [[step], freed] = [steps, steps.flatMap((own) => own.pieces.map((index) => pieces[index]))];
    for (const [id, own] of groupBy(freed, ({ piece }) => piece.id))
      made.set(id, (made.get(id) ?? 0) + sum(own, ({ piece }) => piece.length));
    return {
      ...{ step, steps, pieces: freed, strip: stripOf(steps, freed) },
      plateSize: wording.size(job.kind, step.plate),
      platePlace: places[step.number - 1],
      setting: settingOf(wording, steps, job.saw.kerf),
      edge: (step.distance > 0 ? wording.cut.from : wording.cut.shaveFrom)[step.cut.axis],
      stop: stopOf(wording, step),
      remnants: steps.flatMap((own) => own.remnants.map((index) => remnants[index])),
    };
  });
}
