import { optionOf } from '../../../src-main/domain/job/choices.ts';
import { pieceOf, type Job, type Match } from '../../../src-main/domain/job/job.ts';
import { distinct } from '../../../src-main/domain/lists.ts';
import { costsOf, labelOfChoice, priceOfChange } from '../../../src-main/domain/plan/chosen-seams.ts';
import type { Before, NearMiss } from '../../../src-main/domain/plan/insight.ts';
import type { Layout } from '../../../src-main/domain/plan/plan.ts';
import { format, t } from '../../text/index.ts';
import { costWords, type Costing } from '../cost-words.ts';

/** What a plan's cost is made of, if seams are any of it. */
export function costSum(costing: Costing, job: Job, layouts: readonly Layout[]): string | undefined {
  const { stone, seams } = costsOf(job, layouts);
  if (seams === 0) return undefined;
  const setups = job.setupCost > 0 ? costWords(costing, job.setupCost * layouts.length) : undefined;
  return t.seams.costs(costWords(costing, stone), costWords(costing, seams), setups);
}

export const veinBreakWords = (job: Job, { pieces }: Match): string =>
  t.seams.veinBreak.between(pieces.map((id) => pieceOf(job, id).label));

/** "Kitchen, In one piece: 120.00 more than plan #3, 1 slab more". */
export function changeWords(
  costing: Costing,
  job: Job,
  layouts: readonly Layout[],
  before: Before,
): { what: string; price: string } {
  const [words, choice, { planId }] = [t.seams.change, job.choices[before.choice], before];
  const what = `${labelOfChoice(job, choice)}, ${before.option === null ? words.handedBack : choice.options[before.option].label}`;
  const price = priceOfChange(job, layouts, before);
  if (typeof price === 'string')
    return { what, price: words[price === 'places-less' ? 'placesLess' : 'placesMore'](planId) };
  const amount = costWords(costing, Math.abs(price.cost));
  const money = price.cost === 0 ? words.same(planId) : words[price.cost > 0 ? 'dearer' : 'cheaper'](amount, planId);
  return { what, price: price.whole === 0 ? money : `${money}, ${words.slabs(price.whole)}` };
}

export function nearMissWords(job: Job, miss: NearMiss): string {
  const [words, piece] = [t.seams.nearMiss, job.pieces[miss.piece]];
  const gain = 'slabs' in miss.gain ? words.slabs(miss.gain.slabs) : words.placed(miss.gain.placed);
  if (miss.change === 'seam') {
    const choice = optionOf(job, piece.id)?.choice;
    return `${words.seam(choice ? labelOfChoice(job, choice) : piece.label, miss.leg, format.lengthWithUnit(miss.at))}: ${gain}`;
  }
  const { by, from } = miss;
  const change =
    from === null
      ? words.trims(format.lengthWithUnit(by, 'fine'))
      : words.trim(format.lengthWithUnit(from - by, 'fine'), format.length(from, 'fine'));
  const isOnlyStone = distinct(job.pieces.map(({ material }) => material)).length === 1;
  return `${change}: ${gain}${isOnlyStone ? '' : ` (${piece.material})`}`;
}
