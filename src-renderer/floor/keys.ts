export type FloorAction = 'on' | 'back' | 'end';

/** Pedals and presenter remotes send one of these. */
const ACTIONS: Partial<Record<string, FloorAction>> = {
  ' ': 'on',
  Enter: 'on',
  ArrowRight: 'on',
  PageDown: 'on',
  Backspace: 'back',
  ArrowLeft: 'back',
  PageUp: 'back',
  End: 'end',
};

/** What a key means on the Floor. Fields keep all their keys, and a button reached by Tab keeps Space and Enter. */
export function keyAction({ key, target, ctrlKey, metaKey, altKey }: KeyboardEvent): FloorAction | undefined {
  const isIn = (selector: string): boolean => target instanceof Element && target.closest(selector) !== null;
  if (ctrlKey || metaKey || altKey || isIn('input') || document.querySelector('dialog[open]')) return undefined;
  if ((key === ' ' || key === 'Enter') && isIn('button:not([data-goes-on], [aria-current])')) return undefined;
  return ACTIONS[key];
}
