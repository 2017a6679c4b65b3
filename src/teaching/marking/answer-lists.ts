import type { Statement } from "../../input/notebook/statement.js";
import type { TracedCell } from "./trace.js";

// Fewer right answers than this can stand side by side in a row of a table by chance.
const MIN_LISTED = 3;

/**
 * The values of each line that lists several answers, such as all the roots, with whether each is one. Such a list may
 * stand anywhere and be in any order, so it is no part of the working's path.
 */
export function listedAnswers(statements: readonly Statement[], cells: readonly TracedCell[]): Map<Statement, boolean> {
  const answers = cells.filter(({ accepts }) => accepts);
  const listed = new Map<Statement, boolean>();
  if (answers.length < MIN_LISTED) return listed;
  const lines = new Map<number, Map<Statement, bigint>>();
  for (const statement of statements) {
    if (statement.kind !== "value" || statement.label) continue;
    lines.set(statement.line, (lines.get(statement.line) ?? new Map()).set(statement, statement.value));
  }
  for (const line of lines.values()) {
    if (line.size > answers.length + 1) continue;
    const right = new Set([...line.values()].filter((value) => answers[0]?.accepts?.(value)));
    if (right.size < Math.max(MIN_LISTED, line.size - 1)) continue;
    for (const [statement, value] of line) listed.set(statement, right.has(value));
  }
  return listed;
}
