/**
 * The version of a whole store, and of a backup. It rises with any table's version, and with any new table that an
 * earlier release would leave out of date. A store of a later version is refused before anything is written to it.
 */
export const FORMAT_VERSION = 2;

/** A row that cannot be read. It is left as it is. */
export class UnreadableRowError extends Error {
  override readonly name = "UnreadableRowError";

  /** The message names no row, since a key can hold a person's id. */
  constructor(
    readonly table: string,
    /** Set if a later release wrote the row. Otherwise it is damaged. */
    readonly laterVersion?: number,
  ) {
    super(`a row of the table "${table}" ${laterVersion ? `has the later version ${laterVersion}` : "is damaged"}`);
  }
}
