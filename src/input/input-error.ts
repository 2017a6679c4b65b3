export type InputErrorCode =
  "bad-number" | "ambiguous-number" | "too-large" | "bad-option" | "usage" | "unknown-command";

type Args = Readonly<Record<string, string | number | bigint>>;

/** One way to read an ambiguous line. */
export interface Reading {
  readonly labelId: string;
  readonly args: Args;
  /** Its command, if that is not the one that was asked. */
  readonly name?: string;
  /** What follows the command's name in a line that can be read only this way. */
  readonly text: string;
}

/** A user's mistake. It names a message, so that it can be worded in the user's language. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(
    readonly code: InputErrorCode,
    readonly messageId: string,
    readonly args: Args = {},
    readonly readings: readonly Reading[] = [],
  ) {
    super(`${code}: ${messageId}`);
  }
}

/** Nothing for what is refused. */
export function tried<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
