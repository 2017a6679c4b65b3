import { commandButton } from "../../chat/buttons.js";
import type { Button } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";

export function proveButton(n: bigint, words: Words): Button {
  return commandButton(words.plain("button-prove"), "prove", String(n));
}
