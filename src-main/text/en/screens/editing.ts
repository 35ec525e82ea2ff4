import type { Kind } from '../../../domain/job/job.ts';
import { count } from '../count.ts';

interface SawRules {
  kind: Kind;
  stages: number;
  maxPieces: number;
  stations: number;
}

export const editing = {
  tools: {
    title: 'Editing',
    undo: 'Undo (Ctrl+Z)',
    redo: 'Redo (Ctrl+Y)',
    carry: 'Move the piece with the keys (Enter)',
    turn: 'Turn the piece (Space)',
    halfTurn: 'Turn the piece end for end (Shift+Space)',
    fit: 'Fit the length to the room (Shift+Enter)',
    setAside: 'Put the piece in the tray (Delete)',
    pin: 'Pin this layout',
    dropStock: (kind: Kind): string => `Drop this ${kind}`,
  },
  hint: 'Drag a piece to move it, scroll to zoom',
  carryHint: 'Arrows move, Space turns, Enter puts down, Esc gives up',
  dragHint: 'Space turns, Alt stops snapping, Esc gives up',
  keys: 'Enter picks the chosen piece up and puts it down, Space turns it, and Delete sends it to the tray. While it is carried, the arrows move it from stop to stop, with Shift or Alt in small steps; Home finds its best place, and Page Up and Page Down take it to another layout.',
  topKeys:
    'Shift with Space turns a piece with cut-outs or worked sides end for end. Shift with Enter fits a length to the room.',
  changeAll: 'Change all',
  changeAllHelp: 'Otherwise a change splits one off, and leaves the others as they are.',
  photo: 'Show the photo',

  verdict: 'Can it be sawn?',
  sawable: 'Can be sawn',
  toTray: 'Goes to the tray',
  noRoom: (layout: number): string => `No room for it on layout ${layout}`,
  noRoomToFit: 'There is no room here for the shortest length.',
  inNotch: (stages: number) => ({
    overlap: 'A piece must lie wholly inside the notch, a kerf from its sides',
    'not-edge-to-edge': 'No edge-to-edge cut frees the pieces in the notch',
    stages: `Too many stages in the notch: the saw makes ${stages}`,
  }),
  obstacles: ({ kind, stages, maxPieces, stations }: SawRules) => ({
    overlap: 'Overlap: pieces must lie a kerf apart',
    defect: 'A piece lies on a defect',
    outline: 'A piece reaches past the slab’s outline',
    length: 'A length is too short or too long for its order',
    vein: 'A piece is turned against the vein',
    'not-edge-to-edge': 'No edge-to-edge cut frees these pieces',
    stages: `Too many stages: the saw makes ${stages}`,
    stations: `Too many stacks open for ${count(stations, 'station')}`,
    outside: `A piece is outside the ${kind}, or in its trim`,
    material: 'A piece is of another material',
    lot: 'A piece must come from another lot',
    knives: `Too many pieces: the knives allow ${maxPieces}`,
    empty: `This ${kind} is empty: put a piece on it, or drop it`,
  }),
  unsawable: {
    text: 'Cannot be sawn',
    help: 'Mend the marked layouts, or undo. Until then the plan cannot be printed or released.',
  },
  unfinished: {
    title: 'Cannot be released yet.',
    part: (top: string): string => `${top} is cut only in part.`,
    'two-ways': (top: string): string => `${top} is cut in two ways at once.`,
    short: (name: string, share: string): string => `${name} has only ${share}.`,
    spare: (name: string, share: string): string => `${name} has ${share}: a length could be left out.`,
    setAside: 'Set all of it aside',
    more: (others: number): string => `And ${others} more.`,
  },
  /** In the list, which has little room. */
  marked: 'Cannot be sawn',
  empty: 'Empty',
  noCuts: 'The cuts are listed once this layout can be sawn.',

  tray: 'Tray',
  emptyTray: 'Drag a piece here to set it aside.',
  missing: (length: string): string => `${length} still to place`,
  fromTray: 'Drag it onto a layout, or click to put it on this one',
  noLayouts: { title: 'Every piece is in the tray', advice: 'Add stock to put them on, undo, or plan again.' },
  add: {
    title: (kind: Kind): string => `Add a ${kind}`,
    search: 'Search by code, material, lot or location',
    free: 'Free stock',
    listed: (shown: number, free: number): string => `${shown} of ${free} free. Stock added since needs a new plan.`,
    none: 'All of this plan’s stock is in use. Add stock, then plan again.',
  },

  pinned: 'Pinned',
  replan: 'Plan the rest again',
  replanHelp: (pins: number): string => `Makes a new draft that keeps ${count(pins, 'pinned layout')}`,
  edited: 'Edited by hand',
  kept: (id: number): string => `This makes a new draft. Plan #${id} stays under All plans, with your edits.`,
  overtaken: 'This plan was changed in another window, so your last change was not kept. It is shown as it is now.',
  unsaved: 'This can be done once your latest changes are saved.',
};
