import { readNumbers } from "../input/number.js";
import { termText } from "../reply/notation.js";
import { lineText, type RichText, spans } from "../reply/reply.js";
import type { Words } from "../reply/words.js";
import { Writer } from "../reply/writer.js";
import { Dice } from "../teaching/questions/dice.js";
import type { Draft, Kind, TypedDraft, WrongOption } from "../teaching/questions/kind.js";
import { message, type PhraseArgs, phraseKey, say, toPlain, toPlainArgs } from "../teaching/questions/phrase.js";
import {
  type Drill,
  isDrill,
  type Judgement,
  type Level,
  type Question,
  TOPICS,
  type Topic,
} from "../teaching/questions/question.js";
import type { DrawnOption, DrawnQuestion, StoredQuestion } from "../teaching/questions/schema.js";
import { aksModulus, aksStep, polynomial } from "./aks/questions.js";
import { DRILL_KINDS } from "./drills.js";
import { countLiars, interpretFermat, korselt, whyCarmichael } from "./fermat/questions.js";
import { binaryGcd } from "./gcd/questions.js";
import { jacobiMeaning, jacobiSymbol } from "./jacobi/questions.js";
import { millerBound } from "./miller/questions.js";
import { buildChain, split, wrongLine } from "./mr/chain-questions.js";
import { breakProgram, factorFromRoot, pickWitness, readChain } from "./mr/witness-questions.js";
import { phi } from "./phi/questions.js";
import { modularPower } from "./powmod/questions.js";
import { errorBound, testsFooled } from "./primality/questions.js";
import { ssRound } from "./ss/questions.js";
import { classify } from "./trial/questions.js";

/** Within a topic, the easiest first. Stored answers name their kind, so a kind is never renamed or removed. */
const KINDS: Readonly<Record<Topic, readonly Kind[]>> = {
  basics: [classify, modularPower, binaryGcd, phi],
  fermat: [interpretFermat, whyCarmichael, korselt, countLiars],
  jacobi: [jacobiSymbol, jacobiMeaning, ssRound],
  mr: [split, buildChain, readChain, pickWitness, factorFromRoot, wrongLine, breakProgram],
  guarantees: [errorBound, testsFooled, millerBound],
  aks: [polynomial, aksModulus, aksStep],
};

const KINDS_BY_NAME = new Map(
  [...Object.values(KINDS).flat(), ...Object.values(DRILL_KINDS)].map((kind) => [kind.name, kind]),
);

interface Draw {
  /** Default: all of them, in turn. */
  readonly topic?: Topic;
  /** Default: level 1, and level 2 for the last third. */
  readonly level?: Level;
  readonly count: number;
  readonly seed: string;
}

type Judge = NonNullable<TypedDraft["judge"]>;

const FIRST_VERSION = 1;
const MAX_REDRAWS = 2_000;
const TRIES_FOR_A_NEW_PROMPT = 12;

/** No kind comes again until the rest have come, and no question while a new one can be found. */
export function drawQuestions({ topic, level, count, seed }: Draw): StoredQuestion[] {
  const kinds = inTurn(new Dice(seed), topic ? [topic] : TOPICS);
  const seen = new Set<string>();
  return Array.from({ length: count }, (_, index) => {
    const kind = kinds[index % kinds.length] as string;
    const chosen = level ?? (index < (count * 2) / 3 ? 1 : 2);
    for (let attempt = 1; ; attempt++) {
      const question = questionOfKind(kind, chosen, `${seed}.${index}.${attempt}`);
      const { facts, options, correct } = numbersOf(question);
      const key = phraseKey(message(kind, { ...facts, right: options[correct]?.text ?? "" }));
      if (seen.has(key) && attempt < TRIES_FOR_A_NEW_PROMPT) continue;
      seen.add(key);
      return question;
    }
  });
}

export function questionOfKind(kind: string, level: Level, seed: string): StoredQuestion {
  const question = { kind, version: kindNamed(kind).version ?? FIRST_VERSION, seed, level };
  return { ...question, drawn: numbersOf(question) };
}

/** The names of a topic's kinds, easiest first. The message `quiz-kind-<name>` names each skill. */
export function kindsOf(topic: Topic | Drill): string[] {
  return isDrill(topic) ? [topic] : KINDS[topic].map((kind) => kind.name);
}

export function topicOf(kind: string): Topic {
  const topic = TOPICS.find((candidate) => kindsOf(candidate).includes(kind));
  if (!topic) throw new RangeError(`no kind of question is named "${kind}"`);
  return topic;
}

/** False if only its seed was stored, and its kind has changed since. */
export function canBeAsked({ kind, version, drawn }: StoredQuestion): boolean {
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
  const wrong = dice.shuffle(draft.wrong).map(plain);
  const options = dice.shuffle([right, ...wrong.slice(0, draft.wrongShown)]);
  const { typed } = draft;
  return {
    facts: toPlainArgs(draft.facts),
    options,
    correct: options.indexOf(right),
    typed: typed && {
      fields: [...typed.fields],
      modulus: typed.modulus?.toString(),
      prompt: typed.prompt === undefined ? undefined : toPlain(typed.prompt),
      unshown: wrong.slice(options.length - 1),
      needsJudge: typed.judge !== undefined,
    },
  };
}

/**
 * The working and a kind's own judge are code, which comes from drawing again. If the seed now gives other numbers,
 * the question does without them: it has its short explanation, and is answered by its options.
 */
export function questionFor(question: StoredQuestion, words: Words): Question {
  const drawn = numbersOf(question);
  const draft = sameDraft(question, drawn);
  const text = (suffix: string): RichText => spans(say(words, message(`q-${question.kind}${suffix}`, drawn.facts)));
  const line = (suffix: string) => (writer: Writer) => writer.text("q-line", { text: text(suffix) });
  const ownJudge = drawn.typed?.needsJudge ? draft?.typed?.judge : undefined;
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
    hints: [line("-rule"), line("-step"), draft?.writeWorking ?? line("-why")],
    typed: typed && {
      prompt: typed.prompt ? spans(say(words, typed.prompt)) : rich.prompt,
      fields: typed.fields,
      check: (answer) => judge(answer, typed.fields, ownJudge ?? judgeByOptions(drawn), words),
    },
    writeSolution(writer: Writer): void {
      line("-rule")(writer);
      writer.gap();
      draft?.writeWorking(writer);
      writer.gap();
      line("-why")(writer);
    },
  };
}

function kindNamed(name: string): Kind {
  const kind = KINDS_BY_NAME.get(name);
  if (!kind) throw new RangeError(`no kind of question is named "${name}"`);
  return kind;
}

function draftOf(stored: StoredQuestion): { draft: Draft; dice: Dice } {
  const kind = kindNamed(stored.kind);
  const dice = new Dice(`${stored.kind}:${stored.level}:${stored.seed}`);
  const chosen = dice.pick(kind.cases ?? [""]);
  for (let draws = 0; draws < MAX_REDRAWS; draws++) {
    const draft = kind.draw(dice, stored.level, chosen);
    if (!draft) continue;
    const keys = [draft.right, ...draft.wrong.map(([text]) => text)].map(phraseKey);
    if (new Set(keys).size === keys.length) return { draft, dice };
  }
  throw new RangeError(`no question of the kind "${stored.kind}" at level ${stored.level} for the case "${chosen}"`);
}

function sameDraft(question: StoredQuestion, { facts, options, correct }: DrawnQuestion): Draft | undefined {
  const { draft } = draftOf(question);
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

/** Every kind of the topics once, taking the topics in turn. */
function inTurn(dice: Dice, topics: readonly Topic[]): string[] {
  const piles = dice.shuffle(topics).map((topic) => dice.shuffle(kindsOf(topic)));
  const depth = Math.max(...piles.map((pile) => pile.length));
  return Array.from({ length: depth }, (_, turn) => piles.flatMap((pile) => pile.slice(turn, turn + 1))).flat();
}
