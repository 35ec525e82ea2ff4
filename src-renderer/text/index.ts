import { SvelteMap } from 'svelte/reactivity';
import { DECIMAL_MARK, type Language } from '../../src-main/domain/language.ts';
import type { Notation, Unit } from '../../src-main/domain/measures/units.ts';
import { CATALOGUES, type Catalogue } from '../../src-main/text/screens.ts';
import { createFormat, type Format } from './format.ts';
import { createReader, type Reader } from './read.ts';

export type { Catalogue };

/** A map is reactive without Svelte's compiler, so plain modules and their tests can import this one. */
const inUse = new SvelteMap<string, object>();

/** Stands for whichever object is in use under this name. */
function live<Part extends object>(name: string): Part {
  return new Proxy({} as Part, { get: (_, key): unknown => Reflect.get(inUse.get(name) ?? {}, key) });
}

/** What is taken out of these stays as it was, so keep it in a `$derived` if it outlives a change in Settings. */
export const t = live<Catalogue>('words');
export const format = live<Format>('format');
export const read = live<Reader>('reader');

export function speak(language: Language, unit: Unit): void {
  const words = CATALOGUES[language];
  const notation: Notation = { unit, decimalMark: DECIMAL_MARK[language] };
  const reader = createReader(notation);
  inUse
    .set('words', words)
    .set('reader', reader)
    .set('format', createFormat(words, notation, reader));
}

speak('en', 'mm');
