import type { Edge } from '../../../domain/records/edges.ts';

/** Both are feminine, so whatever agrees with one agrees with the other. */
export const NOUN = { slab: 'chapa', roll: 'bobina' };
export const NAME = { slab: 'Chapa', roll: 'Bobina' };

export const EDGE_NAMES: Record<Edge, string> = { top: 'cima', right: 'direita', bottom: 'baixo', left: 'esquerda' };
