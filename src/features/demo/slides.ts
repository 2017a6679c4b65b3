import { TestWriter } from "../../algorithms/primality/test.js";
import type { PrimalityResult } from "../../engine/primality/test-primality.js";
import { math, power, termText } from "../../reply/notation.js";
import type { Block } from "../../reply/reply.js";
import type { MessageArgs, Words } from "../../reply/words.js";
import { Writer } from "../../reply/writer.js";
import type { Cue, Facts, Prediction } from "../../teaching/cue.js";
import { slipSentence } from "../../teaching/writing.js";

/** One question, worded, as plain JSON. */
export interface Slide {
  /** What is stated before it. */
  readonly lead: readonly Block[];
  readonly question: readonly Block[];
  /** `why` names the mistake behind a wrong option. */
  readonly options: readonly { readonly label: string; readonly why?: readonly Block[] }[];
  readonly right: number;
  /** What stays on the board once the answer is out. */
  readonly result: readonly Block[];
  readonly reason: readonly Block[];
}

const BOARD_LINES = 8;
const BAR_LENGTH = 8;

export function toSlides(words: Words, { n }: PrimalityResult, cues: readonly Cue[]): Slide[] {
  const slides: Slide[] = [];
  let lead = new Writer(words);
  for (const cue of cues) {
    if ("says" in cue) {
      lead.text(`demo-says-${cue.says}`, argsOf(n, cue.facts));
    } else {
      slides.push(toSlide(words, n, cue, lead.blocks));
      lead = new Writer(words);
    }
  }
  return slides;
}

/** The latest lines of what has been revealed. */
export function boardOf(revealed: readonly Slide[]): Block[] {
  const lines = revealed.flatMap(({ lead, result, reason }, index) => {
    // The last one's reason is shown with its tally, and says the same at more length.
    const isExplained = index === revealed.length - 1 && reason.length > 0;
    return isExplained ? lead : [...lead, ...result];
  });
  return lines.length > BOARD_LINES ? [{ kind: "formula", text: "…" }, ...lines.slice(1 - BOARD_LINES)] : lines;
}

/** The answer, how the class voted, and the mistake behind its favourite wrong option. */
export function writeReveal(writer: Writer, { options, right, reason }: Slide, votes: readonly number[]): void {
  const counts = options.map((_, option) => votes.filter((vote) => vote === option).length);
  writer.heading("demo-answer", { answer: options[right]?.label ?? "" });
  writer.blocks.push(...reason);
  if (votes.length === 0) return;
  const rows = options.map(({ label }, option) => {
    const count = counts[option] ?? 0;
    const bar = "█".repeat(Math.ceil((BAR_LENGTH * count) / votes.length));
    return [option === right ? "✓" : "", label, String(count), bar];
  });
  writer.table([], rows);
  writer.text("demo-tally", { right: counts[right] ?? 0, count: votes.length });
  const explained = options.flatMap(({ why }, option) => (why ? [{ why, count: counts[option] ?? 0 }] : []));
  const [favourite] = explained.sort((a, b) => b.count - a.count);
  if (favourite && favourite.count > 0) writer.blocks.push(...favourite.why);
}

function toSlide(words: Words, n: bigint, cue: Prediction, lead: readonly Block[]): Slide {
  const { asks, facts, answer, options } = cue;
  const written = (write: (writer: Writer) => void): Block[] => {
    const writer = new Writer(words);
    write(writer);
    return writer.blocks;
  };
  const context = new TestWriter(new Writer(words), n, false);
  const label = (option: Prediction["answer"]): string =>
    typeof option === "bigint" ? termText(context.writer.number(option)) : words.plain(`demo-option-${option}`);
  const isResidue = asks === "power" || asks === "square";
  const shown = typeof answer === "bigint" && isResidue ? context.residue(answer) : answer;
  const args = { ...argsOf(n, facts), answer: shown };
  cue.writeReason?.(context.writer);
  return {
    lead,
    question: written((writer) => writer.heading(`demo-asks-${asks}`, args)),
    options: options.map((option) => {
      const slip = option === answer ? undefined : cue.slips?.find(({ value }) => value === option);
      if (!slip) return { label: label(option) };
      const why = written((writer) => writer.text("demo-why-wrong", { option, sentence: slipSentence(writer, slip) }));
      return { label: label(option), why };
    }),
    right: options.indexOf(answer),
    // The verdict is followed by the whole answer, and needs no line of its own.
    result: asks === "verdict" ? [] : written((writer) => writer.text(`demo-result-${asks}`, args)),
    reason: context.writer.blocks,
  };
}

/** The facts, with the powers among them set as powers. */
function argsOf(n: bigint, facts: Facts): MessageArgs {
  const { base, exponent, s, r, a, degree } = facts;
  return {
    ...facts,
    n,
    ...(base !== undefined && exponent !== undefined && { power: power(base, exponent) }),
    ...(s !== undefined && { twos: power(2, s) }),
    ...(r !== undefined && { xToN: power(math`x`, n), ring: math`${power(math`x`, r)} − 1` }),
    ...(a !== undefined && { binomial: power(math`x + ${a}`, n) }),
    ...(degree !== undefined && { term: power(math`x`, degree) }),
    ...(facts.count !== undefined && { count: Number(facts.count) }),
  };
}
