import type { Attachment } from 'svelte/attachments';
import type { Point } from '../../src-main/domain/measures/geometry.ts';

export const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const STEPS: Record<string, number> = {
  ArrowUp: -1,
  ArrowLeft: -1,
  ArrowDown: 1,
  ArrowRight: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

/** The index that a navigation key leads to in a list, or null for any other key. */
export function stepIndex(key: string, index: number, count: number): number | null {
  if (!(key in STEPS) || count === 0) return null;
  return Math.max(0, Math.min(count - 1, index + STEPS[key]));
}

/** Lets the arrow keys choose among an element's buttons, so that a long list is one stop for Tab. */
export const roving: Attachment<HTMLElement> = (list) => {
  function move(event: KeyboardEvent): void {
    const buttons = [...list.querySelectorAll('button')];
    const index = buttons.findIndex((button) => button === event.target);
    const next = stepIndex(event.key, index, buttons.length);
    if (next === null || event.altKey) return;
    event.preventDefault();
    if (next === index) return;
    buttons[next].focus();
    buttons[next].click();
  }
  list.addEventListener('keydown', move);
  return () => list.removeEventListener('keydown', move);
};

/** Scrolls an element into view whenever it becomes the chosen one. */
export function revealWhen(chosen: boolean): Attachment<HTMLElement> | undefined {
  return chosen ? reveal : undefined;
}

function reveal(element: HTMLElement): void {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}
