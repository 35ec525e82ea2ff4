import { createContext } from 'svelte';
import type { Memberships } from './order-sets.ts';

/** What the order form tells its cells of sets, which a row alone cannot. */
export interface SetEditing {
  memberships(): Memberships;
  open(lineId: string): void;
}

export const [useSetEditing, provideSetEditing] = createContext<SetEditing>();
