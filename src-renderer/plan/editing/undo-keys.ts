import type { Editor } from './editor.svelte.ts';

/** Ctrl+Z, and Ctrl+Shift+Z or Ctrl+Y, wherever the focus is but in a text field. */
export function undoByKey(editor: Editor, event: KeyboardEvent): void {
  const { key, ctrlKey, metaKey, shiftKey, altKey, target } = event;
  const isTyping = target instanceof HTMLInputElement && !['checkbox', 'radio'].includes(target.type);
  const letter = key.toLowerCase();
  if (!(ctrlKey || metaKey) || altKey || isTyping || (letter !== 'z' && letter !== 'y')) return;
  event.preventDefault();
  // A notice from another screen must not take the same press for its own undo.
  event.stopPropagation();
  if (letter === 'y' || shiftKey) editor.redo();
  else editor.undo();
}
