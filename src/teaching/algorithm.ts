import type { Answer, CommandInfo, ComputeContext } from "../chat/command.js";
import type { Run } from "../engine/run.js";
import type { Conclusion } from "../input/notebook/statement.js";
import type { Words } from "../reply/words.js";
import type { Writer } from "../reply/writer.js";
import type { Dice } from "./questions/dice.js";
import { type Procedure, type Quantity, Sheet } from "./sheet.js";

/** An algorithm as it is worked by hand. Marking, slips and wrong options all come from this. */
export interface Definition<In, Out> {
  /** Its folder, its command or method, and its /explain topic. */
  readonly name: string;
  /** As the textbook has it. */
  readonly work: Procedure<In, Out>;
  /** Other textbooks' forms of it, which /check accepts too. */
  readonly conventions?: readonly Procedure<In, Out>[];
  /** The same result, where `work` would be too slow for a large input. Tests hold the two equal. */
  fast?(input: In, run: Run): Out;
  givens(input: In): Givens;
  /** Whether a conclusion is right. Undefined, if this algorithm does not tell. */
  judge?(conclusion: Conclusion, result: Out, input: In, page: PageFacts): boolean | undefined;
  /** An input fit for hand work. */
  draw(dice: Dice): In;
  /** The command that asks for it, without the slash. */
  print(input: In): string;
}

/** By the fast path, if there is one. */
export function resultOf<In, Out>({ fast, work }: Definition<In, Out>, input: In, run: Run): Out {
  return fast ? fast(input, run) : work(input, new Sheet(run));
}

/** What a student may take for granted. */
export interface Givens {
  /** Only those that every textbook uses alike, and that keep their values. */
  readonly letters?: Readonly<Record<string, bigint>>;
  /** What `≡` is modulo, where it does not say. */
  readonly modulus?: bigint;
  /** What else it may be modulo, as φ(n) in RSA. */
  readonly otherModuli?: readonly bigint[];
  /** The number whose primality is in question. */
  readonly tested?: bigint;
  /** The test searches for a base. A student may leave out any that fail, so its values have no fixed order. */
  readonly isSearch?: boolean;
  /** Whether a true claim gives the answer, as `91 = 7 · 13` does. It has the written numbers, and then its terms' values. */
  isSolvedBy?(numbers: readonly bigint[]): boolean;
}

/** What the rest of a page says, for judging one conclusion on it. */
export interface PageFacts {
  /** No more values follow the conclusion, and the working has reached its end. */
  readonly isFinal: boolean;
  /** A true claim gives a proper factor of the tested number. */
  readonly showsFactor: boolean;
}

/** An algorithm that a command asks for, which shows its working. */
export interface Worked<In = unknown> {
  readonly kind: "algorithm";
  readonly name: string;
  /** A method's examples are lines of its usual command. */
  readonly command: Pick<CommandInfo, "argument" | "examples">;
  /** Set if it has no command of its own, and is a method of others, as in `factor 91 rho`. */
  readonly method?: MethodWord;
  /** How many lines of working its answer shows, and how many "All steps" does. */
  readonly lines: { readonly brief: number; readonly steps: number };
  /** Other names for its /explain page. The page works the command's first example, and offers the second. */
  readonly spellings?: readonly string[];
  /** Reads what follows its name, and starts the clock. An input outside its domain is an `InputError`. */
  read(text: string, context: ComputeContext): { input: In; run: Run };
  solve(input: In, run: Run, words: Words): Solution;
}

/** One that is worked by hand, so /check marks it too. */
export interface Algorithm<In = unknown, Out = unknown> extends Worked<In>, Definition<In, Out> {
  /** Its line for a quantity that it computes, by which /check finds the problem in a page that does not state it. */
  lineFor?(quantity: Quantity, modulus: bigint | undefined): string | undefined;
  /** Its line for a page whose opening lines show that it is meant. This comes before any `lineFor`. */
  lineIn?(opening: string): string | undefined;
  /** The input with the base that a page uses. `basesRaisedTo` gives those that it names or raises to an exponent. */
  withBase?(input: In, basesRaisedTo: (exponent: bigint, n: bigint) => readonly bigint[]): In;
}

export interface MethodWord {
  /** The commands that take it, its usual one first. */
  readonly of: readonly [string, ...string[]];
  /** As the bot writes it. */
  readonly word: string;
  /** Finds each way to write it in a line. */
  readonly pattern: RegExp;
}

export interface Solution extends Pick<Answer, "json" | "buttons" | "files" | "topics" | "isTimeBound"> {
  /** The result and its working. Where the writer shortens, at most about `lines` of it. */
  write(writer: Writer, lines: number): void;
}
