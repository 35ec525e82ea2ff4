import { flushSync } from 'svelte';
import { fold } from '../../src-main/domain/records/search.ts';
import { isTextField } from '../ui/focus.ts';
import { PAUSE_MS } from './scanner.ts';

/** Long enough for a scanner's next key, and too short to be felt. */
const BLINK_MS = 100;

/** Keys that the app is not told of until it is known whether a person or a scanner sent them. */
export interface HeldKeys {
  readonly target: Element;
  /** How long to wait for one more. */
  readonly waitMs: number;
  add(event: KeyboardEvent): void;
  /** Answers whether an `input` or `change` of the target is held with the keys. */
  holdsEdit(event: Event): boolean;
  /** They were a person's. */
  deliver(): void;
  /** They were a scan. */
  discard(): void;
}

/** For a control that listens to keys: they are stopped, and sent again. */
class HeldShortcuts implements HeldKeys {
  readonly target: Element;
  private readonly events: KeyboardEvent[] = [];

  constructor(target: Element) {
    this.target = target;
  }

  get waitMs(): number {
    return this.events.length > 2 ? PAUSE_MS : BLINK_MS;
  }

  add(event: KeyboardEvent): void {
    event.preventDefault();
    event.stopImmediatePropagation();
    this.events.push(event);
  }

  holdsEdit(): boolean {
    return false;
  }

  deliver(): void {
    for (const [index, event] of this.events.entries()) {
      // Each key must find what the last one did.
      if (index > 0) flushSync();
      this.target.dispatchEvent(new KeyboardEvent(event.type, event));
    }
  }

  discard(): void {
    this.events.length = 0;
  }
}

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** Returns the function that puts the field's text and selection back as they are now. */
function keep(field: Field): () => void {
  const { value } = field;
  const [start, end] = field instanceof HTMLSelectElement ? [null, null] : [field.selectionStart, field.selectionEnd];
  return () => {
    if (field.value !== value) field.value = value;
    if (start !== null && 'setSelectionRange' in field) field.setSelectionRange(start, end);
  };
}

/** For a field that the browser edits: the keys show at once, and only the news of the edit waits. */
class HeldEdit implements HeldKeys {
  readonly target: Field;
  readonly waitMs = PAUSE_MS;
  private readonly undo: () => void;
  /** The app does not know of the held text, so a refetch may draw the field without it. */
  private redo: (() => void) | undefined;
  private readonly news = new Set<string>();

  constructor(target: Field) {
    this.target = target;
    this.undo = keep(target);
  }

  add(event: KeyboardEvent): void {
    event.stopImmediatePropagation();
    this.redo?.();
  }

  holdsEdit({ type }: Event): boolean {
    this.news.add(type);
    this.redo = keep(this.target);
    return true;
  }

  deliver(): void {
    this.redo?.();
    for (const type of this.news) this.target.dispatchEvent(new Event(type, { bubbles: true }));
  }

  discard(): void {
    this.undo();
  }
}

export const holdKeysFor = (target: Element): HeldKeys =>
  isTextField(target) || target instanceof HTMLSelectElement ? new HeldEdit(target) : new HeldShortcuts(target);

/**
 * Knows the texts that belong in a control even at a scanner's pace, as dictation and text expanders send them: its
 * own shortcuts, the start of an option, or words.
 */
export function typingIn(target: Element): (text: string) => boolean {
  if (target instanceof HTMLSelectElement) {
    return (text) => [...target.options].some((option) => fold(option.text).startsWith(fold(text)));
  }
  if (isTextField(target)) {
    const isEmpty = target.value === '';
    return (text) => (/\d/.test(text) ? /\p{Ll}.* | .*\p{Ll}/u.test(text) : isEmpty || /\p{Ll}/u.test(text));
  }
  const shortcuts = target.getAttribute('aria-keyshortcuts')?.toLowerCase().split(' ') ?? [];
  return (text) => [...text.toLowerCase()].every((key) => shortcuts.includes(key === ' ' ? 'space' : key));
}
