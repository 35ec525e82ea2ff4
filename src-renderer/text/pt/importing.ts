import type { Catalogue } from '../index.ts';

export const importing: Catalogue['importing'] = {};
