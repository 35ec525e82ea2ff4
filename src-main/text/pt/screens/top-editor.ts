export const topEditor = {};
