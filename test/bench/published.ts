import { parseJob } from '../../src-main/domain/job/job-file.ts';
import { range } from '../../src-main/domain/lists.ts';
import { choicesOf } from '../../src-main/domain/job/methods.ts';
import { findMethod } from '../../src-main/engine/methods/by-name.ts';
import { JobSearch } from '../../src-main/engine/search/job-search.ts';
import { cutgenClass, MNLPC_COSTS } from '../support/papers.ts';
import { inTurn, mean, realBudget, report, rounded } from './measure.ts';
import { solveClassicLp } from './rolls.ts';

const CLASSES = range(18).map((index) => index + 1);
const choices = (method, option) => new Map(choicesOf(method)).get(option);

/** Prints a row for each class and a column for each variant. */
async function byClass(title, variants, cellOf) {
  const rows = await inTurn(CLASSES, async (number) => [
    `class ${number}`,
    Object.fromEntries(
      await inTurn(Object.entries(variants), async ([name, variant]) => [name, await cellOf(number, variant)]),
    ),
  ]);
  console.log(title);
  console.table(Object.fromEntries(rows));
}

async function meansOf(files, request, keys) {
  const summaries = await inTurn(files, async (file) => {
    const job = parseJob(file);
    const search = new JobSearch(job, { method: findMethod(request, job), seed: 1 });
    await search.improve(realBudget(10));
    return search.plan().summary;
  });
  return keys.map((key) => rounded(mean(summaries.map((summary) => summary[key])), 1)).join(' / ');
}

export async function pricingRules(count) {
  const values = new Map();
  let spread = 0;
  const rules = Object.fromEntries(choices('residual-ffd', 'pricing').map((rule) => [rule, rule]));
  await byClass('Mean columns / seconds', rules, async (number, rule) => {
    const runs = await inTurn(cutgenClass(number, count), (job) => solveClassicLp(job, rule));
    if (!values.has(number)) values.set(number, runs);
    spread = Math.max(spread, ...runs.map(({ cost }, index) => Math.abs(cost / values.get(number)[index].cost - 1)));
    return `${rounded(mean(runs.map((run) => run.columns)), 1)} / ${rounded(mean(runs.map((run) => run.seconds)))}`;
  });
  report('Greatest difference in LP value between rules', spread * 1e6, 'ppm', { most: 10 });
}

export async function residualRounding(count) {
  const variants = ['ffd', 'greedy', 'round-up'].flatMap((name) => [
    [name, { name: `residual-${name}` }],
    [`${name}, reduced`, { name: `residual-${name}`, options: { reduction: 'factors' } }],
  ]);
  const cellOf = (number, request) => meansOf(cutgenClass(number, count), request, ['layouts', 'stockUsed']);
  await byClass('Mean layouts / rolls', Object.fromEntries(variants), cellOf);
}

export async function mnlpcVariants(count) {
  const variants = choices('mnlpc', 'pricing').map((pricing) => [pricing, { name: 'mnlpc', options: { pricing } }]);
  const cellOf = (number, request) =>
    meansOf(cutgenClass(number, count, MNLPC_COSTS), request, ['layouts', 'stockUsed', 'cost']);
  await byClass('Mean setups / rolls / cost', Object.fromEntries(variants), cellOf);
}
