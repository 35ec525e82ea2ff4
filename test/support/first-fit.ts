import { auto } from '../../src-main/engine/methods/auto.ts';
import { JobSearch } from '../../src-main/engine/search/job-search.ts';
import { ERRANDS } from '../../src-main/shop/solver/errands.ts';
import { workBudget } from './jobs.ts';

/** A solver for tests of the shop: the engine's first plan, at once and always the same. */
export const firstFit = async (job, { precedents, pins }) =>
  new JobSearch(job, { method: auto, seed: 1, precedents, pins }).plan();

/** One that searches for as long as `effort.work` says when it is called. */
export const searching =
  (effort) =>
  async (job, { precedents, pins }) => {
    const search = new JobSearch(job, { method: auto, seed: 1, precedents, pins });
    await search.improve(workBudget(effort.work));
    return search.plan();
  };

/** Spares a test the start of a thread, and copies as sending to one does. */
export const runErrandHere = async (name, ...input) => structuredClone(ERRANDS[name](...structuredClone(input)));
