import type { Answer, Computation, ComputeContext, JsonFields } from "../../chat/command.js";
import { startRun } from "../../chat/timed.js";
import { eulerPhi } from "../../engine/factoring/factorize.js";
import { excerpt } from "../../input/excerpt.js";
import type { MessageArgs } from "../../reply/words.js";

/** Its words are the message `answer-<question>`, which selects on `finding`. */
interface Finding extends MessageArgs {
  readonly finding: string;
}

const number = (field: unknown): bigint => BigInt(String(field));

/** Questions that a command's result settles, although its own first line speaks of something else. */
const YES_OR_NO: Readonly<Record<string, (result: JsonFields, context: ComputeContext) => Finding | undefined>> = {
  pseudoprime({ n, method, actual, rounds }, { words }) {
    if (n === undefined || actual === "unfinished") return undefined;
    const tried = rounds as readonly { base: string; passed: boolean }[];
    const failed = tried.find(({ passed }) => !passed);
    const bases = (failed ? [failed] : tried).map(({ base }) => base);
    const composite = tried.length === 0 ? "even" : failed ? "fails" : "yes";
    const finding = actual === "composite" ? composite : actual === "probable-prime" ? "probable" : "not-composite";
    const kind = words.plain("answer-pseudoprime-kind", { method: String(method) });
    const to = words.plain("answer-pseudoprime-bases", { bases: excerpt(bases.join(", ")), count: bases.length });
    return { finding, n: number(n), kind, to };
  },
  coprime: ({ value }) => ({ finding: value === "1" ? "yes" : "no" }),
  divides: ({ value }) => ({ finding: value === "0" ? "yes" : "no" }),
  square: ({ roots }) => (Array.isArray(roots) ? { finding: roots.length > 0 ? "yes" : "no" } : undefined),
  generator({ n, value }, context) {
    const phi = eulerPhi(number(n), startRun(context));
    return { finding: number(value) === phi ? "yes" : "no", phi };
  },
};

/** The command, which first says yes or no to the question that the option `asks` names. */
export function withYesOrNo(command: Computation): Computation {
  return {
    ...command,
    compute(invocation, context) {
      const { asks = "" } = invocation.options ?? {};
      const answer = command.compute(invocation, context);
      if (!Object.hasOwn(YES_OR_NO, asks)) return answer;
      return Promise.resolve(answer).then((computed) => settled(computed, asks, context));
    },
  };
}

function settled(answer: Answer, question: string, context: ComputeContext): Answer {
  const result = answer.json();
  const found = result.verdict === "unfinished" ? undefined : YES_OR_NO[question]?.(result, context);
  if (!found) return answer;
  const after =
    (write: Answer["explain"]): Answer["explain"] =>
    (writer) => {
      writer.verdict("💬", `answer-${question}`, found);
      writer.gap();
      write(writer);
    };
  return {
    ...answer,
    json: () => ({ ...result, [question]: found.finding === "yes" }),
    explain: after(answer.explain),
    steps: answer.steps && after(answer.steps),
  };
}
