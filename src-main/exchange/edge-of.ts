import type { Edge } from '../domain/records/edges.ts';
import { endOf, slice, type Box } from '../domain/measures/geometry.ts';

/** The strip of a box along one of its edges. With no depth it is that edge's line. */
export function edgeOf(box: Box, edge: Edge, depth = 0): Box {
  const axis = edge === 'left' || edge === 'right' ? 'x' : 'y';
  const from = edge === 'left' || edge === 'top' ? box[axis] : endOf(box, axis) - depth;
  return slice(box, axis, from, from + depth);
}
