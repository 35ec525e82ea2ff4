import type { Catalogue } from '../index.ts';

export const photos: Catalogue['photos'] = {};
