/** Marks a button that is meant to be pressed again and again, as a pager's is. */
export const REPEATS = '[data-repeats]';

export function stop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

const closest = ({ target }: Event, selector: string): Element | null =>
  target instanceof Element ? target.closest(selector) : null;

/** A key that acts, and is sent again because it is held. Those that move or type are left alone. */
function isHeldPress(event: KeyboardEvent): boolean {
  const { key, repeat, ctrlKey, metaKey } = event;
  if (!repeat || closest(event, REPEATS)) return false;
  if (key === 'Enter') return !closest(event, 'textarea, td :not(button)');
  if (key === ' ') return !closest(event, 'textarea, input');
  return key === 'Escape' || (key === 'Delete' && (ctrlKey || metaKey) && closest(event, 'td') !== null);
}

/**
 * Makes a double click or a held key count once, in the whole window. The second click is dropped on the button that
 * took the first, and on whatever has come to lie under the pointer since.
 */
export function countPressesOnce(signal: AbortSignal): void {
  let first: Element | null = null;

  function hearMouse(event: MouseEvent): void {
    const button = closest(event, 'button');
    // The system counts the clicks, by the user's own double-click speed. A key's click has no count.
    if (event.detail === 1 && event.type === 'mousedown') first = button;
    if (event.detail < 2 || !(first ?? button)) return;
    if (button !== first || !button?.matches(REPEATS)) stop(event);
  }

  const options = { capture: true, signal };
  addEventListener('mousedown', hearMouse, options);
  addEventListener('click', hearMouse, options);
  addEventListener('keydown', (event) => isHeldPress(event) && stop(event), options);
}
