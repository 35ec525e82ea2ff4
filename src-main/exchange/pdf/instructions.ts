import type { PlacedPiece } from '../../domain/drawing/drawn-layout.ts';
import { entryOf } from '../../domain/drawing/features.ts';
import type { Caption } from '../../domain/drawing/scene.ts';
import { withStrips } from '../../domain/floor/strips.ts';
import { groupBy, sum } from '../../domain/lists.ts';
import { across, boxKey, endOf, slice } from '../../domain/measures/geometry.ts';
import type { CutStep } from '../../domain/plan/cut-steps.ts';
import type { StackStay } from '../../domain/plan/stack-timeline.ts';
import { spansOf } from '../../text/paper-figures.ts';
import type { Wording } from '../../text/paper.ts';
import { bundlesOf } from '../bundles.ts';
import type { Printout, Run } from '../printout.ts';

export interface CaptionedPiece extends PlacedPiece {
  caption: Caption;
}

/** Some lengths of one piece by the metre, and the running total once they are cut. */
export interface FreedLengths {
  lengths: string;
  total: string;
  stay: StackStay;
}

/** One row of the list of cuts, in the words that the sawyer reads. It is one step on the Floor too. */
export interface Instruction {
  /** The cut whose number it bears. */
  step: CutStep;
  /** That one, and those that go on to take off more strips or lengths of one piece by the metre. */
  steps: CutStep[];
  /** Those of them whose numbers the drawing shows. */
  numbered: CutStep[];
  plateSize: string;
  platePlace: string;
  /** What to set, and from which edge. */
  setting: string;
  edge: string;
  /** Where a stopped cut runs, or every distance of several cuts. */
  remark: string;
  /** What it frees. `lengths` sums up those of its pieces that are by the metre. */
  pieces: CaptionedPiece[];
  lengths: FreedLengths[];
  remnants: Caption[];
}

interface PlatePlace {
  name: string;
  /** The number of the cut that it is named after. */
  after?: number;
}

/** Plates of one size are common, so each is also named after the cut that made it. By step. */
function platePlaces({ job, wording }: Printout, steps: CutStep[]): PlatePlace[] {
  const [places, words] = [new Map<string, PlatePlace>(), wording.cut];
  return steps.map(({ number: after, plate, cut: { axis, at }, notch, stopped }) => {
    const host = notch === undefined ? '' : wording.pieceNumber(notch + 1);
    if (stopped) return { name: words.host(host) };
    const place = places.get(boxKey(plate)) ?? { name: host ? words.notchOf(host) : words.wholePlate[job.kind] };
    const [near, far] = [
      slice(plate, axis, plate[axis], at),
      slice(plate, axis, at + job.saw.kerf, endOf(plate, axis)),
    ];
    places.set(boxKey(near), { name: words.plateBefore(axis, after), after });
    places.set(boxKey(far), { name: words.plateAfter(axis, after), after });
    return place;
  });
}

function stopOf({ cut: words, length }: Wording, step: CutStep): string {
  const [{ cut, plate }, entry, along] = [step, entryOf(step), across(step.cut.axis)];
  if (entry) return words.stopped(length(cut.to - cut.from), entry);
  return words.stoppedTwice(length(cut.from - plate[along]), length(cut.to - plate[along]), words.from[along]);
}

/** "Cuts 4–7, in turn: 1200 (3 times) · 460". */
function turnsOf({ cut: words, length, facts }: Wording, passes: CutStep[][]): string {
  const [[pass], steps] = [passes, passes.flat()];
  const starts = pass.flatMap(({ distance }, at) => (at > 0 && distance === pass[at - 1].distance ? [] : at));
  const distances = starts.map((at, own) =>
    words.times(length(pass[at].distance), (starts[own + 1] ?? pass.length) - at),
  );
  return words.inTurn(steps[0].number, steps[steps.length - 1].number, facts(...distances), passes.length);
}

/** "#3–5 Skirting: 2 of 1100, 1 of 700". */
function lengthsOf({ cut: words, length }: Wording, freed: CaptionedPiece[]): string {
  const alike = [...groupBy(freed, ({ piece }) => piece.length)];
  const numbers = freed.map(({ number }) => ({ first: number, last: number })).sort((a, b) => a.first - b.first);
  const counted = alike.map(([own, all]) => words.some(all.length, length(own)));
  return `#${spansOf(numbers)} ${freed[0].caption.name}: ${counted.join(', ')}`;
}

/** Gives a function that adds what a row frees to the running totals, and words them. */
function runningTotals(printout: Printout, { number, layout }: Run): (freed: CaptionedPiece[]) => FreedLengths[] {
  const [{ job, wording }, made] = [printout, new Map<string, number>()];
  const { cut: words, running } = wording;
  return (freed) =>
    [...groupBy(freed, ({ piece }) => piece.id)].flatMap(([id, own]) => {
      const bundle = bundlesOf(printout).get(id);
      if (!bundle) return [];
      const here = (made.get(id) ?? 0) + sum(own, ({ piece }) => piece.length);
      made.set(id, here);
      // A sheet that is cut several times cannot know which time this is.
      const total =
        layout.repeat > 1
          ? words.soFarOn(job.kind, running(here))
          : words.soFar(running((bundle.before.get(number) ?? 0) + here), running(bundle.piece.length));
      return { lengths: lengthsOf(wording, own), total, stay: own[0].stay };
    });
}

export function instruct(
  printout: Printout,
  run: Run,
  all: CutStep[],
  pieces: CaptionedPiece[],
  remnants: Caption[],
): Instruction[] {
  const [{ job, wording }, places, tally] = [printout, platePlaces(printout, all), runningTotals(printout, run)];
  // A roll's cuts each keep their row, which gives the place of a slitter's knife.
  const gathered = job.kind === 'roll' ? all : withStrips(job, run.layout, all);
  const rows = gathered.map((own) => ('passes' in own ? own.passes : [[own]]));
  const named = new Set(rows.map(([[{ number }]]) => places[number - 1].after));
  return rows.map((passes) => {
    const [[[step]], steps] = [passes, passes.flat()];
    const [{ distance, cut }, freed] = [step, steps.flatMap((own) => own.pieces.map((index) => pieces[index]))];
    return {
      ...{ step, steps, pieces: freed, lengths: tally(freed) },
      numbered: passes.flatMap((pass) => pass.filter(({ number }, at) => at === 0 || named.has(number))),
      plateSize: wording.size(job.kind, step.plate),
      platePlace: places[step.number - 1].name,
      setting: distance > 0 ? wording.length(distance) : wording.cut.shave(wording.length(distance + job.saw.kerf)),
      edge: (distance > 0 ? wording.cut.from : wording.cut.shaveFrom)[cut.axis],
      remark: step.stopped ? stopOf(wording, step) : steps.length > 1 ? turnsOf(wording, passes) : '',
      remnants: steps.flatMap((own) => own.remnants.map((index) => remnants[index])),
    };
  });
}
