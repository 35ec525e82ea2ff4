import type { WorkedSide } from '../../domain/job/job.ts';
import type { Addition, SideName } from '../../domain/tops/top.ts';

/** What a top's parts and ways are called, on screen and on paper. Legs go by their letters. */
export const tops = {
  top: 'Top',
  additions: { splash: 'Splash', apron: 'Apron', waterfall: 'Waterfall leg' } satisfies Record<
    Addition['kind'],
    string
  >,
  sides: {
    back: 'back',
    front: 'front',
    left: 'left',
    right: 'right',
    leftFront: 'left front',
    rightFront: 'right front',
    leftEnd: 'left end',
    rightEnd: 'right end',
  } satisfies Record<SideName, string>,
  work: { polished: 'Polished', profile: 'Profile', mitred: 'Mitre', seam: 'Seam' } satisfies Record<
    WorkedSide['work'],
    string
  >,
  mitre: '45°, to the long point',
  inOnePiece: 'In one piece',
  runsThrough: (leg: string, other: string) => `${leg} runs through at ${other}`,
  legRunsThrough: (leg: string) => `Leg ${leg} runs through`,
  seamAt: (leg: string, at: string) => `Seam${leg && ` in ${leg}`} at ${at}`,
};
