import type { SceneWords } from '../domain/drawing/scene.ts';
import type { Printout, Run } from './printout.ts';

/** The captions of a run's drawing, on paper and in a file. */
export function sceneWords(printout: Printout, run: Run): SceneWords {
  const { job, wording } = printout;
  return {
    size: (size) => wording.size(job.kind, size),
    number: wording.pieceNumber,
    finished: wording.cut.finished,
    pieceNote: ({ stay }) => wording.station(stay.station),
    remnant: wording.drawing.remnant,
    remnantNote: (index) => printout.codes('remnant', run, index),
  };
}
