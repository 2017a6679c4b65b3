import type { Entry } from "../../store/archive.js";
import { forgottenAtMs } from "../../store/forgotten.js";
import { UnreadableRowError } from "../../store/format.js";
import type { Json } from "../../store/storage.js";
import type { Store } from "../../store/store.js";
import { decode, type Table } from "../../store/table.js";
import { placeOfKey } from "../../store/tables/index.js";

/** The user whose each value of an entry is, if anyone's. Throws an `UnreadableRowError` for a row of a later version. */
export function ownersIn(entry: Entry): (string | undefined)[] {
  const { table, id } = placeOfKey(entry.key);
  const values = "fields" in entry ? entry.fields : [["", entry.value] as const];
  return values.map(([field, stored]) => {
    const row = table && rowOf(table, stored);
    return table?.owner?.userOf({ id, field }, row);
  });
}

/** One row that was damaged in the store must not cost all the others. It is restored as it was. */
function rowOf(table: Table<unknown>, stored: Json): unknown {
  try {
    return decode(table, stored);
  } catch (error) {
    if (error instanceof UnreadableRowError && !error.laterVersion) return {};
    throw error;
  }
}

/** Gives an entry without the rows of those whom the store has forgotten since it was saved, or nothing if none is left. */
export function withoutForgotten(store: Store): (entry: Entry, savedAtMs: number) => Promise<Entry | undefined> {
  const known = new Map<string, number | undefined>();
  return async (entry, savedAtMs) => {
    // Whatever a backup holds of a person has an id that starts with their platform.
    const [platform = ""] = placeOfKey(entry.key).id.split(":", 1);
    const isKept: boolean[] = [];
    for (const userId of ownersIn(entry)) {
      const person = `${platform}:${userId}`;
      if (userId !== undefined && !known.has(person))
        known.set(person, await forgottenAtMs(store, { platform, userId }));
      isKept.push((known.get(person) ?? Number.NEGATIVE_INFINITY) < savedAtMs);
    }
    if (!isKept.includes(true)) return undefined;
    return "fields" in entry ? { ...entry, fields: entry.fields.filter((_, index) => isKept[index]) } : entry;
  };
}
