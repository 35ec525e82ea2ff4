import type { FloorSlab } from '../../src-main/domain/records/floor.ts';
import { ROLL_WIDTH, type Kind } from '../../src-main/domain/job/job.ts';
import { stockQuantity } from '../../src-main/domain/records/yard.ts';
import type { CodeMatch } from '../../src-main/shop/api.ts';
import { toMetres } from '../text/format.ts';
import { format, t } from '../text/index.ts';

const MOST_PLANS = 3;

/** A fact that is empty is left out. */
export interface Description {
  title: string;
  facts: Partial<Record<keyof typeof t.app.codes.facts, string>>;
}

const placeOf = (kind: Kind, { number, planId }: FloorSlab): string =>
  t.app.codes.slabOfPlan(t.app.codes.what[kind], number, planId);

function describeStock({ row, kind, material, inYard, slabs }: CodeMatch & { what: 'stock' }): Description {
  const words = t.app.codes;
  const quantity = stockQuantity(row);
  const sides = kind === 'roll' ? [row.length] : [row.length, row.width];
  const plans = slabs.slice(0, MOST_PLANS).map((slab) => `${placeOf(kind, slab)}: ${words.slabStates[slab.state]}`);
  if (slabs.length > MOST_PLANS) plans.push(words.andMore(slabs.length - MOST_PLANS));
  return {
    title: `${words.what[row.remnant ? 'remnant' : kind]} ${row.code}`,
    facts: {
      size: sides.map((side) => (typeof side === 'number' ? format.length(side) : side)).join(' × '),
      material,
      lot: row.lot,
      location: inYard ? row.location : '',
      from: row.parent ?? '',
      plans: plans.join('\n'),
      state: inYard ? words.inYard(quantity === Infinity ? null : quantity, row.reserved) : words.gone,
    },
  };
}

export function describeMatch(match: CodeMatch): Description {
  if (match.what === 'stock') return describeStock(match);
  const words = t.app.codes;
  const { slab, size } = match;
  if (match.what === 'uncut-remnant') {
    const kind = size.width === ROLL_WIDTH ? 'roll' : 'slab';
    const facts = { size: format.size(kind, size), from: placeOf(kind, slab), state: words.remnantStates[slab.state] };
    return { title: words.what.remnant, facts };
  }
  // A piece that came whole out of a broken slab is cut like any other.
  const state = slab.broken.includes(match.placement) ? 'broken' : slab.state === 'broken' ? 'cut' : slab.state;
  const bundle =
    match.bundle && t.floor.bundle(match.bundle.lengths, format.extent('roll', toMetres(match.bundle.total)));
  return {
    title: `${words.what.piece}: ${match.label}`,
    facts: {
      size: [format.size(match.kind, size), bundle].filter(Boolean).join('\n'),
      material: match.material,
      order: match.order,
      station: String(match.station),
      from: placeOf(match.kind, slab),
      state: words.pieceStates[state],
    },
  };
}
