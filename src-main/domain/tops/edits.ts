// The changes that one press makes to a top.
import { overlaps } from '../measures/geometry.ts';
import type { Unit } from '../measures/units.ts';
import { EDGES, type Edge } from '../records/edges.ts';
import { grown } from './blank.ts';
import { cutoutBox, freeSpan } from './plan-view.ts';
import {
  sideAt,
  legsOf,
  PLAIN_TOP,
  returnsOf,
  SIDE_NAMES,
  type Addition,
  type CutoutModel,
  type Finish,
} from './top.ts';
import type { LegName, ReturnName, Seam, SideName, SizedTop, Stretch, Top, TopCutout, TopSide, Way } from './top.ts';
import { usualSize } from './usual.ts';
import { seamStepIn } from './ways.ts';

/** A shape, with an L's hand. */
export const FORMS = ['straight', 'left', 'right', 'U', 'island'] as const;
export type Form = (typeof FORMS)[number];

export function formOf(top: Top): Form {
  const returns = returnsOf(top);
  return returns.length > 1 ? 'U' : (returns.at(0) ?? (top.island ? 'island' : 'straight'));
}

const POLISHED: TopSide = { finish: { kind: 'polished' } };

const isBare = ({ finish, addition }: TopSide): boolean => finish.kind === 'raw' && !addition;

export const withSides = (top: Top, sides: Top['sides']): Top => ({ ...top, sides: { ...top.sides, ...sides } });

/** A straight top with these edges polished. */
export function topWithEdges(edges: readonly Edge[]): Top {
  const names = ['back', 'right', 'front', 'left'] as const;
  return { ...PLAIN_TOP, sides: Object.fromEntries(edges.map((edge) => [names[EDGES.indexOf(edge)], POLISHED])) };
}

/** Its back and front go on as the main leg's do, and the main leg's end becomes its own. */
function withReturn(top: Top, name: ReturnName, depth: number, unit: Unit): Top {
  const end = sideAt(top, name);
  return {
    ...withSides(top, {
      [name]: sideAt(top, 'back'),
      [`${name}Front`]: sideAt(top, 'front'),
      [`${name}End`]: isBare(end) ? POLISHED : end,
    }),
    [name]: { length: Math.max(usualSize('returnLength', unit), 2 * depth), depth },
  };
}

/** Gives everything on a leg to the one that `legFor` names, or drops it. */
function relegged(top: Top, legFor: (leg: LegName) => LegName | null): Top {
  const moved = <Own extends { leg: LegName }>(list: Own[]): Own[] =>
    list.flatMap((own) => {
      const leg = legFor(own.leg);
      return leg ? { ...own, leg } : [];
    });
  const corners = Object.entries(top.way?.corners ?? {}).flatMap(([name, corner]) => {
    const leg = legFor(name as ReturnName);
    return leg ? [[leg, corner] as const] : [];
  });
  const way = top.way && { corners: Object.fromEntries(corners), seams: moved(top.way.seams) };
  return { ...top, way, cutouts: moved(top.cutouts), avoid: moved(top.avoid) };
}

function withoutReturn(top: Top, name: ReturnName): Top {
  const kept = SIDE_NAMES.filter((side) => !side.startsWith(name) && top.sides[side]);
  const sides = {
    ...Object.fromEntries(kept.map((side) => [side, top.sides[side]])),
    [name]: sideAt(top, `${name}End`),
  };
  return { ...relegged(top, (leg) => (leg === name ? null : leg)), sides, [name]: undefined };
}

function otherHanded(top: Top): Top {
  const flipped = (name: string): string => name.replace(/left|right/, (hand) => (hand === 'left' ? 'right' : 'left'));
  const sides = Object.fromEntries(Object.entries(top.sides).map(([name, side]) => [flipped(name), side]));
  return { ...relegged(top, (leg) => flipped(leg) as LegName), sides, left: top.right, right: top.left };
}

/** An L that changes hands keeps its leg, with all that is on it. An island is polished wherever it was raw. */
export function inForm(top: Top, form: Form, depth: number, unit: Unit): Top {
  if (formOf(top) === form) return top;
  if (returnsOf(top).length === 1 && (form === 'left' || form === 'right')) return otherHanded(top);
  let made: Top = { ...top, island: form === 'island' };
  for (const name of ['left', 'right'] as const) {
    const isWanted = form === 'U' || form === name;
    if (isWanted !== !!top[name]) made = isWanted ? withReturn(made, name, depth, unit) : withoutReturn(made, name);
  }
  if (form !== 'island') return made;
  const bare = (['back', 'right', 'front', 'left'] as const).filter((name) => isBare(sideAt(made, name)));
  return withSides(made, Object.fromEntries(bare.map((name) => [name, POLISHED])));
}

/** A second press takes it off again. */
export function toggleAddition(top: Top, name: SideName, kind: Addition['kind'], unit: Unit): Top {
  const { finish, addition } = sideAt(top, name);
  if (addition?.kind === kind) return withSides(top, { [name]: { finish } });
  const like = Object.values(top.sides).find((side) => side.addition?.kind === kind)?.addition;
  const added = like ?? { kind, height: usualSize(kind, unit), matched: false };
  return withSides(top, { [name]: { finish, addition: added } });
}

/** An apron or a waterfall leg needs its mitre, so any other finish takes it off. */
export function withFinish(top: Top, name: SideName, finish: Finish): Top {
  const { addition } = sideAt(top, name);
  const stays = addition && (addition.kind === 'splash' || finish.kind === 'mitred');
  return withSides(top, { [name]: { finish, ...(stays && { addition }) } });
}

const rounded = (length: number, unit: Unit): number => Math.round(length / seamStepIn(unit)) * seamStepIn(unit);

/** Of a leg, in the order in which they are tried. On a straight top a sink in the middle would leave a hob no room. */
const SHARES = { usual: [0.5, 0.25, 0.75], sideBySide: [0.3, 0.75, 0.5] };

function likelyPlaces(top: SizedTop, unit: Unit, shares = SHARES.usual): Seam[] {
  return shares.flatMap((share) =>
    legsOf(top).map((leg) => {
      const [from, to] = freeSpan(top, leg);
      return { leg, at: Math.max(0, rounded(from + share * (to - from), unit)) };
    }),
  );
}

const isTapOf = (sink: TopCutout, own: TopCutout): boolean =>
  sink.kind === 'sink' && own.kind === 'tap' && own.leg === sink.leg && own.centre === sink.centre;

/** Clear of the others where it can be. A tap hole goes behind a sink that has none. */
export function placedCutout(top: SizedTop, model: CutoutModel, unit: Unit): TopCutout {
  const spare = (leg: LegName): number => Math.max(0, (top[leg]?.depth ?? 0) - model.width);
  const sink = top.cutouts.findLast((own) => own.kind === 'sink' && !top.cutouts.some((tap) => isTapOf(own, tap)));
  if (model.kind === 'tap' && sink) {
    const setback = rounded((sink.setback + sink.width + spare(sink.leg)) / 2, unit);
    return { ...model, leg: sink.leg, centre: sink.centre, setback };
  }
  const margin = usualSize('sinkSetback', unit);
  const placed = ({ leg, at: centre }: Seam): TopCutout => {
    const setback = Math.min(model.kind === 'sink' ? margin : Infinity, rounded(spare(leg) / 2, unit));
    return { ...model, leg, centre, setback };
  };
  const taken = top.cutouts.map((own) => grown(cutoutBox(top, own), () => margin));
  const isClear = (own: TopCutout): boolean =>
    Math.min(own.centre, (top[own.leg]?.length ?? 0) - own.centre) >= own.length / 2 + margin &&
    !taken.some((box) => overlaps(box, cutoutBox(top, own)));
  const places = likelyPlaces(top, unit, returnsOf(top).length > 0 ? SHARES.usual : SHARES.sideBySide);
  return places.map(placed).find(isClear) ?? placed(likelyPlaces(top, unit)[0]);
}

/** A tap hole that is in line with a sink moves with it. */
export function withCutout(cutouts: TopCutout[], index: number, cutout: TopCutout): TopCutout[] {
  const { leg, centre } = cutout;
  return cutouts.map((own) => (isTapOf(cutouts[index], own) ? { ...own, leg, centre } : own)).with(index, cutout);
}

/** Where no seam or cut-out is yet, if there is such a place. */
export function nextSeam(top: SizedTop, way: Way, unit: Unit): Seam {
  const places = likelyPlaces(top, unit);
  const isFree = ({ leg, at }: Seam): boolean =>
    !way.seams.some((own) => own.leg === leg && own.at === at) &&
    !top.cutouts.some((own) => own.leg === leg && Math.abs(own.centre - at) < own.length / 2);
  return places.find(isFree) ?? places[0];
}

/** Beside the sink, where a dishwasher usually stands. */
export function nextStretch(top: SizedTop, unit: Unit): Stretch {
  const sink = top.cutouts.find(({ kind }) => kind === 'sink');
  const from = sink ? rounded(sink.centre + sink.length / 2, unit) : freeSpan(top, 'main')[0];
  return { leg: sink?.leg ?? 'main', from, to: from + usualSize('stretch', unit) };
}
