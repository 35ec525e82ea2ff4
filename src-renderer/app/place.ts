import { z } from 'zod';
import { SCREENS } from '../../src-main/domain/commands.ts';
import { PROGRESS } from '../../src-main/domain/records/progress.ts';
import { RELEASED_STATES } from '../history/plan-query.ts';

/** In the session's storage, which is one window's own and outlasts a reload but not the window. */
const KEY = 'slabline.place';

const id = z.number().int().positive();
const opened = z.object({
  order: id.optional(),
  material: id.optional(),
  finder: z.enum(['search', 'fit']).nullish(),
  plan: id.optional(),
  run: z.string().optional(),
  ticked: z.array(id).optional(),
  layoutOnShow: z.object({ plan: id, layout: z.number().int().min(0) }).optional(),
  pastPlan: id.optional(),
  settingsSection: z.enum(['shop', 'tops', 'backups']),
});
const searches = z.object({
  orders: z.object({
    text: z.string(),
    progress: z.array(z.enum(PROGRESS)).optional(),
    offset: z.number().int().min(0),
  }),
  history: z.object({ text: z.string(), state: z.enum([...RELEASED_STATES, '']), from: z.string(), until: z.string() }),
});
const place = z.object({
  screen: z.enum(SCREENS),
  historyView: z.enum(['plans', 'yield']),
  /** Names the data in which the ids of `opened` hold. After a restore they may be other records'. */
  dataId: z.string().optional(),
  opened,
  searches,
});

/** Where the user is: the screen, and what is open and searched for on each. */
export type Place = z.infer<typeof place>;

export const keepPlace = (now: Place): void => sessionStorage.setItem(KEY, JSON.stringify(now));

/** None in a new window, or if what is kept cannot be read, as after an update. */
export function keptPlace(): Place | undefined {
  try {
    return place.parse(JSON.parse(sessionStorage.getItem(KEY) ?? ''));
  } catch {
    return undefined;
  }
}
