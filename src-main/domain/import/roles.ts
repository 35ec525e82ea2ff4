export type ListType = 'pieces' | 'stock';

/** A `section` or `variant`, such as a colour or a surface, becomes part of the material's name. */
const STONE = ['material', 'thickness', 'section', 'variant'] as const;
/** `size` is "2,10 x 0,60" in one cell, and `unit` a column that names each row's unit. */
const SHARED = ['length', 'width', 'size', 'quantity', ...STONE, 'unit', 'enabled'] as const;

/** What a column can hold. "Yes" under `vein` forbids turning, and under `rotate` allows it. `price` is for a m² or m. */
export const ROLES = {
  pieces: [
    'label',
    ...SHARED,
    'vein',
    'rotate',
    'stack',
    'customer',
    'edges',
    'edgeTop',
    'edgeRight',
    'edgeBottom',
    'edgeLeft',
  ],
  stock: ['code', ...SHARED, 'cost', 'price', 'lot', 'location', 'remnant'],
} as const;

export type Role = (typeof ROLES)[ListType][number];

/** The roles that give a row its length and width. */
export const isSizeRole = (role: Role | null): boolean => role === 'length' || role === 'width' || role === 'size';

export const hasLength = (roles: ReadonlyMap<Role, number>): boolean => roles.has('length') || roles.has('size');
export const hasWidth = (roles: ReadonlyMap<Role, number>): boolean => roles.has('width') || roles.has('size');
