import type { Catalogue } from '../index.ts';

export const editing: Catalogue['editing'] = {};
