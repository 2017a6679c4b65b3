import type { Button } from "../reply/reply.js";

/** A button that answers, in a new message, as if `/name text` had been typed. */
export function commandButton(label: string, name: string, text = ""): Button {
  return { label, mode: "new", press: { run: { name, text } } };
}
