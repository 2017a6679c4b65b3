export const MAX_BITS = 65_536;
export const MAX_LINE_CHARACTERS = 25_000;
export const MAX_NESTING = 64;
export const MAX_LIST_LENGTH = 100;
export const MAX_ROUNDS = 1_000;

// Primo's proof of a 16,384-bit prime has 673 steps in 3.7 MB, and twice the bytes when it is saved as UTF-16.
export const MAX_CERTIFICATE_MEGABYTES = 8;
// These two bound the memory that a file of tiny pieces takes.
export const MAX_CERTIFICATE_STEPS = 10_000;
export const MAX_CERTIFICATE_WORDS = 500_000;

/** The two limits that an operator can change. */
export interface TimeLimits {
  readonly defaultSeconds: number;
  readonly maxSeconds: number;
}

export const DEFAULT_TIME_LIMITS: TimeLimits = { defaultSeconds: 30, maxSeconds: 300 };
