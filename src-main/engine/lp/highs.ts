import type { Highs, Model } from 'highs';

export type { Highs, Model };

let loading: Promise<Highs> | undefined;

/** Loaded when first needed, and once a thread: most small jobs are done before they would need it. */
export function loadHighs(): Promise<Highs> {
  return (loading ??= import('highs').then((module) => module.default()));
}
