/** Text as searches compare it: without case or accents. */
export const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Something matches a search when its folded text holds each of these. */
export const searchWords = (text: string): string[] => fold(text).split(/\s+/).filter(Boolean);
