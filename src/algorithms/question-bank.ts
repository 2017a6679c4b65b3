import { createHash } from "node:crypto";
import { readNumbers } from "../input/number.js";
import { termText } from "../reply/notation.js";
import { lineText, type RichText, spans } from "../reply/reply.js";
import { type Words, wordsFor } from "../reply/words.js";
import { Writer } from "../reply/writer.js";
import { Dice } from "../teaching/questions/dice.js";
import type { Draft, Kind, TypedDraft, WrongOption } from "../teaching/questions/kind.js";
import { isOwn, OWN, wordedOwn } from "../teaching/questions/own.js";
import { message, type PhraseArgs, phraseKey, say, toPlain, toPlainArgs } from "../teaching/questions/phrase.js";
import type { Judgement, Level, Question } from "../teaching/questions/question.js";
import type { DrawnOption, DrawnQuestion, StoredQuestion } from "../teaching/questions/schema.js";
import { KINDS_BY_NAME } from "./question-kinds.js";

type Judge = NonNullable<TypedDraft["judge"]>;

const FIRST_VERSION = 1;
const FEWEST_OPTIONS = 3;
const MAX_REDRAWS = 2_000;
const IDENTITY_LENGTH = 8;
// A prompt's own words have no number but the 1 of n − 1.
const DRAWN_NUMBER = /[2-9]|\d\d/;

export function questionOfKind(kind: string, level: Level, seed: string): StoredQuestion {
  const question = { kind, version: kindNamed(kind).version ?? FIRST_VERSION, seed, level };
  return { ...question, drawn: numbersOf(question) };
}

/**
 * Equal for two questions that a reader would call the same: the prompt decides, and where it has no numbers of its
 * own, so does the right option. It is stored, and so short.
 */
export function identityOf(question: StoredQuestion): string {
  const drawn = numbersOf(question);
  const prompt = isOwn(question)
    ? wordedOwn(drawn).prompt
    : lineText(wording(question.kind, drawn, "", wordsFor("en")));
  const right = DRAWN_NUMBER.test(prompt) ? "" : phraseKey(drawn.options[drawn.correct]?.text ?? "");
  return createHash("sha256").update(`${prompt}${right}`).digest("base64url").slice(0, IDENTITY_LENGTH);
}

/** The class of answer that a seed gives, without drawing its question. */
export function caseOf(kind: string, level: Level, seed: string): string {
  return firstThrow({ kind, level, seed }).chosen;
}

/** False if only its seed was stored, and its kind has changed since. */
export function canBeAsked({ kind, version, drawn }: StoredQuestion): boolean {
  if (kind === OWN) return drawn !== undefined;
  const known = KINDS_BY_NAME.get(kind);
  return known !== undefined && (drawn !== undefined || (known.version ?? FIRST_VERSION) === version);
}

/** The question must be one that can be asked. */
export function numbersOf(question: StoredQuestion): DrawnQuestion {
  if (!canBeAsked(question))
    throw new RangeError(`version ${question.version} of the question kind "${question.kind}" is unknown`);
  if (question.drawn) return question.drawn;
  const { draft, dice } = draftOf(question);
  const plain = ([text, mistake]: WrongOption): DrawnOption => ({ text: toPlain(text), ...(mistake && { mistake }) });
  const right = plain([draft.right]);
  const wrong = draft.wrong.map(plain);
  const options =
    draft.place === undefined ? dice.shuffle([right, ...dice.shuffle(wrong)]) : wrong.toSpliced(draft.place, 0, right);
  const { form, typed } = draft;
  return {
    ...(form && { form }),
    facts: toPlainArgs(draft.facts),
    options,
    correct: options.indexOf(right),
    typed: typed && {
      fields: [...typed.fields],
      modulus: typed.modulus?.toString(),
      prompt: typed.prompt === undefined ? undefined : toPlain(typed.prompt),
      unshown: (draft.unshown ?? []).map(plain),
      needsJudge: typed.judge !== undefined,
    },
  };
}

/**
 * The working and a kind's own judge are code, which comes from drawing again. If the seed now gives other numbers,
 * the question does without them: it has its short explanation, and is answered by its options. So is one whose
 * kind has another version now, since the judge may have another rule.
 */
export function questionFor(question: StoredQuestion, words: Words): Question {
  const drawn = numbersOf(question);
  if (isOwn(question)) return wordedOwn(drawn);
  const text = (suffix: string): RichText => wording(question.kind, drawn, suffix, words);
  const line = (suffix: string) => (writer: Writer) => writer.text("q-line", { text: text(suffix) });
  const isCurrent = question.version === (kindNamed(question.kind).version ?? FIRST_VERSION);
  const ownJudge = drawn.typed?.needsJudge && isCurrent ? sameDraft(question, drawn)?.typed?.judge : undefined;
  const typed = drawn.typed?.needsJudge && !ownJudge ? undefined : drawn.typed;
  const rich = { prompt: text(""), explanation: text("-why") };
  return {
    rich,
    prompt: lineText(rich.prompt),
    options: drawn.options.map(({ text: phrase, mistake }) => {
      const option = spans(say(words, phrase));
      return { text: lineText(option), rich: option, ...(mistake && { mistake }) };
    }),
    correct: drawn.correct,
    explanation: lineText(rich.explanation),
    hints: [
      line("-rule"),
      line("-step"),
      (writer) => (sameDraft(question, drawn)?.writeWorking ?? line("-why"))(writer),
    ],
    typed: typed && {
      prompt: typed.prompt ? spans(say(words, typed.prompt)) : rich.prompt,
      fields: typed.fields,
      check: (answer) => judge(answer, typed.fields, ownJudge ?? judgeByOptions(drawn), words),
    },
    writeSolution(writer: Writer): void {
      line("-rule")(writer);
      writer.gap();
      sameDraft(question, drawn)?.writeWorking(writer);
      writer.gap();
      line("-why")(writer);
    },
  };
}

function wording(kind: string, { form, facts }: DrawnQuestion, suffix: string, words: Words): RichText {
  const own = `q-${kind}-${form}${suffix}`;
  return spans(say(words, message(form && words.has(own) ? own : `q-${kind}${suffix}`, facts)));
}

function kindNamed(name: string): Kind {
  const kind = KINDS_BY_NAME.get(name);
  if (!kind) throw new RangeError(`no kind of question is named "${name}"`);
  return kind;
}

function firstThrow({ kind, level, seed }: Pick<StoredQuestion, "kind" | "level" | "seed">): {
  dice: Dice;
  chosen: string;
} {
  const dice = new Dice(`${kind}:${level}:${seed}`);
  return { dice, chosen: dice.pick(kindNamed(kind).cases ?? [""]) };
}

function draftOf(stored: StoredQuestion): { draft: Draft; dice: Dice } {
  const kind = kindNamed(stored.kind);
  const { dice, chosen } = firstThrow(stored);
  for (let draws = 0; draws < MAX_REDRAWS; draws++) {
    const draft = kind.draw(dice, stored.level, chosen);
    if (!draft) continue;
    const keys = [draft.right, ...draft.wrong.map(([text]) => text)].map(phraseKey);
    if (keys.length >= FEWEST_OPTIONS && new Set(keys).size === keys.length) return { draft, dice };
  }
  throw new RangeError(`no question of the kind "${stored.kind}" at level ${stored.level} for the case "${chosen}"`);
}

function sameDraft(question: StoredQuestion, { form, facts, options, correct }: DrawnQuestion): Draft | undefined {
  const { draft } = draftOf(question);
  if (draft.form !== form) return undefined;
  const now: PhraseArgs = { ...draft.facts, right: draft.right };
  const then = Object.entries({ ...facts, right: options[correct]?.text ?? "" });
  return then.every(([name, value]) => phraseKey(value) === phraseKey(now[name] ?? "")) ? draft : undefined;
}

function judgeByOptions({ options, correct, typed }: DrawnQuestion): Judge {
  const modulus = BigInt(typed?.modulus ?? 0);
  return (...numbers) => {
    const key = numbers.map((value) => termText(value < 0n ? value + modulus : value)).join(", ");
    const given = [...options, ...(typed?.unshown ?? [])].find(({ text }) => phraseKey(text) === key);
    return { isRight: given === options[correct], mistake: given?.mistake };
  };
}

function judge(text: string, fields: readonly string[], findingOf: Judge, words: Words): Judgement {
  const numbers = readNumbers(text, fields);
  const writer = new Writer(words);
  const label = (index: number): string => (numbers.length > 1 ? `${fields[index]} = ` : "");
  const answer = numbers.map((value, index) => label(index) + termText(writer.number(value))).join(", ");
  const { isRight, mistake, remark } = findingOf(...numbers);
  return { isRight, mistake, answer, remark: remark === undefined ? undefined : lineText(spans(say(words, remark))) };
}
