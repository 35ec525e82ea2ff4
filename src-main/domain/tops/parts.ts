// The pieces and the matches that a top becomes, once it is divided one way.
import type { Cutout, Installed, Match } from '../job/job.ts';
import { greatest, groupBy } from '../lists.ts';
import { contains, endOf, type Box } from '../measures/geometry.ts';
import { EDGES, type Edge } from '../records/edges.ts';
import { matchOn } from '../records/line-sets.ts';
import { allowanceAt, edgeInPiece, grown, inPiece, placeOfBlank, shapeOfBlank, withAllowances } from './blank.ts';
import type { Blank, PieceShape, WorkedFace } from './blank.ts';
import { axisAcross, cutoutBox, faceOf, sidesOf, stripOn, type Face, type PlacedSide } from './plan-view.ts';
import { sectionsOf, type Border, type Section } from './sections.ts';
import type { Addition, Finish, LegName, SideName, SizedTop, TopRules, Way } from './top.ts';

/** `number` counts from 1 where there are several of the name, and is 0 otherwise. */
export type PartName = { number: number } & (
  { kind: 'top'; legs: LegName[] } | { kind: Addition['kind']; side: SideName }
);

export interface TopPart {
  /** Tells it from the other parts of its way. The ledger stores it, so its form must not change. */
  key: string;
  name: PartName;
  shape: PieceShape;
  place: Omit<Installed, 'top'>;
}

/** Its matches name parts by their keys. */
export interface DividedTop {
  parts: TopPart[];
  matches: Match[];
  /** Wanted, but along a notch, where no piece can lie in line with the top. */
  veinBreaks: Match[];
}

/** So that every leg's piece has its front at the bottom. */
const QUARTERS: Record<LegName, number> = { main: 0, left: 3, right: 1 };

const opposite = (edge: Edge): Edge => EDGES[(EDGES.indexOf(edge) + 2) % 4];

function between(left: number, top: number, right: number, bottom: number): Box {
  return { x: left, y: top, length: right - left, width: bottom - top };
}

/** The inside of an L or a U, and what lies beyond the shorter leg of a U. */
function notchesOf({ runs: [main, ...legs] }: Section, cut: Box, faces: WorkedFace[], rules: TopRules): Cutout[] {
  if (legs.length === 0) return [];
  const sawn = (run: Box): Box => withAllowances(run, faces, rules);
  const [left, right] = (['left', 'right'] as const).map((name) =>
    legs
      .filter(({ leg }) => leg === name)
      .map(sawn)
      .at(0),
  );
  const bottom = endOf(cut, 'y');
  const inside = between(left ? endOf(left, 'x') : cut.x, endOf(sawn(main), 'y'), right?.x ?? endOf(cut, 'x'), bottom);
  const beyond = [left, right].flatMap((leg) =>
    leg && endOf(leg, 'y') < bottom ? between(leg.x, endOf(leg, 'y'), endOf(leg, 'x'), bottom) : [],
  );
  return [inside, ...beyond].map((box) => ({ ...box, label: '', radius: 0, reuse: box === inside }));
}

function blankOfSection(top: SizedTop, section: Section, rules: TopRules): Blank {
  const [{ runs, borders }, [first]] = [section, section.runs];
  const finished = between(
    first.x,
    first.y,
    endOf(first, 'x'),
    greatest(runs, (run) => endOf(run, 'y')),
  );
  const faces = borders.map(({ side, ...face }): WorkedFace => ({ ...face, finish: side?.finish ?? { kind: 'seam' } }));
  const cut = withAllowances(finished, faces, rules);
  const covers = (box: Box): boolean =>
    contains(finished, box) && runs.some((run) => contains(run, { x: box.x, y: box.y, length: 1, width: 1 }));
  const holes = top.cutouts
    .map((cutout) => ({ ...cutoutBox(top, cutout), label: cutout.name, radius: cutout.radius, reuse: false }))
    .filter(covers);
  return {
    finished,
    cut,
    faces,
    cutouts: [...holes, ...notchesOf(section, cut, faces, rules)],
    quarters: QUARTERS[first.leg],
  };
}

/** The side that meets this one at an end, given as the way in which a strip's end there faces. */
function neighbourOf(sides: PlacedSide[], side: PlacedSide, end: Face): PlacedSide | undefined {
  return sides.find(
    (other) =>
      axisAcross(other.facing) === axisAcross(end.facing) &&
      other.at === end.at &&
      [other.from, other.to].includes(side.at),
  );
}

function finishOfEnd({ kind }: Addition, neighbour: PlacedSide | undefined): WorkedFace['finish'] {
  if (!neighbour) return { kind: 'seam' };
  if (neighbour.addition?.kind === kind) return { kind: kind === 'splash' ? 'raw' : 'mitred' };
  return { kind: neighbour.finish.kind === 'raw' ? 'raw' : 'polished' };
}

/** Folded flat, against the stretch of its side that one section has. */
function blankOfAddition(
  top: SizedTop,
  border: Border,
  side: PlacedSide,
  addition: Addition,
  of: Blank,
  rules: TopRules,
): Blank {
  const [finished, sides] = [stripOn(border, addition.height), sidesOf(top)];
  const lengthwise: Partial<Record<Edge, Finish['kind'] & ('raw' | 'polished' | 'mitred')>> = {
    [opposite(side.facing)]: addition.kind === 'splash' ? 'raw' : 'mitred',
    [side.facing]: addition.kind === 'waterfall' ? 'raw' : 'polished',
  };
  const neighbourAt = (edge: Edge): PlacedSide | undefined =>
    lengthwise[edge] ? undefined : neighbourOf(sides, side, faceOf(finished, edge));
  const faces = EDGES.map((edge): WorkedFace => {
    const kind = lengthwise[edge];
    return { ...faceOf(finished, edge), finish: kind ? { kind } : finishOfEnd(addition, neighbourAt(edge)) };
  });
  const cut = grown(finished, (edge) => {
    const face = faceOf(finished, edge);
    // Two strips that are cut round one corner of the top would run into each other if they stood out past it.
    const isHemmedIn = addition.matched && neighbourAt(edge)?.addition?.matched && neighbourAt(edge)?.facing === edge;
    return Math.min(allowanceAt(faces, face, rules), isHemmedIn ? allowanceAt(of.faces, face, rules) : Infinity);
  });
  // The vein runs along a splash or an apron, and down a leg.
  const isLengthwise = (axisAcross(side.facing) === 'y') === (addition.kind !== 'waterfall');
  return { finished, cut, faces, cutouts: [], quarters: addition.matched ? of.quarters : Number(!isLengthwise) };
}

function matchOf(section: Blank, strip: Blank, facing: Edge, keys: [section: string, strip: string]): Match {
  const [match, box] = [matchOn(edgeInPiece(section, facing), ...keys), inPiece(section, strip.cut)];
  const offset = match.along === 'length' ? box.y : box.x;
  return offset === 0 ? match : { ...match, offsets: match.pieces.map((key) => (key === keys[1] ? offset : 0)) };
}

type Unnumbered = { kind: 'top'; legs: LegName[] } | { kind: Addition['kind']; side: SideName };

const stemOf = (name: Unnumbered): string => `${name.kind}:${name.kind === 'top' ? name.legs.join('+') : name.side}`;

/** The top must have no problems: see `problemsOfTop`. Its own parts come first. */
export function divideTop(top: SizedTop, way: Way, rules: TopRules): DividedTop {
  const sections = sectionsOf(top, way).map((section) => {
    const name: Unnumbered = { kind: 'top', legs: section.runs.map(({ leg }) => leg) };
    return { name, section, blank: blankOfSection(top, section, rules) };
  });
  const strips = sections.flatMap((host) =>
    host.section.borders.flatMap((border) => {
      const { side } = border;
      if (!side?.addition) return [];
      const name: Unnumbered = { kind: side.addition.kind, side: side.name };
      const blank = blankOfAddition(top, border, side, side.addition, host.blank, rules);
      return { name, blank, host, border, isMatched: side.addition.matched };
    }),
  );
  const all: { name: Unnumbered; blank: Blank }[] = [...sections, ...strips];
  const namesakes = groupBy(all, ({ name }) => stemOf(name));
  const parts = all.map((own): TopPart => {
    const alike = namesakes.get(stemOf(own.name)) ?? [];
    const number = alike.length > 1 ? alike.indexOf(own) + 1 : 0;
    const [shape, place] = [shapeOfBlank(own.blank, rules), placeOfBlank(own.blank)];
    return { key: `${stemOf(own.name)}:${number}`, name: { ...own.name, number }, shape, place };
  });
  const divided: DividedTop = { parts, matches: [], veinBreaks: [] };
  for (const strip of strips.filter(({ isMatched }) => isMatched)) {
    const { host, border } = strip;
    const match = matchOf(host.blank, strip.blank, border.facing, [
      parts[all.indexOf(host)].key,
      parts[all.indexOf(strip)].key,
    ]);
    const isOutside = border.at === faceOf(host.blank.finished, border.facing).at;
    divided[isOutside ? 'matches' : 'veinBreaks'].push(match);
  }
  return divided;
}
