import { z } from 'zod';
import type { PlansApi } from '../api.ts';
import { found } from '../failure.ts';
import type { HandlerTable } from '../handlers.ts';
import * as schemas from '../schemas.ts';
import type { Session } from '../session.ts';
import { findChanges } from './changes.ts';
import { reorderLayouts } from './editing.ts';
import { deletePlan, draftOf } from './stored-plans.ts';

const { byId, nothing } = schemas;
const index = z.int().min(0);
const replanRequest = byId.extend({ seams: z.object({ choice: index, option: index.nullable() }).optional() });

export function planningHandlers({ store, planner }: Session): Pick<HandlerTable, keyof PlansApi> {
  const { plans } = store;
  return {
    'planning.start': [schemas.planRequest, (input) => planner.start(input)],
    'planning.replan': [replanRequest, ({ id, seams }) => planner.replan(draftOf(store, id), seams)],
    'planning.stop': [nothing, async () => void (await planner.stop())],
    'planning.current': [nothing, () => planner.current()],
    'planning.unstored': [nothing, () => planner.unstored.count],
    'planning.store': [nothing, () => planner.unstored.store(), 'plans'],

    'plans.list': [nothing, () => plans.search({}).rows],
    'plans.search': [schemas.planQuery, (query) => plans.search(query)],
    'plans.get': [byId, ({ id }) => planner.describe(found('plan', plans.get(id)))],
    'plans.changes': [byId, ({ id }) => findChanges(store, found('plan', plans.get(id)))],
    'plans.reorder': [schemas.layoutOrder, (input) => reorderLayouts(store, input), 'plans'],
    'plans.findLimitCost': [byId, ({ id }) => planner.findLimitCost(found('plan', plans.get(id)))],
    'plans.compare': [byId, ({ id }) => planner.compare(draftOf(store, id))],
    'plans.comparison': [nothing, () => planner.comparer.current()],
    'plans.stopComparing': [nothing, () => void planner.context.queue.cancel('comparing')],
    'plans.adopt': [schemas.choice, ({ id, index }) => planner.comparer.adopt(id, index), 'plans'],
    'plans.delete': [byId, ({ id }) => void deletePlan(store, id), 'plans'],
    'plans.restore': [byId, ({ id }) => void found('plan', plans.setDeleted(id, false)), 'plans'],
  };
}
