import { algorithmIn } from "../../../algorithms/catalog.js";
import type { ComputeContext } from "../../../chat/command.js";
import { startRun } from "../../../chat/timed.js";
import { OutOfTime } from "../../../engine/run.js";
import { checkLine } from "../../../input/guard.js";
import { InputError } from "../../../input/input-error.js";
import { readNotebook } from "../../../input/notebook/notebook.js";
import { joined } from "../../../reply/notation.js";
import type { Block } from "../../../reply/reply.js";
import { Writer } from "../../../reply/writer.js";
import type { Definition } from "../../../teaching/algorithm.js";
import { type Marking, markNotebook } from "../../../teaching/marking/mark.js";
import type { Mark } from "../../../teaching/marking/page.js";
import { isNeeded } from "../../../teaching/marking/path.js";
import { firstWrong, writeSlip } from "../../check/marking.js";
import { parted, problemOf } from "../../check/problem.js";
import { numbersOf, problemType } from "./catalog.js";
import { type NotMarked, unread } from "./problem-type.js";
import { respelled, withSignsOutside } from "./respelling.js";
import { isSum } from "./rule-value.js";
import type { Variant } from "./schema.js";

export interface Marked {
  /** `unread` costs no try. */
  readonly outcome: "right" | "wrong" | "unread";
  readonly blocks: Block[];
  /** The message `mistake-<id>` names it. */
  readonly mistake?: string;
}

// A page for one problem by hand is far shorter, and marking a longer one takes a thread's time.
const MAX_CHARACTERS = 8_000;
const ALTERNATIVES = /\d\)? *,? +(?:or|maybe|или|либо) +[-−+(]?\d/iu;
const DENIAL = /^\D*(?<!\p{L})(?:not|не) +[-−]?\d+\W*$/iu;
const NAMES_TEST = /^(?:isprime +)?\d+ +(?:mr|ss|fermat)\b/i;
const GROUPED_NUMBER = /^(\D*\d{1,3})([\s,])(\d{3})(?:\2(\d{3}))?(\D*)$/;

const NO_PROCEDURE: Definition<unknown, unknown> = {
  name: "",
  work: () => undefined,
  givens: () => ({}),
  draw: () => undefined,
  print: () => "",
};

export function markAnswer(variant: Variant, text: string, context: ComputeContext): Marked {
  const writer = new Writer(context.words);
  try {
    checkLine(text);
    return markPage(writer, variant, text, context);
  } catch (error) {
    if (error instanceof OutOfTime) return writeUnread(writer, variant, unread("too-long"));
    if (!(error instanceof InputError)) throw error;
    writer.verdict("🤔", "problem-unread");
    writer.text(error.messageId, error.args);
    return { outcome: "unread", blocks: writer.blocks };
  }
}

function markPage(writer: Writer, variant: Variant, text: string, context: ComputeContext): Marked {
  if (text.length > MAX_CHARACTERS) return writeUnread(writer, variant, unread("too-long"));
  const type = problemType(variant.name);
  const own = withoutProblem(text.replace(/^\s*\/check\S*/i, "").trim(), variant);
  if (own === undefined) return writeUnread(writer, variant, unread("other-problem"));
  const typed = respelled(own.trim(), variant);
  if (ALTERNATIVES.test(typed) && !type.takesTwo) return writeUnread(writer, variant, unread("several"));
  if (DENIAL.test(typed)) return writeUnread(writer, variant, unread("no-answer"));
  const page = type.isLarge ? typed.replace(GROUPED_NUMBER, "$1$3$4$5") : typed;
  const {
    definition,
    input,
    readings: asTyped,
    run,
  } = type.hasNoProcedure
    ? { definition: NO_PROCEDURE, input: undefined, readings: readNotebook(page), run: startRun(context) }
    : problemOf(variant.line, page, context);
  const bracketed = /^(?:jacobi|legendre|ss)$/.test(variant.name) ? withSignsOutside(page) : page;
  const readings = bracketed === page ? asTyped : [...problemOf(variant.line, bracketed, context).readings, ...asTyped];
  run.begin("steps", 1);
  const marking = markNotebook(definition, input, readings, run);
  const ruling = type.rule(numbersOf(variant), { statements: readings[0] ?? [], readings, marking });
  if (ruling.outcome === "unread") return writeUnread(writer, variant, ruling);
  const slip = slipIn(marking);
  if (ruling.outcome === "right") {
    writer.verdict("✅", "problem-right");
    // A bare or named value that /check would not have chosen is no slip, where the answer is right.
    if (slip && (slip.statement.kind === "conclusion" || isSum(slip.statement))) {
      writer.text("problem-slip-on-the-way");
      writeSlip(writer, marking, slip, definition.name);
    }
    return { outcome: "right", blocks: writer.blocks };
  }
  const { taken } = ruling;
  writer.verdict("✏️", "problem-wrong");
  const isBare = marking.marks.length <= (taken?.length ?? 0);
  // /check may take a lone number for some earlier step.
  const isOfStep = taken?.length === 1 && slip?.cell !== undefined && !isNeeded(slip.cell);
  if (slip && (!isBare || (!isOfStep && (slip.causes?.length || taken?.length !== 1))))
    writeSlip(writer, marking, slip, definition.name);
  else if (taken) writer.text("problem-wrong-answer", { taken: joined(taken.map(writer.number)) });
  else writer.text("problem-wrong-values");
  const mistake =
    isOfStep && isBare ? undefined : slip?.causes?.find(({ id }) => writer.words.has(`mistake-${id}`))?.id;
  return { outcome: "wrong", blocks: writer.blocks, ...(mistake && { mistake }) };
}

/** The text after the problem, if it opens with that. Nothing, if it opens with some other problem. */
function withoutProblem(text: string, { line, numbers }: Variant): string | undefined {
  const bare = text.replace(/^\//, "");
  if (bare.startsWith(line) && !/^\d/.test(bare.slice(line.length)))
    return bare.slice(line.length).replace(/^\s*[:;=≡]/, "");
  const { head, page } = parted(bare);
  if (page.trim() === "" || /^\s*[=≡]/.test(page)) return text;
  const written = (head.match(/\d+/g) ?? []).map(Number);
  const stated = (line.match(/\d+/g) ?? []).map(Number);
  const isWorking = /[=≡]/.test(head.replace(/(?<![\p{L}\d])\p{L}+ ?=/gu, ""));
  const isOwn =
    Object.values(numbers).every((number) => written.includes(number)) &&
    written.every((number) => stated.includes(number));
  if (isOwn && !isWorking) return page;
  const isCommand = NAMES_TEST.test(head) || (/^[^\s(=]+ +\d+(?: |$)/.test(head) && algorithmIn(head) !== undefined);
  return isCommand && !isWorking && written.length >= Object.keys(numbers).length ? undefined : text;
}

/** A false `≠` or `<` is passed over, or a page of them would find the answer. */
function slipIn({ marks }: Marking): Mark | undefined {
  const isEquality = ({ statement }: Mark): boolean =>
    statement.kind !== "claim" || statement.relations.some((relation) => /[=≡→]/.test(relation));
  return firstWrong({ marks: marks.filter(isEquality) });
}

function writeUnread(writer: Writer, { name }: Variant, { why, facts }: NotMarked): Marked {
  writer.verdict("🤔", "problem-unread");
  writer.text(`problem-unread-${why}`, facts);
  writer.text(`problem-${name}-send`);
  return { outcome: "unread", blocks: writer.blocks };
}
