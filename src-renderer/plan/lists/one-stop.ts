import type { Attachment } from 'svelte/attachments';
import { stepIndex } from '../../ui/roving.ts';

/** Makes a list's controls one stop for Tab, with the arrow keys between them. Unlike `roving`, it presses none. */
export const oneStop: Attachment<HTMLElement> = (list) => {
  const controls = (): HTMLElement[] => [...list.querySelectorAll<HTMLElement>('button, input')];
  let stop: EventTarget | null = null;

  function mark(): void {
    const all = controls();
    const kept = all.find((control) => control === stop) ?? all[0];
    for (const control of all) control.tabIndex = control === kept ? 0 : -1;
  }

  function follow({ target }: FocusEvent): void {
    stop = target;
    mark();
  }

  function move(event: KeyboardEvent): void {
    const all = controls();
    const next = stepIndex(event.key, all.indexOf(event.target as HTMLElement), all.length);
    if (next === null) return;
    event.preventDefault();
    all[next].focus();
  }

  const rows = new MutationObserver(mark);
  rows.observe(list, { childList: true });
  list.addEventListener('focusin', follow);
  list.addEventListener('keydown', move);
  mark();
  return () => {
    rows.disconnect();
    list.removeEventListener('focusin', follow);
    list.removeEventListener('keydown', move);
  };
};
