export const CHANNELS = { call: 'slabline:call', print: 'slabline:print', event: 'slabline:event' } as const;
