export const CHANNELS = { call: 'slabline:call', save: 'slabline:save', event: 'slabline:event' } as const;
