import { readNumbers } from "../input/number.js";
import { termText } from "../reply/notation.js";
import { lineText } from "../reply/plain-text.js";
import type { RichText } from "../reply/reply.js";
import type { Words } from "../reply/words.js";
import { spans } from "../reply/words.js";
import { Writer } from "../reply/writer.js";
import { Dice } from "../teaching/questions/dice.js";
import type { Draft, Kind, TypedDraft, WrongOption } from "../teaching/questions/kind.js";
import { message, phraseKey, say } from "../teaching/questions/phrase.js";
import type { Judgement, Level, Question, QuestionRef } from "../teaching/questions/question.js";
import { TOPICS, type Topic } from "../teaching/questions/topics.js";
import { KINDS } from "./question-kinds.js";

export { findTopic, TOPICS, type Topic } from "../teaching/questions/topics.js";

export interface Draw {
  /** Default: all of them, in turn. */
  readonly topic?: Topic;
  /** Default: level 1, and level 2 for the last third. */
  readonly level?: Level;
  readonly count: number;
  readonly seed: string;
}

const MAX_REDRAWS = 2_000;
const TRIES_FOR_A_NEW_PROMPT = 12;

/** No kind comes again until the rest have come, and no question while a new one can be found. */
export function drawQuestions({ topic, level, count, seed }: Draw): QuestionRef[] {
  const kinds = inTurn(new Dice(seed), topic ? [topic] : TOPICS);
  const seen = new Set<string>();
  return Array.from({ length: count }, (_, index) => {
    const kind = kinds[index % kinds.length] as string;
    const chosen = level ?? (index < (count * 2) / 3 ? 1 : 2);
    for (let attempt = 1; ; attempt++) {
      const ref = questionOfKind(kind, chosen, `${seed}.${index}.${attempt}`);
      const { facts, right } = draftOf(ref).draft;
      const key = phraseKey(message(kind, { ...facts, right }));
      if (seen.has(key) && attempt < TRIES_FOR_A_NEW_PROMPT) continue;
      seen.add(key);
      return ref;
    }
  });
}

export function questionOfKind(kind: string, level: Level, seed: string): QuestionRef {
  return { kind, version: kindNamed(kind).version, seed, level };
}

/** The names of a topic's kinds, easiest first. The message `quiz-kind-<name>` names each skill. */
export function kindsOf(topic: Topic): string[] {
  return KINDS[topic].map((kind) => kind.name);
}

export function topicOf(kind: string): Topic {
  const topic = TOPICS.find((candidate) => kindsOf(candidate).includes(kind));
  if (!topic) throw new RangeError(`no kind of question is named "${kind}"`);
  return topic;
}

/** False for a stored reference whose kind has changed since: its question can no longer be made. */
export function isCurrent({ kind, version }: QuestionRef): boolean {
  return TOPICS.some((topic) => KINDS[topic].some((known) => known.name === kind && known.version === version));
}

/** The reference must be current. */
export function questionFor(ref: QuestionRef, words: Words): Question {
  const { draft, dice } = draftOf(ref);
  const text = (suffix: string): RichText => spans(say(words, message(`q-${ref.kind}${suffix}`, draft.facts)));
  const line = (suffix: string) => (writer: Writer) => writer.text("q-line", { text: text(suffix) });
  const right: WrongOption = [draft.right];
  const options = dice.shuffle([right, ...dice.shuffle(draft.wrong).slice(0, draft.wrongShown)]);
  const { typed } = draft;
  const rich = { prompt: text(""), explanation: text("-why") };
  return {
    rich,
    prompt: lineText(rich.prompt),
    options: options.map(([phrase, mistake]) => {
      const option = spans(say(words, phrase));
      return { text: lineText(option), rich: option, ...(mistake && { mistake }) };
    }),
    correct: options.indexOf(right),
    explanation: lineText(rich.explanation),
    hints: [line("-rule"), line("-step"), draft.writeWorking],
    typed: typed && {
      prompt: typed.prompt ? spans(say(words, typed.prompt)) : rich.prompt,
      fields: typed.fields,
      check: (answer) => judge(draft, typed, answer, words),
    },
    writeSolution(writer: Writer): void {
      line("-rule")(writer);
      writer.gap();
      draft.writeWorking(writer);
      writer.gap();
      line("-why")(writer);
    },
  };
}

function kindNamed(name: string): Kind {
  return KINDS[topicOf(name)].find((kind) => kind.name === name) as Kind;
}

function draftOf(ref: QuestionRef): { draft: Draft; dice: Dice } {
  if (!isCurrent(ref)) throw new RangeError(`version ${ref.version} of the question kind "${ref.kind}" is unknown`);
  const kind = kindNamed(ref.kind);
  const dice = new Dice(`${ref.kind}:${ref.level}:${ref.seed}`);
  const chosen = dice.pick(kind.cases ?? [""]);
  for (let draws = 0; draws < MAX_REDRAWS; draws++) {
    const draft = kind.draw(dice, ref.level, chosen);
    if (!draft) continue;
    const keys = [draft.right, ...draft.wrong.map(([text]) => text)].map(phraseKey);
    if (new Set(keys).size === keys.length) return { draft, dice };
  }
  throw new RangeError(`no question of the kind "${ref.kind}" at level ${ref.level} for the case "${chosen}"`);
}

function judge(draft: Draft, typed: TypedDraft, text: string, words: Words): Judgement {
  const numbers = readNumbers(text, typed.fields);
  const writer = new Writer(words);
  const label = (index: number): string => (numbers.length > 1 ? `${typed.fields[index]} = ` : "");
  const answer = numbers.map((value, index) => label(index) + termText(writer.number(value))).join(", ");
  const { modulus = 0n } = typed;
  const key = numbers.map((value) => termText(value < 0n ? value + modulus : value)).join(", ");
  const { isRight, mistake, remark } = typed.judge?.(...numbers) ?? {
    isRight: key === phraseKey(draft.right),
    mistake: draft.wrong.find(([option]) => key === phraseKey(option))?.[1],
  };
  return { isRight, mistake, answer, remark: remark === undefined ? undefined : lineText(spans(say(words, remark))) };
}

/** Every kind of the topics once, taking the topics in turn. */
function inTurn(dice: Dice, topics: readonly Topic[]): string[] {
  const piles = dice.shuffle(topics).map((topic) => dice.shuffle(kindsOf(topic)));
  const depth = Math.max(...piles.map((pile) => pile.length));
  return Array.from({ length: depth }, (_, turn) => piles.flatMap((pile) => pile.slice(turn, turn + 1))).flat();
}
