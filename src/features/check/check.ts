import { commandButton } from "../../chat/buttons.js";
import type { Answer, Computation, JsonFields } from "../../chat/command.js";
import { orUnfinished, startRun } from "../../chat/timed.js";
import { workedPower } from "../../engine/arithmetic/binary-power.js";
import { mod } from "../../engine/arithmetic/bits.js";
import { isRoundMethod, ROUND_METHODS } from "../../engine/primality/methods.js";
import { checkLine } from "../../input/guard.js";
import { InputError } from "../../input/input-error.js";
import type { TimeLimits } from "../../input/limits.js";
import { readNumberList } from "../../input/number.js";
import { readTestLine } from "../../input/test-line.js";
import { type Attempt, type Marking, markAttempt } from "../../teaching/marking/mark.js";
import { firstExponent } from "../../teaching/marking/mistakes.js";
import { writeMarking, writeMarkingSteps } from "./marking.js";

const MAX_VALUES = { fermat: 1, ss: 2, mr: Number.POSITIVE_INFINITY } as const;
// Above this, the table of squarings is a wall of shortened numbers.
const TABULATED_BELOW = 10n ** 12n;

export const check: Computation = {
  kind: "computation",
  name: "check",
  group: "lab",
  argument: { name: "working", required: true, isPage: true },
  examples: ["561 mr a=2: 263, 166, 332, 103", "221 mr a=174: 47, -1", "221 fermat a=137: 154", "21 ss a=8: 1, 1"],
  compute({ text }, context): Answer {
    const { attempt, limitSeconds } = readAttempt(text, context.limits);
    const { n, method, base } = attempt;
    const run = startRun(context, limitSeconds);
    run.begin("rounds", 1);
    return orUnfinished(
      () => {
        const marking = markAttempt(attempt, run);
        const table = n < TABULATED_BELOW ? workedPower(base, firstExponent(method, n), n) : undefined;
        return {
          json: () => markingJson(attempt, marking),
          explain: (writer) => writeMarking(writer, attempt, marking),
          steps: (writer) => writeMarkingSteps(writer, attempt, marking, table),
          buttons: [commandButton(context.words.plain("button-why"), "explain", method)],
        };
      },
      // No `firstWrong`: null there would say that the working is right.
      { n: String(n), method, base: String(base) },
    );
  },
};

function readAttempt(text: string, limits: TimeLimits): { attempt: Attempt; limitSeconds?: number } {
  checkLine(text);
  // The last colon, since a modulus copied from OpenSSL has colons of its own.
  const colon = Math.max(text.lastIndexOf(":"), text.lastIndexOf("："));
  const end = colon >= 0 ? colon : text.indexOf("\n");
  if (end < 0 || text.slice(end + 1).trim() === "") throw new InputError("usage", "check-needs-values");
  const { numbers, method = "mr", bases, limitSeconds } = readTestLine(text.slice(0, end), {}, limits);
  const [n] = numbers;
  const [base] = bases ?? [];
  if (!isRoundMethod(method)) {
    throw new InputError("bad-option", "check-other-method", { method, methods: ROUND_METHODS.join(", ") });
  }
  if (n === undefined || numbers.length > 1) throw new InputError("usage", "check-one-number");
  if (base === undefined) throw new InputError("usage", "check-needs-base");
  if (bases?.length !== 1) throw new InputError("bad-option", "check-one-base");
  if (n < 2n) throw new InputError("bad-number", "check-below-two", { n });
  if (n % 2n === 0n && method !== "fermat") throw new InputError("bad-number", "check-needs-odd", { n });
  if (mod(base, n) === 0n) throw new InputError("bad-option", "base-is-multiple", { base, n });
  const values = readNumberList(text.slice(end + 1));
  if (values.length > MAX_VALUES[method]) {
    throw new InputError("usage", `check-too-many-${method}`, { count: values.length });
  }
  return { attempt: { n, method, base: mod(base, n), values }, limitSeconds };
}

function markingJson({ n, method, base }: Attempt, { marks, expected, missing, round }: Marking): JsonFields {
  const at = marks.findIndex(({ status }) => status === "wrong");
  return {
    n: String(n),
    method,
    base: String(base),
    firstWrong: at < 0 ? null : at + 1,
    expected: expected.map(String),
    marks: marks.map(({ status }) => status),
    causes: marks[at]?.causes.map(({ cause }) => cause) ?? [],
    missing,
    passed: round.passed,
  };
}
