import type { OrderLine } from '../../domain/records/order.ts';
import { PLAIN_TOP, type Addition, type Top, type TopCutout, type TopSide } from '../../domain/tops/top.ts';
import type { Translate } from '../../text/pt/example.ts';

/** Puts the example's words and millimetres as this shop would have typed them. */
export interface Manner {
  say: Translate;
  /** In inches it is rounded to this part of one. */
  measure(mm: number, step?: number): number;
}

type Hole = Omit<TopCutout, 'name' | 'kind' | 'leg'>;

/** An L with a sink and a hob, splashes along its walls and an apron along its front. Its seams are the planner's. */
export function kitchenTop({ say, measure }: Manner): Pick<OrderLine, 'top'> {
  const along = (kind: Addition['kind'], height: number): TopSide => ({
    finish: { kind: kind === 'splash' ? 'raw' : 'mitred' },
    addition: { kind, height: measure(height), matched: false },
  });
  const hole = (length: number, width: number, radius: number, centre: number, setback: number): Hole => ({
    ...{ length: measure(length), width: measure(width), radius: measure(radius, 1 / 4) },
    ...{ centre: measure(centre), setback: measure(setback) },
  });
  const [splash, apron, polished]: TopSide[] = [
    along('splash', 100),
    along('apron', 40),
    { finish: { kind: 'polished' } },
  ];
  const top: Top = {
    ...PLAIN_TOP,
    left: { length: measure(1700), depth: measure(650) },
    sides: { back: splash, left: splash, front: apron, leftFront: apron, right: polished, leftEnd: polished },
    cutouts: [
      { name: say('Sink'), kind: 'sink', leg: 'main', ...hole(700, 400, 60, 1650, 100) },
      { name: say('Hob'), kind: 'hob', leg: 'left', ...hole(560, 480, 10, 1200, 80) },
    ],
  };
  return { top };
}

export const skirtingByTheMetre = ({ measure }: Manner): Pick<OrderLine, 'amount'> => ({
  amount: { by: 'length', total: measure(18_000, 12), least: measure(600), extra: 5 },
});
