// A question with words around it that the vocabulary lacks, as in "I'm lecturing tomorrow and need …".
import type { Computation } from "../../chat/command.js";
import { excerpt } from "../../input/excerpt.js";
import type { Invocation } from "../../reply/reply.js";
import { ALWAYS_ALLOWED } from "./intents.js";
import { type Match, matchSentence } from "./match.js";
import type { Sentence } from "./sentence.js";

/** A loose reading must not start a game or change a setting, so it gets the command's help. */
const ACTIONS = ["quiz", "practice", "top", "demo", "language"];
/** Beside a number to work on, these say what it is for or how it should look. */
const INCIDENTAL = ["homework", "writeUp", "notes", "practice", "students", "example", "plainText", "demonstration"];
/** These come up in any talk of the subject, as in "construct a certificate of primality". The vaguest are first. */
const GENERAL = "generate large random all isprime product prime primes composite key rsa".split(" ");
const MAX_QUOTED_WORDS = 6;

/**
 * The line that the known words ask for, if they name something to do and account for every number. Nothing is passed
 * over that could make another question of it: mathematics, or a word that says what kind of prime or root is meant.
 */
export function looseReading(sentence: Sentence): Invocation | undefined {
  const { mentions, values, unknown, qualifiers } = sentence;
  const isAsking =
    [...mentions.keys()].some((name) => !ALWAYS_ALLOWED.includes(name)) ||
    values.some(({ role }) => role === "mod" || role === "fools") ||
    sentence.options.length > 1;
  if (!isAsking || qualifiers.length > 0 || unknown.some((part) => !/^[\p{L}'’]+$/u.test(part))) return undefined;
  const match = matchSentence(sentence) ?? matchWithout(sentence);
  const [line] = match?.isSure ? match.lines : [];
  if (!line || (ACTIONS.includes(line.name) && unknown.length > 0)) return line && { name: "help", text: line.name };
  if (unknown.length === 0 || line.name === "help" || line.name === "start") return line;
  return { ...line, options: { ...line.options, passedOver: excerpt(unknown.slice(0, MAX_QUOTED_WORDS).join(", ")) } };
}

/** Without what is incidental, and then without one or two general words too. */
function matchWithout(sentence: Sentence): Match | undefined {
  const { mentions, values, options } = sentence;
  // "Is φ(91) prime?" does not ask for φ(91).
  const general = GENERAL.filter(
    (name) => mentions.has(name) && !(mentions.has("whether") && /prime|composite/.test(name)),
  );
  if (mentions.has("product") && values.some(({ role }) => role === "from")) return undefined;
  const choices = [
    [],
    ...general.map((name) => [name]),
    ...general.flatMap((name, at) => general.slice(at + 1).map((other) => [name, other])),
  ];
  for (const dropped of values.length + options.length > 0 ? choices : []) {
    const kept = new Map([...mentions].filter(([name]) => !INCIDENTAL.includes(name) && !dropped.includes(name)));
    const isAsking = [...kept.keys()].some((name) => !ALWAYS_ALLOWED.includes(name));
    const match = isAsking ? matchSentence({ ...sentence, mentions: kept }) : undefined;
    if (match?.isSure) return match;
  }
  return undefined;
}

/** The command, whose answer ends by owning up to the words that its reading passed over. */
export function withPassedOver(name: string, command: Computation): Computation {
  return {
    ...command,
    compute(invocation, context) {
      const { passedOver } = invocation.options ?? {};
      const computed = command.compute(invocation, context);
      if (passedOver === undefined) return computed;
      return Promise.resolve(computed).then((answer) => ({
        ...answer,
        json: () => ({ ...answer.json(), passedOver }),
        explain(writer): void {
          answer.explain(writer);
          writer.gap();
          writer.text("wording-passed-over", { line: `/${name} ${excerpt(invocation.text)}`, words: passedOver });
        },
      }));
    },
  };
}
