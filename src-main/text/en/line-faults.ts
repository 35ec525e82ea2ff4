import type { LineFault } from '../../domain/records/line-faults.ts';

type Facts = Record<'leg' | 'cutout' | 'other' | 'at' | 'most', string>;

export const lineFaults = {
  /** Follows the word "cut-out". */
  cutout: (name: string, number: number): string => (name ? `${number} (${name})` : `${number}`),
  causes({ leg, cutout, other, at, most }: Facts): Record<LineFault['cause'], string> {
    const seam = `The seam at ${at}${leg && ` in leg ${leg}`}`;
    return {
      'leg-too-short': `Leg ${leg} is no longer than its corner`,
      'no-place-for-seam': `${leg ? `Leg ${leg}` : 'The top'} needs a seam to fit the stock, and there is no place where one may go. Fix the seams yourself, or avoid fewer stretches`,
      'cutout-outside': `Cut-out ${cutout} lies outside the top`,
      'cutout-radius': `The corner radius of cut-out ${cutout} is more than half its shorter side`,
      'cutouts-overlap': `Cut-out ${cutout} overlaps cut-out ${other}`,
      'seam-outside': `${seam} lies past the end or in a corner`,
      'seam-twice': `${seam} is there twice`,
      'seam-through-cutout': `${seam} runs through cut-out ${cutout}`,
      'top-on-roll': 'A top cannot be cut from a roll',
      'area-on-roll': 'Pieces of a roll cannot be ordered by area',
      'top-with-amount': 'A top cannot be ordered by the metre or by area',
      'too-many-tops': `A row makes up to ${most} tops alike. Spread them over more rows`,
      'too-many-pieces': `That area takes over ${most} pieces. Check the size`,
      'too-many-metres': `A row takes up to ${most} m, with its extra. Spread it over more rows`,
      'least-over-most': 'The shortest length is more than the longest',
      'top-in-set':
        'A top cannot be in a vein-matched set of rows. Match its splashes, aprons and legs in the top itself',
      'metres-in-set': 'A row by the metre cannot be in a vein-matched set',
    };
  },
};
