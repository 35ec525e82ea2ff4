import { isTextField, placedFocus } from '../ui/focus.ts';
import { stop } from '../ui/single-press.ts';
import { holdKeysFor, typingIn, type HeldKeys } from './held-keys.ts';
import type { Scanner } from './scanner.ts';

/** Keys that come in the middle of a code without ending it. */
const MODIFIERS = ['Shift', 'Control', 'Alt', 'AltGraph', 'CapsLock', 'Dead'];

export interface ScanListener {
  readonly scanner: Scanner;
  /** Where Enter and Space drive the saw's steps, even a slow scanner's must not. */
  readonly isAtSaw: boolean;
  scanned(code: string): void;
  tooSlow(): void;
}

class ScanGuard {
  private readonly listener: ScanListener;
  private held: { keys: HeldKeys; isTyping: (text: string) => boolean } | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isDelivering = false;

  constructor(listener: ScanListener) {
    this.listener = listener;
  }

  listen(signal: AbortSignal): void {
    const options = { capture: true, signal };
    addEventListener('keydown', (event) => this.isDelivering || this.hear(event), options);
    addEventListener('keyup', ({ key }) => MODIFIERS.includes(key) || this.listener.scanner.lift(), options);
    for (const type of ['input', 'change']) addEventListener(type, (event) => this.hearEdit(event), options);
    for (const type of ['pointerdown', 'focusout', 'paste', 'beforeunload'])
      addEventListener(type, () => this.deliver(), options);
    addEventListener('focusin', ({ target }) => placedFocus.follow(target), options);
    addEventListener('mousedown', ({ target }) => placedFocus.choose(target), options);
  }

  private hear(event: KeyboardEvent): void {
    const { key, target, timeStamp, repeat, metaKey, ctrlKey, altKey } = event;
    const { scanner } = this.listener;
    // A field's list of suggestions sends a keydown with no key.
    if (!key || MODIFIERS.includes(key) || !(target instanceof Element)) return;
    if (this.held?.keys.target !== target) this.deliver();
    // AltGr, which some layouts need for a mark in a code, comes as Ctrl and Alt together.
    const isCommand = metaKey || ctrlKey !== altKey;
    if (repeat || isCommand || (isTextField(target) && !placedFocus.isIn(target))) {
      this.deliver();
      scanner.forget();
      return;
    }
    const isTyping = this.held?.isTyping ?? typingIn(target);
    const { taken, code } = scanner.hear(key, timeStamp, isTyping);
    if (!taken) return this.letThrough(event);
    if (key.length === 1) return this.hold(event, target, isTyping);
    stop(event);
    if (code === undefined) return;
    this.take()?.discard();
    this.listener.scanned(code);
  }

  private hold(event: KeyboardEvent, target: Element, isTyping: (text: string) => boolean): void {
    const { keys } = (this.held ??= { keys: holdKeysFor(target), isTyping });
    keys.add(event);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.deliver(), keys.waitMs);
  }

  private letThrough(event: KeyboardEvent): void {
    const { key, target, timeStamp } = event;
    const { scanner, isAtSaw } = this.listener;
    this.deliver();
    placedFocus.choose(target);
    if (!isAtSaw || (key !== 'Enter' && key !== ' ') || !scanner.followsCharacters(timeStamp)) return;
    stop(event);
    if (key === ' ') return;
    scanner.ended(timeStamp);
    this.listener.tooSlow();
  }

  private hearEdit(event: Event): void {
    const keys = this.held?.keys;
    if (keys?.target === event.target && keys.holdsEdit(event)) event.stopImmediatePropagation();
    else placedFocus.choose(event.target);
  }

  private take(): HeldKeys | undefined {
    const keys = this.held?.keys;
    this.held = null;
    clearTimeout(this.timer);
    return keys;
  }

  private deliver(): void {
    const keys = this.take();
    if (!keys) return;
    this.isDelivering = true;
    keys.deliver();
    this.isDelivering = false;
  }
}

/** Keeps a scan out of everything but a text field that the user chose. */
export const guardAgainstScans = (listener: ScanListener, signal: AbortSignal): void =>
  new ScanGuard(listener).listen(signal);
