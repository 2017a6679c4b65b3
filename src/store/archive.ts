import type { Json } from "./storage.js";

/** A record, or some of a collection's fields. */
export type Entry = { readonly key: string; readonly expiresAtMs?: number } & (
  | { readonly value: Json }
  | { readonly fields: readonly (readonly [name: string, value: Json])[] }
);

/** The whole of a store, in the form that both backends share. The store may be in use meanwhile. */
export interface Archive {
  entries(): AsyncIterable<Entry>;
  /** Writes what is absent and leaves the rest as it is. Returns how many values it wrote. */
  add(entry: Entry): Promise<number>;
}

export function valuesIn(entry: Entry): number {
  return "fields" in entry ? entry.fields.length : 1;
}
