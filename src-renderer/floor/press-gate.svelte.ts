/** Longer than a bounce or a double press, and shorter than any real step at the saw. */
const STEP_MS = 300;
const SLAB_MS = 700;

/** Lets one press through and then shuts for a moment, so that a double press counts once. */
export class PressGate {
  isOpen = $state(true);
  private needsQuiet = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  admit(): boolean {
    const { isOpen } = this;
    if (isOpen) this.shut(false);
    else if (this.needsQuiet) this.shut(true);
    return isOpen;
  }

  /** Around the end of a slab the presses must stop first: a pedal that is held down sends new ones. */
  awaitQuiet(): void {
    this.shut(true);
  }

  private shut(needsQuiet: boolean): void {
    this.isOpen = false;
    this.needsQuiet = needsQuiet;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => (this.isOpen = true), needsQuiet ? SLAB_MS : STEP_MS);
  }
}
