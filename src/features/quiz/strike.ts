// `/quiz void 2` strikes a question from every game of a quiz, and `/quiz unvoid 2` brings it back.
import { runButton } from "../../chat/buttons.js";
import type { ActionContext } from "../../chat/command.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { findSpelling } from "../../input/suggest.js";
import type { Reply } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { Writer } from "../../reply/writer.js";
import { openStaffCourse } from "../course/access.js";
import type { Course } from "../course/course.js";
import { firstWord } from "../course/subcommand.js";
import { nameKey } from "../questions/names.js";
import { lockKeyOf } from "./game-records.js";
import { MOVES } from "./moves.js";

const VERBS = {
  void: ["strike", "снять", "аннулировать", "исключить"],
  unvoid: ["unstrike", "restore", "вернуть", "восстановить"],
};
const BEFORE_NUMBER = /^(?:(?:question|вопрос)\s*)?[№#]?\s*/iu;
const DATE_IN_NAME = /\(\d{4}-\d\d-\d\d\)$/;

type Verb = keyof typeof VERBS;

interface StrikeLine {
  readonly verb: Verb;
  /** As it was typed. */
  readonly number: string;
  readonly name: string;
}

interface Strike {
  readonly quiz: string;
  /** From 0. */
  readonly index: number;
  readonly verb: Verb;
}

/** Reads `void <number> [name of a quiz]`. Nothing for any other line. */
export function findStrike(text: string): StrikeLine | undefined {
  const [first, rest] = firstWord(text);
  const verb = findSpelling<Verb>(first, VERBS);
  const [number, name] = firstWord(rest.replace(BEFORE_NUMBER, ""));
  return verb && { verb, number, name };
}

export async function strikeByCommand({ verb, number, name }: StrikeLine, context: ActionContext): Promise<Reply> {
  const course = await openStaffCourse(context);
  const quiz = await (name === "" ? latestQuiz(course, context) : quizCalled(course, name));
  const index = /^\d+$/.test(number) ? Number(number) - 1 : -1;
  return strike(course, { quiz, index, verb }, context.words);
}

export async function strikeByButton(press: Strike & { course: string }, context: ActionContext): Promise<Reply> {
  return strike(await openStaffCourse(context, press.course), press, context.words);
}

async function strike(course: Course, { quiz, index, verb }: Strike, words: Words): Promise<Reply> {
  const { name, count, struck } = await course.store.markedQuizzes.update(course.key, quiz, (row) => {
    if (!row) throw new InputError("usage", "quiz-void-none");
    if (index < 0 || index >= row.count)
      throw new InputError("bad-option", "quiz-void-bad-number", { name: row.name, count: row.count, verb });
    const others = row.struck.filter((place) => place !== index);
    return { ...row, struck: verb === "void" ? [...others, index].sort((a, b) => a - b) : others };
  });
  const writer = new Writer(words);
  writer.text(`quiz-${verb}-done`, { name, number: index + 1 });
  if (struck.length === count) writer.text("quiz-void-all");
  else if (struck.length > Number(verb === "void")) writeStruck(writer, struck);
  const reverse = verb === "void" ? "unvoid" : "void";
  const undo = MOVES.invocation("strike", { course: course.id, quiz, index, verb: reverse });
  const button = runButton(words.plain(`button-quiz-${reverse}`), "edit", undo);
  return { language: words.language, blocks: writer.blocks, buttons: [[button]] };
}

export function writeStruck(writer: Writer, struck: readonly number[]): void {
  if (struck.length > 0) writer.text("quiz-struck", { numbers: struck.map((place) => place + 1).join(", ") });
}

/** This chat's, or from a private chat the course's. A game that ended before its first question is passed over. */
async function latestQuiz({ store, key }: Course, context: ActionContext): Promise<string> {
  const stage = context.caller.chat.kind === "private" ? undefined : await lockKeyOf(context);
  const games = [...(await store.markedGames.read(key)).values()]
    .filter(({ asked, lapsesAtMs = 0 }) => asked > 0 || lapsesAtMs > Date.now())
    .sort((a, b) => b.startedAtMs - a.startedAtMs);
  const game = games.find((game) => stage === undefined || game.stage === stage);
  if (game) return game.quiz;
  const elsewhere = games[0] && (await store.markedQuizzes.get(key, games[0].quiz));
  if (elsewhere) throw new InputError("usage", "quiz-void-none-here", { name: elsewhere.name });
  throw new InputError("usage", "quiz-void-none");
}

async function quizCalled({ store, key }: Course, name: string): Promise<string> {
  const row = await store.quizNames.get(key, nameKey(name.replace(DATE_IN_NAME, "")));
  if (!row) throw new InputError("bad-option", "quiz-void-no-such", { typed: excerpt(name) });
  return row.quiz;
}
