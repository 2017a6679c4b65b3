import type { Table } from "../table.js";
import { CHAT_TABLES } from "./chats.js";
import { DEMO_TABLES } from "./demos.js";
import { PEOPLE_TABLES } from "./people.js";
import { PRACTICE_TABLES } from "./practice.js";
import { QUEUE_TABLES } from "./queue.js";
import { QUIZ_TABLES } from "./quiz.js";

/**
 * All that is stored, but for jobs. The store, /forgetme, backups and docs/data.md follow from this list.
 * The tables that say where a person's rows are come last, so that a second erasure finishes an interrupted one.
 */
export const TABLES = {
  ...CHAT_TABLES,
  ...QUIZ_TABLES,
  ...PRACTICE_TABLES,
  ...DEMO_TABLES,
  ...QUEUE_TABLES,
  ...PEOPLE_TABLES,
};

const BY_NAME = new Map(Object.values<Table<unknown>>(TABLES).map((table) => [table.name, table]));

/** The table that a key is in, and the id within it. */
export function placeOfKey(key: string): { readonly table?: Table<unknown>; readonly id: string } {
  const [name = ""] = key.split(":", 1);
  return { table: BY_NAME.get(name), id: key.slice(name.length + 1) };
}
