import type { Entry } from "../../store/archive.js";
import { forgottenAtMs } from "../../store/forgotten.js";
import type { Store } from "../../store/store.js";
import { decodeIfSound } from "../../store/table.js";
import { placeOfKey } from "../../store/tables/index.js";

/** The user whose each value of an entry is, if anyone's. Throws an `UnreadableRowError` for a row of a later version. */
export function ownersIn(entry: Entry): (string | undefined)[] {
  const { table, id } = placeOfKey(entry.key);
  const values = "fields" in entry ? entry.fields : [["", entry.value] as const];
  return values.map(([field, stored]) => {
    const row = table && decodeIfSound(table, stored);
    return table?.owner?.userOf({ id, field }, row);
  });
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
