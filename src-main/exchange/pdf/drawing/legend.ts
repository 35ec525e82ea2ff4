import { sampleOf } from '../../../domain/drawing/projection.ts';
import { legendOf, type Role, type Shape } from '../../../domain/drawing/scene.ts';
import { trimsOf } from '../../../domain/job/job.ts';
import type { Wording } from '../../../text/paper.ts';
import type { CutSheet } from '../cut-sheet.ts';
import type { Block, Pages } from '../pages.ts';
import { STYLES } from './styles.ts';

const LINE = 14;
const FONT = { size: 9 };
/** The last words are set smaller to share a line, but only so far. */
const MOST_SHRINKING = 0.85;

function namesOf({ drawing: words, tops }: Wording, { stock }: CutSheet): Partial<Record<Role, string>> {
  return {
    usable: words.waste,
    stock: Object.values(trimsOf(stock)).some((trim) => trim > 0) ? words.trim : '',
    outside: words.outside,
    remnant: words.remnant,
    defect: words.defect,
    cutout: words.cutout,
    edge: words.finished,
    mitre: words.mitre(tops.mitre),
    seam: tops.work.seam,
    stopped: words.stopped,
  };
}

/** Names the patterns that a layout shows, and says how a distance is measured, in as many lines as that takes. */
export function legend({ pen, left, right }: Pages, cutSheet: CutSheet): Block {
  const { measure } = pen.wording.cut;
  let [end, line] = [left, 0];
  function take(width: number): { x: number; y: number } {
    if (end + width > right) [end, line] = [left, line + 1];
    end += width;
    return { x: end - width, y: LINE * (line + 0.5) };
  }
  const entries = legendOf(cutSheet.scene, namesOf(pen.wording, cutSheet)).map((entry) => ({
    ...entry,
    ...take(28 + pen.widthOf(entry.name, FONT)),
  }));
  const last = take(MOST_SHRINKING * pen.widthOf(measure, FONT));
  const drawSample = (shape: Shape, x: number, y: number): void => {
    if (shape.role === 'stopped') {
      const points = [x, x + 16].map((own) => ({ x: own, y }));
      const rect = { x, y: y - 5, width: 32, height: 10 };
      STYLES.stopped(pen, { ...shape, points, rect, room: rect, thickness: 0.8 });
    } else for (const own of sampleOf(shape, { x, y: y - 5, width: 16, height: 10 })) STYLES[own.role](pen, own);
  };
  return {
    height: LINE * (line + 1),
    draw(top) {
      for (const { name, shape, x, y } of entries) {
        drawSample(shape, x, top + y);
        pen.text(name, x + 20, top + y, FONT);
      }
      pen.text(measure, right, top + last.y, { ...FONT, align: 'right', maxWidth: right - last.x });
    },
  };
}
