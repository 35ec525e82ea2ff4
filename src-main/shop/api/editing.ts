/** Changing a draft by hand. */
export type EditingApi = Record<never, never>;
