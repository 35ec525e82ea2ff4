import { tick } from 'svelte';

/** What had the focus goes once it is answered or mended, so the next thing to do takes it. */
export async function focusNextStep(section?: () => HTMLElement | undefined): Promise<void> {
  await tick();
  if (document.activeElement !== document.body) return;
  (section?.()?.querySelector('input') ?? document.querySelector<HTMLElement>('dialog [data-autofocus]'))?.focus();
}
