import { endOf, overlaps, type Box } from '../measures/geometry.ts';

/** The parts of some defects that lie in a remnant, measured from its own corner. */
export function defectsWithin(remnant: Box, defects: readonly Box[]): Box[] {
  return defects
    .filter((defect) => overlaps(remnant, defect))
    .map((defect) => {
      const [x, y] = [Math.max(defect.x, remnant.x), Math.max(defect.y, remnant.y)];
      return {
        x: x - remnant.x,
        y: y - remnant.y,
        length: Math.min(endOf(defect, 'x'), endOf(remnant, 'x')) - x,
        width: Math.min(endOf(defect, 'y'), endOf(remnant, 'y')) - y,
      };
    });
}
