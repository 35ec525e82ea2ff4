export const CHANNELS = {
  call: 'slabline:call',
  save: 'slabline:save',
  event: 'slabline:event',
  command: 'slabline:command',
  /** Asked of the page, which answers on the same channel whether all its edits are saved. */
  closing: 'slabline:closing',
  fault: 'slabline:fault',
} as const;
