import { lengthsOf } from '../../../src-main/domain/editing/fit.ts';
import { canHalfTurn, canTurn, type Hand } from '../../../src-main/domain/editing/hand.ts';
import { keptInside, nextStop } from '../../../src-main/domain/editing/snap.ts';
import type { Axis } from '../../../src-main/domain/measures/geometry.ts';
import { gridStep, type Desk } from './desk.svelte.ts';

type Key = Pick<KeyboardEvent, 'key' | 'shiftKey' | 'altKey'>;

interface Command {
  /** No letters: a barcode scanner types those wherever the focus is. */
  keys: string[];
  /** Only with Shift. It stands before the command that has the key alone. */
  shifted?: true;
  can(desk: Desk): boolean;
  run(desk: Desk, key?: Key): void;
}

const COARSE_STEPS = 10;

const isCarrying = (desk: Desk): boolean => desk.hand !== null;

function step(key: string, axis: Axis, direction: 1 | -1): Command {
  function run(desk: Desk, { shiftKey, altKey }: Partial<Key> = {}): void {
    if (!desk.place) return;
    const { landing, at } = desk.place;
    const by = direction * gridStep() * (altKey ? 1 : COARSE_STEPS);
    const nudged = { at: keptInside(landing, { ...at, [axis]: at[axis] + by }), guides: {} };
    desk.aimAt(landing, shiftKey || altKey ? nudged : nextStop(landing, at, axis, direction));
  }
  return { keys: [key], can: isCarrying, run };
}

function toLayout(key: string, direction: 1 | -1): Command {
  function run(desk: Desk): void {
    const layout = desk.layout + direction;
    if (!desk.editor.draft.layouts[layout]) return;
    desk.open(layout);
    desk.aimAtBest(layout);
  }
  return { keys: [key], can: isCarrying, run };
}

/** Does something to what is carried, or as a gesture of its own to the chosen piece. */
function withSubject(desk: Desk, change: () => void): void {
  const { hand, subject } = desk;
  if (!subject) return;
  if (!hand) desk.lift(subject);
  change();
  if (!hand || desk.aim === 'tray') desk.putDown();
}

/** All that the keys and the toolbar can do. */
export const COMMANDS = {
  halfTurn: {
    keys: [' '],
    shifted: true,
    can: ({ subject, editor }) => subject !== null && canHalfTurn(editor.job, subject),
    run: (desk) => withSubject(desk, () => desk.turn(true)),
  },
  fit: {
    keys: ['Enter'],
    shifted: true,
    can: ({ subject, editor }) => subject !== null && lengthsOf(editor.job, subject) !== undefined,
    run: (desk) => withSubject(desk, () => desk.fit()),
  },
  carry: {
    keys: ['Enter'],
    can: (desk) => desk.subject !== null,
    run: (desk) => (desk.hand ? desk.putDown() : void (desk.subject && desk.lift(desk.subject))),
  },
  giveUp: { keys: ['Escape'], can: isCarrying, run: (desk) => desk.giveUp() },
  turn: {
    keys: [' '],
    can: ({ subject, editor }) => subject !== null && canTurn(editor.job, subject),
    run: (desk) => withSubject(desk, () => desk.turn()),
  },
  setAside: {
    keys: ['Delete', 'Backspace'],
    can: (desk) => desk.subject !== null,
    run: (desk) => withSubject(desk, () => (desk.aim = 'tray')),
  },
  left: step('ArrowLeft', 'x', -1),
  right: step('ArrowRight', 'x', 1),
  up: step('ArrowUp', 'y', -1),
  down: step('ArrowDown', 'y', 1),
  previousLayout: toLayout('PageUp', -1),
  nextLayout: toLayout('PageDown', 1),
  bestPlace: { keys: ['Home', 'End'], can: isCarrying, run: (desk) => desk.aimAtBest(desk.layout) },
  pin: {
    keys: [],
    can: (desk) => !desk.hand,
    run: ({ editor, layout }) => editor.apply('pin', { layout, pinned: !editor.draft.layouts[layout].pinned }),
  },
  dropStock: {
    keys: [],
    can: (desk) => !desk.hand,
    run: ({ editor, layout }) => editor.apply('dropStock', { layout, all: editor.changesAll }),
  },
} satisfies Record<string, Command>;

/** True if the key was one of the editor's. */
export function runKey(desk: Desk, key: Key): boolean {
  const command = Object.values<Command>(COMMANDS).find(
    ({ keys, shifted, can }) => keys.includes(key.key) && (key.shiftKey || !shifted) && can(desk),
  );
  command?.run(desk, key);
  return command !== undefined;
}

/** Puts a piece from the tray at its best place on the layout on show. If it has none, the keys carry it from there. */
export function fetchFromTray(desk: Desk, hand: Hand): void {
  desk.lift(hand);
  desk.aimAtBest(desk.layout);
  if (!desk.place?.obstacle) desk.putDown();
  desk.surface?.focus();
}
