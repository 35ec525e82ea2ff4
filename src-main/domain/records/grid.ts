import type { OrderLine } from './order.ts';

/** The most rows in an order, or in a material's stock. */
export const MAX_GRID_ROWS = 50_000;

export const blankLine = (id: string): OrderLine => ({
  id,
  ...{ label: '', length: '', width: '', quantity: '' },
  ...{ materialId: null, followVein: false, edges: [] },
});

/** The most orders, and the most materials, in one import. More than that is a column that was misread. */
export const MAX_IMPORT_GROUPS = 500;
