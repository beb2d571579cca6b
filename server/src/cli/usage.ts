export const EXIT = { clean: 0, findings: 1, failed: 2 } as const;

/** A fault of the input, not of the program: its message is all that the user needs. */
export class UsageError extends Error {}
