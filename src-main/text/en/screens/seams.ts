export const seams = {};
