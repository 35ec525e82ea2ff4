export const EXIT = { done: 0, fault: 1, badInput: 2, partial: 3 } as const;
