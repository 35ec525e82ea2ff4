import { auto } from '../../src-main/engine/methods/auto.ts';
import { Planner } from '../../src-main/engine/planner.ts';

/** A solver for tests of the shop: the engine's first plan, at once and always the same. */
export const firstFit = async (job, { precedents }) => new Planner(job, { method: auto, seed: 1, precedents }).plan();
