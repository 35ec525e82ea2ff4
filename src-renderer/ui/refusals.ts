import { createContext } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';

/** Why each number box of a form refuses its text, for the form to say where there is room. */
export type Refusals = SvelteMap<string, string>;

const [useRefusals, provide] = createContext<Refusals>();

export { useRefusals };
export const collectRefusals = (): Refusals => provide(new SvelteMap());
