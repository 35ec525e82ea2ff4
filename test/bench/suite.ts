import { readFileSync } from 'node:fs';
import { groupBy } from '../../src-main/domain/lists.ts';
import { inTurn, mean, rounded, runCommand } from './measure.ts';

function summarise(runs) {
  const references = new Set(runs.flatMap((run) => Object.keys(run.reference ?? {})));
  const ratios = [...references].map((name) => {
    const logs = runs.filter((run) => run.reference?.[name]).map((run) => Math.log(run.cost / run.reference[name]));
    return [`cost / ${name}`, rounded(Math.exp(mean(logs)), 4)];
  });
  return {
    jobs: runs.length,
    cost: rounded(mean(runs.map((run) => run.cost))),
    layouts: rounded(mean(runs.map((run) => run.layouts))),
    yield: rounded(mean(runs.map((run) => run.yield)), 4),
    ...Object.fromEntries(ratios),
    proven: runs.filter((run) => run.status === 'optimal').length,
    seconds: rounded(mean(runs.map((run) => run.seconds))),
  };
}

/** Each line of the file is {name, group, time, job, reference}, where reference holds known costs by any names. */
export async function runSuite(path, flags) {
  const entries = readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const runs = await inTurn(entries, async (entry) => ({
    ...entry,
    ...(await runCommand(entry.job, entry.time ?? 10, { flags })),
  }));
  const groups = [...groupBy(runs, (run) => run.group ?? run.name), ['all', runs]];
  console.table(Object.fromEntries(groups.map(([name, own]) => [name, summarise(own)])));
}
