import type { Screen } from '../../src-main/domain/commands.ts';
import type { Backend } from '../backend/backend.svelte.ts';
import type { SaveQueue } from '../backend/save-queue.ts';
import type { Notices } from '../ui/notices.svelte.ts';

/** What each screen's state works with. */
export interface Services {
  backend: Backend;
  saves: SaveQueue;
  notices: Notices;
  /** The one on show. */
  screen: Screen | 'welcome';
}
