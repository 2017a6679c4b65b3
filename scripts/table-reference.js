// Writes the list of tables in docs/data.md from their own definitions: `npm run docs`. A test checks that it is current.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { TABLES } from "../dist/queue/tables.js";
import { isBackedUp, keyOf } from "../dist/store/table.js";

export const DATA_FILE = new URL("../docs/data.md", import.meta.url);

const HEADER = ["Key", "Field", "Holds", "Version", "Kept", "`/forgetme`", "Backup"];
const LIST = /^\| Key +\|.*\n(?:\|.*\n)*/m;
const UNITS = { day: 86_400, minute: 60, second: 1 };

/** The page, with a new list in place of the old. */
export function withTables(page) {
  if (!LIST.test(page)) throw new Error("the page has no list of tables");
  const rows = Object.values(TABLES).map((table) => rowOf(table).map(String));
  // Aligned as the formatter would have it.
  const widths = HEADER.map((title, column) => Math.max(title.length, ...rows.map((cells) => cells[column].length)));
  const lineOf = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |\n`;
  return page.replace(LIST, () => [HEADER, widths.map((width) => "-".repeat(width)), ...rows].map(lineOf).join(""));
}

function rowOf(table) {
  const { id = "", field, holds, version, owner } = table;
  const marks = [owner ? (owner.leaves ? "Blanks" : "Erases") : "", isBackedUp(table) ? "Yes" : ""];
  return [`\`${keyOf(table, id)}\``, field ? `\`${field}\`` : "", holds, version, lifetimeOf(table), ...marks];
}

function lifetimeOf({ keptSeconds, until }) {
  if (keptSeconds === undefined) return `Until ${until ?? "deleted"}`;
  const [unit, seconds] = Object.entries(UNITS).find(([, size]) => keptSeconds % size === 0);
  const time = new Intl.NumberFormat("en", { style: "unit", unit, unitDisplay: "long" }).format(keptSeconds / seconds);
  return until ? `Until ${until}; at most ${time}` : time;
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(DATA_FILE, withTables(readFileSync(DATA_FILE, "utf8")));
