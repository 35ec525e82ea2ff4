import type { Catalogue } from '../index.ts';

export const matching: Catalogue['matching'] = {};
