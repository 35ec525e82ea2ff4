import { en } from './en/index.ts';
import { createFormat } from './format.ts';

export { read } from './read.ts';

/** A translation is another object of this type, so a missing message fails the type check. */
export type Catalogue = typeof en;

export const t: Catalogue = en;
export const format = createFormat(t.locale);
