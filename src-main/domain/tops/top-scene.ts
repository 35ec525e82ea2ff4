// One dimensioned drawing of a top, which the editor and the shop drawing only paint. It has no words of its own.
import { Projection } from '../drawing/projection.ts';
import type { Rect } from '../drawing/rect.ts';
import { greatest } from '../lists.ts';
import { endOf, slice, type Box, type Point } from '../measures/geometry.ts';
import { EDGES, type Edge } from '../records/edges.ts';
import { grown } from './blank.ts';
import { FRONTS, innerDimensions, letterPlaces, outerDimensions } from './dimensions.ts';
import type { InnerDimension, OuterDimension } from './dimensions.ts';
import { axisAcross, axisAlong, cutoutBox, faceOf, legBox, outwards, seamLine, seamsOf } from './plan-view.ts';
import { sidesOf, stripOn, type Face, type PlacedSide } from './plan-view.ts';
import { legsOf, letterOf, type Seam, type SizedTop, type TopCutout, type Way } from './top.ts';

export type Line = [Point, Point];

/** Where one line of text stands: the point is halfway up it. `turned` text reads from the bottom to the top. */
export interface Spot extends Point {
  anchor: 'start' | 'middle' | 'end';
  turned: boolean;
}

export interface SceneSide extends Pick<PlacedSide, 'name' | 'facing' | 'finish' | 'addition'> {
  /** Finished, in the stone's lengths. */
  length: number;
  /** The stone lies to its left. */
  line: Line;
  /** Its addition, folded flat. */
  strip: Rect | null;
  /** Outside the side and its addition, for a note as long as `line`. */
  note: Spot;
}

export interface SceneDimension {
  of: OuterDimension['of'] | InnerDimension['of'];
  /** In the stone's lengths. */
  value: number;
  /** It takes a tick at each end. */
  line: Line;
  /** Thin lines that lead to it from what it measures. */
  leaders: Line[];
  label: Spot;
}

/** In pixels or points, and in the order of painting. */
export interface TopScene {
  /** Pixels or points to one of the stone's lengths. */
  scale: number;
  outline: Point[];
  /** Where the planner puts no seam. */
  stretches: Rect[];
  sides: SceneSide[];
  /** In the top's order. `rounding` is the radius as drawn. */
  cutouts: { cutout: TopCutout; rect: Rect; rounding: number }[];
  seams: { seam: Seam; line: Line }[];
  /** None on a top that has only the one leg. */
  letters: { letter: string; at: Spot }[];
  dimensions: SceneDimension[];
}

/** In heights of the text: how far out a side's note lies, and the nearest dimension, and each from the last. */
const SPACING = { note: 1.1, first: 2.6, tier: 1.6, label: 0.7 };

function lineOf({ facing, at, from, to }: Face): Line {
  const [start, end] = facing === 'bottom' || facing === 'left' ? [from, to] : [to, from];
  const point = (along: number): Point => (axisAcross(facing) === 'x' ? { x: at, y: along } : { x: along, y: at });
  return [point(start), point(end)];
}

const diagonal = (box: Box): Line => [
  { x: box.x, y: box.y },
  { x: endOf(box, 'x'), y: endOf(box, 'y') },
];
const middle = ([a, b]: Line): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

function moved(point: Point, facing: Edge, by: number): Point {
  const axis = axisAcross(facing);
  return { ...point, [axis]: point[axis] + outwards(facing) * by };
}

/** The far edge of a side's addition, or the side itself. */
const rimOf = (side: PlacedSide): Face => faceOf(stripOn(side, side.addition?.height ?? 0), side.facing);

function boundsOf(sides: PlacedSide[]): Box {
  const rims = sides.map(rimOf);
  const reach = (edge: Edge): number => greatest(rims, ({ facing, at }) => (facing === edge ? outwards(edge) * at : 0));
  return grown({ x: 0, y: 0, length: 0, width: 0 }, reach);
}

class Sheet {
  readonly scale: number;
  readonly view: Projection;
  private readonly text: number;

  constructor(bounds: Box, room: Rect, margins: number[], text: number) {
    const [top, right, bottom, left] = margins.map((margin) => margin * text);
    const [width, height] = [Math.max(1, room.width - left - right), Math.max(1, room.height - top - bottom)];
    [this.scale, this.text] = [Math.min(width / bounds.length, height / bounds.width), text];
    const size = { width: bounds.length * this.scale, height: bounds.width * this.scale };
    const corner = { x: room.x + left + (width - size.width) / 2, y: room.y + top + (height - size.height) / 2 };
    this.view = new Projection(bounds, { ...corner, ...size });
  }

  line([from, to]: Line): Line {
    return [this.view.point(from), this.view.point(to)];
  }

  private spot(point: Point, facing: Edge, out: number, anchor: Spot['anchor'] = 'middle'): Spot {
    return { ...moved(point, facing, out * this.text), anchor, turned: axisAcross(facing) === 'x' };
  }

  side(side: PlacedSide): SceneSide {
    const { name, facing, finish, addition } = side;
    return {
      ...{ name, facing, finish, addition, length: side.to - side.from },
      line: this.line(lineOf(side)),
      strip: addition ? this.view.rect(stripOn(side, addition.height)) : null,
      note: this.spot(middle(this.line(lineOf(rimOf(side)))), facing, SPACING.note),
    };
  }

  outer({ of, from, to, tier }: OuterDimension, side: PlacedSide): SceneDimension {
    const [{ facing }, out] = [side, SPACING.first + tier * SPACING.tier];
    const feet = this.line(diagonal(stripOn({ ...rimOf(side), from, to }, 0)));
    const [start, end] = feet.map((foot) => moved(foot, facing, out * this.text));
    // A position is written at its own end of the line, which it may share with others.
    const isPosition = (of === 'centre' || of === 'seam') && (to - from) * this.scale > 5 * this.text;
    const isTurned = axisAcross(facing) === 'x';
    const label = isPosition
      ? this.spot(
          moved(end, isTurned ? 'top' : 'left', this.text / 2),
          facing,
          SPACING.label,
          isTurned ? 'start' : 'end',
        )
      : this.spot(middle([start, end]), facing, SPACING.label);
    const leaders = [start, end].map((point): Line => {
      return [moved(point, facing, (2 * SPACING.note - 0.2 - out) * this.text), moved(point, facing, this.text / 3)];
    });
    return { of, value: to - from, line: [start, end], leaders, label };
  }

  inner({ of, leg, line: box, beside, hole }: InnerDimension): SceneDimension {
    const [line, front, value] = [this.line(diagonal(box)), FRONTS[leg], box.length + box.width];
    // The end that is not on the top's edge.
    const end = outwards(front) > 0 === (of === 'setback') ? 0 : 1;
    const leaders = beside ? [this.line([diagonal(beside)[end], diagonal(box)[end]])] : [];
    const [turned, room] = [leg !== 'main', 1.5 * this.text];
    const isInHole = hole && value * this.scale < room && Math.min(hole.length, hole.width) * this.scale > 2 * room;
    const aside = of === 'depth' ? 'left' : turned ? 'top' : 'right';
    const label: Spot = isInHole
      ? this.spot(line[end], front, -SPACING.label)
      : { ...moved(middle(line), aside, this.text / 3), anchor: aside === 'left' ? 'end' : 'start', turned };
    return { of, value, line, leaders, label };
  }
}

/**
 * A top as large as `room` allows, with the seams of `way` if there is one. `text` is the height of the painter's
 * lettering. Its legs must be long enough (see `problemsOfTop`); a cut-out or a seam is drawn wherever it lies.
 */
export function topScene(top: SizedTop, way: Way | null, room: Rect, text: number): TopScene {
  const sides = sidesOf(top);
  const outer = outerDimensions(top, way).flatMap((own) =>
    sides.filter(({ name }) => name === own.side).map((side) => ({ own, side })),
  );
  const margins = EDGES.map((edge) => {
    const tiers = greatest(outer, ({ own, side }) => (side.facing === edge ? own.tier + 1 : 0));
    return tiers > 0 ? SPACING.first + tiers * SPACING.tier : 2 * SPACING.note;
  });
  const sheet = new Sheet(boundsOf(sides), room, margins, text);
  const { scale, view } = sheet;
  const drawn = sides.map((side) => sheet.side(side));
  return {
    scale,
    outline: drawn.map(({ line }) => line[0]).reverse(),
    stretches: top.avoid.map(({ leg, from, to }) => {
      const ends = [from, to].map((at) => Math.min(at, top[leg]?.length ?? 0));
      return view.rect(slice(legBox(top, leg), axisAlong(leg), Math.min(...ends), Math.max(...ends)));
    }),
    sides: drawn,
    cutouts: top.cutouts.map((cutout) => {
      return { cutout, rect: view.rect(cutoutBox(top, cutout)), rounding: cutout.radius * scale };
    }),
    seams: (way ? seamsOf(top, way) : []).map((seam) => ({ seam, line: sheet.line(diagonal(seamLine(top, seam))) })),
    letters: (legsOf(top).length > 1 ? letterPlaces(top, way) : []).map(({ leg, point }) => ({
      letter: letterOf(top, leg),
      at: { ...view.point(point), anchor: 'middle', turned: false },
    })),
    dimensions: [
      ...outer.map(({ own, side }) => sheet.outer(own, side)),
      ...innerDimensions(top).map((own) => sheet.inner(own)),
    ],
  };
}
