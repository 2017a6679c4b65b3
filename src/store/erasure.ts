import { type Collections, Records } from "./rows.js";
import type { Footprint } from "./table.js";

/** Goes through the tables in their order, in which what points to a row comes after it. */
export async function erase(
  tables: readonly (Records<unknown> | Collections<unknown>)[],
  person: Footprint,
): Promise<void> {
  for (const rows of tables) {
    const { owner } = rows.table;
    for (const id of new Set(owner?.idsOf(person))) {
      const isTheirs = (field: string, row: unknown): boolean => owner?.userOf({ id, field }, row) === person.userId;
      if (rows instanceof Records) {
        if (isTheirs("", await rows.getIfSound(id))) await rows.delete(id);
        continue;
      }
      for await (const page of rows.scanSlots(id)) {
        const fields = page.filter(([field, { row }]) => isTheirs(field, row)).map(([field]) => field);
        if (fields.length > 0) await rows.deleteFields(id, fields);
      }
    }
  }
}
