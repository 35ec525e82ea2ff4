import { parseJob, toJobFile } from '../../src-main/domain/job/job-file.ts';
import { fromMm } from '../../src-main/domain/measures/length.ts';
import { DEFAULT_SETTINGS } from '../../src-main/domain/records/settings.ts';
import { divideTop } from '../../src-main/domain/tops/parts.ts';
import { countSeams, PLAIN_TOP } from '../../src-main/domain/tops/top.ts';
import { SEAM_STEPS, waysOf } from '../../src-main/domain/tops/ways.ts';
import { Random } from '../../src-main/engine/model/random.ts';
import { slabJob } from '../support/jobs.ts';
import { yardOf } from './shop-orders.ts';

const SEAM_COST = 80;
const ROOM = { spaces: [{ length: fromMm(2820), width: fromMm(1720) }], turns: true, step: SEAM_STEPS.metric };
const strip = (kind, height) => ({
  finish: { kind: 'raw' },
  addition: { kind, height: fromMm(height), matched: false },
});
const [SPLASH, APRON, POLISHED] = [strip('splash', 100), strip('apron', 40), { finish: { kind: 'polished' } }];

/** An L, or now and then a U, with a sink, splashes and aprons. */
function topOf(cm, isU) {
  const [depth, length] = [fromMm(cm(60, 65)), fromMm(isU ? cm(280, 380) : cm(220, 340))];
  const sink = { name: 'Sink', kind: 'sink', length: fromMm(700), width: fromMm(400), radius: fromMm(60) };
  return {
    ...PLAIN_TOP,
    main: { length, depth },
    left: { length: fromMm(cm(130, 220)), depth },
    ...(isU && { right: { length: fromMm(cm(130, 200)), depth } }),
    sides: {
      back: SPLASH,
      left: SPLASH,
      right: isU ? SPLASH : POLISHED,
      front: APRON,
      leftFront: APRON,
      leftEnd: POLISHED,
    },
    cutouts: [{ ...sink, leg: 'main', centre: depth + fromMm(cm(55, 90)), setback: fromMm(100) }],
  };
}

/**
 * Made-up kitchens as the app would hand them to the planner, each with sills and skirting, at three stations. As
 * rectangles, each has the fewest seams that need no notch, and its skirting is in lengths of 1000.
 */
export function kitchenJob({ count, seed = 1, yard = false, asRectangles = false }) {
  const random = new Random(seed);
  const cm = (low, high) => 10 * Math.round(random.between(low, high));
  const stock = yard ? yardOf(2 * count + 2, random) : [{ length: 2900, width: 1800, cost: 1500 }];
  const rest = { saw: { kerf: 5, trim: 15, stages: 3 }, stations: 3, minRemnant: { length: 600, width: 200 } };
  const others = Array.from({ length: count }, (_, order) => {
    const metres = cm(8, 24) / 10;
    const skirting = asRectangles
      ? { length: 1000, quantity: metres }
      : { length: 1000 * metres, lengths: { least: 600, most: 1200 } };
    return [
      { ...skirting, width: 70 },
      { length: cm(80, 160), width: cm(15, 25), quantity: 2 },
    ].map((piece) => ({ ...piece, stack: `${order}` }));
  });
  const job = parseJob(slabJob(stock, others.flat(), rest));
  const [model, pieces] = [{ ...job.pieces[1], quantity: 1 }, [...job.pieces]];
  const choices = others.map((_, order) => {
    const top = topOf(cm, order % 4 === 3);
    const all = waysOf(top, DEFAULT_SETTINGS, ROOM);
    const ways = asRectangles ? [all.find(({ corners }) => !Object.values(corners).includes('whole'))] : all;
    const options = ways.map((way, number) => {
      const parts = divideTop(top, way, DEFAULT_SETTINGS).parts;
      const own = parts.map(({ key, shape }) => ({
        ...model,
        ...shape,
        id: `${order}.${number} ${key}`,
        stack: `${order}`,
      }));
      pieces.push(...own);
      return {
        label: '',
        pieces: own.map(({ id }) => id),
        seams: countSeams(top, way),
        cost: SEAM_COST * countSeams(top, way),
      };
    });
    return { id: `top ${order}`, options };
  });
  return toJobFile({ ...job, pieces, choices });
}
