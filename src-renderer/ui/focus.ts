import type { Attachment } from 'svelte/attachments';

/** For the likely next button of a view that took the place of the focused one, so that the keyboard carries on. */
export const inheritFocus: Attachment<HTMLElement> = (element) => {
  if (document.activeElement === document.body) element.focus();
};
