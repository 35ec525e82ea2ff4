export const SCREENS = ['orders', 'stock', 'plan', 'floor', 'history', 'settings'] as const;
export type Screen = (typeof SCREENS)[number];

/** What a menu item or its shortcut asks of the page. A screen's name shows that screen. */
export type Command = 'new-order' | 'import' | 'print' | 'back-up' | Screen;

/** Each is pressed with Ctrl, or with Command on a Mac. */
export const COMMAND_KEYS: Record<Command, string> = {
  'new-order': 'N',
  import: 'O',
  print: 'P',
  'back-up': 'B',
  orders: '1',
  stock: '2',
  plan: '3',
  floor: '4',
  history: '5',
  settings: '6',
};
