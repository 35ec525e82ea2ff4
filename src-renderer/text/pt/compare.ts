import type { Catalogue } from '../index.ts';

export const compare: Catalogue['compare'] = {};
