import type { Attachment } from 'svelte/attachments';

/** For the likely next button of a view that took the place of the focused one, so that the keyboard carries on. */
export const inheritFocus: Attachment<HTMLElement> = (element) => {
  if (document.activeElement === document.body) element.focus();
};

const TAKES_NO_TEXT = ['checkbox', 'radio', 'range', 'file', 'button', 'submit'];

export const isTextField = (target: unknown): target is HTMLInputElement | HTMLTextAreaElement =>
  target instanceof HTMLTextAreaElement || (target instanceof HTMLInputElement && !TAKES_NO_TEXT.includes(target.type));

/** The text field in which the app, and not the user, has put the cursor. A scan is not meant for it. */
class PlacedFocus {
  private field: EventTarget | null = null;
  private isExpected = false;

  /** Call it before moving the cursor to a field that the user has not pointed at. */
  expect(): void {
    this.isExpected = true;
    // If the cursor is there already, no event will tell of it.
    this.field = document.activeElement;
  }

  /** The focus has come to `target`. A visit to a button or a dialog changes nothing. */
  follow(target: EventTarget | null): void {
    if (!isTextField(target) || (target === this.field && !this.isExpected)) return;
    this.field = this.isExpected ? target : null;
    this.isExpected = false;
  }

  /** The user has pressed or typed on `target`. */
  choose(target: EventTarget | null): void {
    if (target instanceof Element && target.closest('dialog') && !isTextField(target)) return;
    this.isExpected = false;
    if (isTextField(target)) this.field = null;
  }

  isIn(target: EventTarget): boolean {
    return target === this.field;
  }
}

export const placedFocus = new PlacedFocus();
