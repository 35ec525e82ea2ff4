// Where things lie on a top, from its back left corner.
import { sum } from '../lists.ts';
import { across, area, endOf, type Axis, type Box } from '../measures/geometry.ts';
import type { Edge } from '../records/edges.ts';
import {
  sideAt,
  cornerOf,
  returnsOf,
  SIDE_NAMES,
  type Finish,
  type LegName,
  type ReturnName,
  type Seam,
} from './top.ts';
import type { SideName, SizedTop, TopCutout, TopRules, TopSide, Way } from './top.ts';

/** A stretch of an edge that faces one way. `at` is across it, and `from` and `to` along it, in rising order. */
export interface Face {
  facing: Edge;
  at: number;
  from: number;
  to: number;
}

export interface PlacedSide extends Face, TopSide {
  name: SideName;
}

/** The axis on which a face's `at` lies. */
export const axisAcross = (facing: Edge): Axis => (facing === 'left' || facing === 'right' ? 'x' : 'y');
export const outwards = (facing: Edge): 1 | -1 => (facing === 'right' || facing === 'bottom' ? 1 : -1);

export function faceOf(box: Box, facing: Edge): Face {
  const axis = axisAcross(facing);
  const at = outwards(facing) > 0 ? endOf(box, axis) : box[axis];
  return { facing, at, from: box[across(axis)], to: endOf(box, across(axis)) };
}

/** The strip of this breadth that lies against a face, on its outside. */
export function stripOn({ facing, at, from, to }: Face, breadth: number): Box {
  const start = outwards(facing) > 0 ? at : at - breadth;
  return axisAcross(facing) === 'x'
    ? { x: start, y: from, length: breadth, width: to - from }
    : { x: from, y: start, length: to - from, width: breadth };
}

export const axisAlong = (leg: LegName): Axis => (leg === 'main' ? 'x' : 'y');

/** With its corners. A leg that the top lacks has no size. */
export function legBox(top: SizedTop, name: LegName): Box {
  const { length = 0, depth = 0 } = top[name] ?? {};
  if (name === 'main') return { x: 0, y: 0, length, width: depth };
  return { x: name === 'left' ? 0 : top.main.length - depth, y: 0, length: depth, width: length };
}

/** The sides that the top has, clockwise. One with an apron or a waterfall leg is mitred, whatever was chosen. */
export function sidesOf(top: SizedTop): PlacedSide[] {
  const [{ length, depth }, { left, right }] = [top.main, top];
  const [innerLeft, innerRight] = [left?.depth ?? 0, length - (right?.depth ?? 0)];
  const faces: Record<SideName, Face | undefined> = {
    back: { facing: 'top', at: 0, from: 0, to: length },
    right: { facing: 'right', at: length, from: 0, to: right?.length ?? depth },
    rightEnd: right && { facing: 'bottom', at: right.length, from: innerRight, to: length },
    rightFront: right && { facing: 'left', at: innerRight, from: depth, to: right.length },
    front: { facing: 'bottom', at: depth, from: innerLeft, to: innerRight },
    leftFront: left && { facing: 'right', at: innerLeft, from: depth, to: left.length },
    leftEnd: left && { facing: 'bottom', at: left.length, from: 0, to: innerLeft },
    left: { facing: 'left', at: 0, from: 0, to: left?.length ?? depth },
  };
  return SIDE_NAMES.flatMap((name) => {
    const [face, side] = [faces[name], sideAt(top, name)];
    const finish: Finish = side.addition && side.addition.kind !== 'splash' ? { kind: 'mitred' } : side.finish;
    return face ? { ...face, ...side, finish, name } : [];
  });
}

/** Finished, with its additions and without regard to its cut-outs. */
export const areaOfTop = (top: SizedTop): number =>
  area(legBox(top, 'main')) +
  sum(returnsOf(top), (leg) => Math.max(0, area(legBox(top, leg)) - top.main.depth * legBox(top, leg).length)) +
  sum(sidesOf(top), ({ from, to, addition }) => Math.max(0, to - from) * (addition?.height ?? 0));

export function allowanceFor(finish: Finish, rules: TopRules): number {
  if (finish.kind === 'profile') return (rules.profiles.find(({ name }) => name === finish.name) ?? finish).allowance;
  return { raw: 0, polished: rules.edgeAllowance, mitred: rules.mitreAllowance }[finish.kind];
}

export function cutoutBox(top: SizedTop, { leg, centre, setback, length, width }: TopCutout): Box {
  const [box, start] = [legBox(top, leg), centre - Math.floor(length / 2)];
  if (leg === 'main') return { x: start, y: box.width - setback - width, length, width };
  return { x: leg === 'left' ? box.length - setback - width : box.x + setback, y: start, length: width, width: length };
}

/** A box with no thickness. */
export function seamLine(top: SizedTop, { leg, at }: Seam): Box {
  const box = legBox(top, leg);
  return leg === 'main' ? { ...box, x: at, length: 0 } : { ...box, y: at, width: 0 };
}

/** The seam at a corner through which this leg runs. It crosses the other leg. */
export function cornerSeam(top: SizedTop, name: ReturnName, through: 'main' | 'return'): Seam {
  if (through === 'main') return { leg: name, at: top.main.depth };
  const box = legBox(top, name);
  return { leg: 'main', at: name === 'left' ? box.length : box.x };
}

/** Those at the corners first. */
export const seamsOf = (top: SizedTop, way: Way): Seam[] => [
  ...returnsOf(top).flatMap((name) => {
    const corner = cornerOf(way, name);
    return corner === 'whole' ? [] : cornerSeam(top, name, corner);
  }),
  ...way.seams,
];

/** What a leg has of its own along its axis, between the corners. A seam that is not at a corner lies inside that. */
export function freeSpan(top: SizedTop, leg: LegName): [from: number, to: number] {
  if (leg !== 'main') return [top.main.depth, top[leg]?.length ?? 0];
  return [top.left?.depth ?? 0, top.main.length - (top.right?.depth ?? 0)];
}

/** What a leg's parts cover along its axis, with each corner that it runs through or shares. */
export function spanOf(top: SizedTop, way: Way, leg: LegName): [from: number, to: number] {
  const [from, to] = freeSpan(top, leg);
  if (leg !== 'main') return [cornerOf(way, leg) === 'main' ? from : 0, to];
  return [cornerOf(way, 'left') === 'return' ? from : 0, cornerOf(way, 'right') === 'return' ? to : top.main.length];
}
