import type { Button, ButtonMode, Invocation } from "../reply/reply.js";

// Three labels fit a row on a phone only when they are very short.
const BUTTONS_PER_ROW = 2;

export function runButton(label: string, mode: ButtonMode, run: Invocation): Button {
  return { label, mode, press: { run } };
}

/** A button that answers, in a new message, as if `/name text` had been typed. */
export function commandButton(label: string, name: string, text = ""): Button {
  return runButton(label, "new", { name, text });
}

export function inRows<T>(buttons: readonly T[], perRow = BUTTONS_PER_ROW): T[][] {
  return Array.from({ length: Math.ceil(buttons.length / perRow) }, (_, row) =>
    buttons.slice(row * perRow, (row + 1) * perRow),
  );
}
