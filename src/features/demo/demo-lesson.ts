import { TESTS } from "../../algorithms/catalog.js";
import { demoScript, writePrimality } from "../../algorithms/primality/primality.js";
import { commandButton } from "../../chat/buttons.js";
import type { ComputeContext } from "../../chat/command.js";
import { mod } from "../../engine/arithmetic/bits.js";
import { isProbablePrime } from "../../engine/primality/bpsw.js";
import type { BaseChoice } from "../../engine/primality/steps.js";
import { isRoundMethod, type Method, settle, testPrimality } from "../../engine/primality/test-primality.js";
import { truthsBeside } from "../../engine/primality/truth.js";
import { Random } from "../../engine/random.js";
import { InputError } from "../../input/input-error.js";
import { DEFAULT_TIME_LIMITS } from "../../input/limits.js";
import { readTestLine } from "../../input/test-line.js";
import { Writer } from "../../reply/writer.js";
import { toSlides } from "./slides.js";
import type { Lesson } from "./tables.js";

type Named = Readonly<Record<string, string>>;

interface DemoLine extends BaseChoice {
  readonly n: bigint;
  readonly method: Method;
  readonly seed?: string;
}

const DEFAULT_ROUNDS = 2;
const MAX_ROUNDS = 5;
// A class waits for the first slide. Within these bounds the test takes some tens of milliseconds at the most.
const MAX_DIGITS = 12;
// A composite fails its first polynomial check, and a prime goes through them all.
const MAX_AKS_PRIME = 4_000n;

export function prepareLesson(text: string, named: Named, context: Pick<ComputeContext, "words" | "seed">): Lesson {
  const { words } = context;
  const { n, method, rounds, bases, seed = context.seed } = readDemoLine(text, named);
  const result = testPrimality(n, { method, rounds, bases, seed });
  const [truth] = truthsBeside([result], { seed });
  const choice = bases ? ` a=${bases.join(",")}` : rounds ? ` k=${rounds}` : "";
  const line = `${n} ${method}${choice} seed=${seed}`;
  const [title, ending] = [new Writer(words), new Writer(words)];
  title.verdict("🎓", "demo-title", { method: words.plain(`method-${method}`), n });
  writePrimality(ending, result, { truth });
  ending.gap();
  ending.text("demo-replay", { line });
  return {
    language: words.language,
    title: title.blocks,
    // The options have a stream of their own, so that the bases are those that /isprime draws from the seed.
    slides: toSlides(words, result, demoScript(result, new Random(`${seed}:options`))),
    ending: ending.blocks,
    endingButtons: [
      {
        label: words.plain("button-steps"),
        mode: "new",
        press: { run: { name: "isprime", text: line, view: "steps" } },
      },
      commandButton(words.plain("button-why"), "explain", method),
    ],
  };
}

function readDemoLine(text: string, named: Named): DemoLine {
  const { numbers, method = "mr", rounds, bases, seed, limitSeconds } = readTestLine(text, named, DEFAULT_TIME_LIMITS);
  const [n] = numbers;
  if (n === undefined || numbers.length > 1) throw new InputError("usage", "demo-one-number");
  if (limitSeconds) throw new InputError("bad-option", "demo-no-limit");
  const digits = TESTS[method].demoDigits ?? MAX_DIGITS;
  if (n >= 10n ** BigInt(digits)) throw new InputError("too-large", "demo-too-large", { method, digits });
  if (settle(n)) throw new InputError("bad-number", "demo-settled", { n });
  if (method === "aks" && n > MAX_AKS_PRIME && isProbablePrime(n)) {
    throw new InputError("too-large", "demo-aks-prime-too-large", { n, limit: MAX_AKS_PRIME });
  }
  if ((bases?.length ?? rounds ?? 0) > MAX_ROUNDS) {
    throw new InputError("too-large", "demo-too-many-rounds", { limit: MAX_ROUNDS });
  }
  const base = bases?.find((given) => mod(given, n) === 0n);
  if (base !== undefined) throw new InputError("bad-option", "base-is-multiple", { base, n });
  if (bases) return { n, method, seed, bases: bases.map((given) => mod(given, n)) };
  return { n, method, seed, rounds: isRoundMethod(method) ? (rounds ?? DEFAULT_ROUNDS) : undefined };
}
