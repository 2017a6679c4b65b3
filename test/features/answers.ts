import { computeAnswer, computeReply } from "../../src/features/execute.js";
import { splitCommand } from "../../src/input/command-line.js";
import { DEFAULT_TIME_LIMITS } from "../../src/input/limits.js";
import { toPlainText } from "../../src/reply/plain-text.js";
import { wordsFor } from "../../src/reply/words.js";

export const contextFor = (language) => ({
  words: wordsFor(language),
  seed: "7",
  limits: DEFAULT_TIME_LIMITS,
  threads: 1,
});

const readable = (reply) => ({ ...reply, text: toPlainText(reply.blocks), buttons: reply.buttons?.flat() ?? [] });

/** The reply to a line, without a queue. */
export async function ask(line, language = "en", view = "answer") {
  return readable(await computeReply({ ...splitCommand(line), view }, contextFor(language)));
}

export async function press(reply, label) {
  const { run, show } = reply.buttons.find((button) => button.label === label).press;
  return readable(show ?? (await computeReply(run, { ...contextFor(reply.language), seed: "another request's" })));
}

export async function jsonOf(line) {
  return (await computeAnswer(splitCommand(line), contextFor("en"))).json();
}
