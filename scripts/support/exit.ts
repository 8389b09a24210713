export const EXIT = { done: 0, found: 1, badInput: 2 } as const;
