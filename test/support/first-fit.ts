import { auto } from '../../src-main/engine/methods/auto.ts';
import { JobSearch } from '../../src-main/engine/search/job-search.ts';
import { workBudget } from './jobs.ts';

/** A solver for tests of the shop: the engine's first plan, at once and always the same. */
export const firstFit = async (job, { precedents }) => new JobSearch(job, { method: auto, seed: 1, precedents }).plan();

/** One that searches for as long as `effort.work` says when it is called. */
export const searching =
  (effort) =>
  async (job, { precedents }) => {
    const search = new JobSearch(job, { method: auto, seed: 1, precedents });
    await search.improve(workBudget(effort.work));
    return search.plan();
  };
