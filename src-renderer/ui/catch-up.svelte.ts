import { untrack } from 'svelte';
import type { Backend } from '../backend/backend.svelte.ts';

/** Loads when a screen opens and after a break in the connection, since events are not replayed. */
export function catchUp(backend: Backend, load: () => unknown): void {
  $effect(() => {
    if (backend.connection === 'open') untrack(load);
  });
}
