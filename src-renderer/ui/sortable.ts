import { tick } from 'svelte';
import type { Attachment } from 'svelte/attachments';
import { stepIndex } from './roving.ts';

/** `from` is where the row was lifted. A move that is given up drops it there. */
export interface Sorting {
  lift(index: number): void;
  over(from: number, to: number): void;
  drop(from: number, to: number): void;
}

/** A press that moves less than this is a click. */
const SLACK = 5;
/** This near the list's end, or past it, a drag scrolls: by so many pixels a millisecond for each pixel further. */
const EDGE = 24;
const SCROLL_RATE = 0.02;
/** With Alt, Left, Right and Home are the browser's. */
const MOVE_KEYS = ['ArrowUp', 'ArrowDown', 'PageUp', 'PageDown'];

const indexOfRow = (list: HTMLElement, { target }: Event): number =>
  [...list.children].findIndex((row) => row.contains(target as Node));

/** A row loses the focus when it is moved in the document. */
async function focusRow(list: HTMLElement, index: number): Promise<void> {
  await tick();
  const button = list.children[index]?.querySelector('button');
  button?.focus({ preventScroll: true });
  button?.scrollIntoView({ block: 'nearest' });
}

/** Follows one press to its end. It listens on the window, since a row that is moved also loses the pointer. */
function drag(list: HTMLElement, press: PointerEvent, from: number, sorting: Sorting, detached: AbortSignal): void {
  const ended = new AbortController();
  const options = { signal: ended.signal, capture: true };
  let [y, to, lifted, lastFrame] = [press.clientY, from, false, 0];
  const bottomAtPress = list.getBoundingClientRect().bottom;

  /** What a move shows elsewhere may shorten the list, and that must not start it scrolling under a still pointer. */
  function ends(): [number, number] {
    const { top, bottom } = list.getBoundingClientRect();
    return [top, Math.max(bottom, bottomAtPress)];
  }
  function place(): void {
    const [top, bottom] = ends();
    const offset = Math.max(top, Math.min(bottom - 1, y)) - top + list.scrollTop;
    const row = Math.floor(offset / list.children[0].getBoundingClientRect().height);
    const next = Math.min(row, list.children.length - 1);
    if (next !== to) sorting.over(from, (to = next));
  }
  function scroll(time: number): void {
    if (ended.signal.aborted) return;
    const [top, bottom] = ends();
    const beyond = Math.min(0, y - top - EDGE) + Math.max(0, y - bottom + EDGE);
    list.scrollTop += beyond * SCROLL_RATE * Math.min(time - lastFrame, 50);
    lastFrame = time;
    place();
    requestAnimationFrame(scroll);
  }
  function move({ clientY, pointerId }: PointerEvent): void {
    if (pointerId !== press.pointerId) return;
    y = clientY;
    if (!lifted && Math.abs(y - press.clientY) > SLACK) {
      lifted = list.toggleAttribute('data-sorting', true);
      sorting.lift(from);
      requestAnimationFrame(scroll);
    }
    if (lifted) place();
  }
  function end(at: number): void {
    ended.abort();
    if (!lifted) return;
    list.removeAttribute('data-sorting');
    sorting.drop(from, at);
    void focusRow(list, at);
  }
  function holdKeys(event: KeyboardEvent): void {
    if (!lifted) return;
    event.stopPropagation();
    if (event.key === 'Escape') end(from);
  }

  const [putDown, giveUp] = [(): void => end(to), (): void => end(from)];
  window.addEventListener('pointermove', move, options);
  window.addEventListener('pointerup', putDown, options);
  window.addEventListener('pointercancel', giveUp, options);
  window.addEventListener('keydown', holdKeys, options);
  detached.addEventListener('abort', giveUp, options);
}

/** Lets a list's rows, all of one height, be moved by dragging or with Alt and a key. The owner does the moving. */
export function sortable(sorting: Sorting): Attachment<HTMLElement> {
  return (list) => {
    const detached = new AbortController();
    const { signal } = detached;
    function press(event: PointerEvent): void {
      const from = indexOfRow(list, event);
      if (from >= 0 && event.button === 0 && event.isPrimary) drag(list, event, from, sorting, signal);
    }
    function moveByKey(event: KeyboardEvent): void {
      const from = indexOfRow(list, event);
      if (from < 0 || !event.altKey || !MOVE_KEYS.includes(event.key)) return;
      event.preventDefault();
      const to = stepIndex(event.key, from, list.children.length) ?? from;
      sorting.lift(from);
      sorting.drop(from, to);
      void focusRow(list, to);
    }
    list.addEventListener('pointerdown', press, { signal });
    list.addEventListener('keydown', moveByKey, { signal });
    return () => detached.abort();
  };
}
