// The marks of a course's quizzes. They are derived at each reading, so a question can be struck and restored.
import { after } from "../../store/table.js";
import type { Course } from "../course/course.js";
import type { AnswerSheet, MarkedGame, MarkedQuiz } from "./tables.js";

/** All the games of a course that had the same questions. */
export interface QuizColumn {
  readonly name: string;
  readonly startedAtMs: number;
  readonly isOver: boolean;
  /** The groups in whose chats it ran. Nothing if one of its chats is no group's, and so it was for everyone. */
  readonly groups: readonly string[] | undefined;
  /** Out of 100, by user id, for those who answered. */
  readonly marks: ReadonlyMap<string, number>;
}

interface Sitting extends MarkedGame {
  readonly isOver: boolean;
  /** The places of the questions that its marks are out of. */
  readonly counted: readonly number[];
}

interface Tabled {
  readonly name: string;
  /** By game, the earliest first. */
  readonly sittings: Map<string, Sitting>;
  readonly marks: Map<string, number>;
}

/** In order of time. With `userId`, they hold that person's marks alone. */
export async function quizColumns(course: Course, userId?: string): Promise<QuizColumn[]> {
  const quizzes = await quizzesOf(course);
  const enter = (field: string, sheet?: AnswerSheet): void => {
    const quiz = quizzes.get(field.slice(0, field.indexOf(" ")));
    const mark = quiz && sheet && markOf(sheet, quiz.sittings);
    if (mark !== undefined) quiz?.marks.set(after(field, " ", 1), mark);
  };
  const { answerSheets } = course.store;
  if (userId === undefined) {
    for await (const page of answerSheets.scan(course.key)) for (const [field, sheet] of page) enter(field, sheet);
  } else {
    for (const quiz of quizzes.keys()) {
      const field = sheetField(quiz, userId);
      enter(field, await answerSheets.get(course.key, field));
    }
  }
  return Array.from(quizzes.values(), columnOf);
}

export function sheetField(quiz: string, userId: string): string {
  return `${quiz} ${userId}`;
}

/** Nothing for a game that is over and has no question left to count: it is as if it had never been played. */
export function sittingOf(game: MarkedGame, { struck }: MarkedQuiz): Sitting | undefined {
  const isOver = (game.lapsesAtMs ?? 0) <= Date.now();
  const places = Array.from({ length: isOver ? game.asked : game.closed }, (_, place) => place);
  const counted = places.filter((place) => !struck.includes(place));
  return isOver && counted.length === 0 ? undefined : { ...game, isOver, counted };
}

async function quizzesOf({ store, key }: Course): Promise<Map<string, Tabled>> {
  const games = [...(await store.markedGames.read(key))].sort(([, a], [, b]) => a.startedAtMs - b.startedAtMs);
  const rows = await store.markedQuizzes.read(key);
  const quizzes = new Map<string, Tabled>();
  for (const [id, game] of games) {
    const row = rows.get(game.quiz);
    const sitting = row && sittingOf(game, row);
    if (!row || !sitting) continue;
    const quiz = quizzes.get(game.quiz) ?? { name: row.name, sittings: new Map(), marks: new Map() };
    quizzes.set(game.quiz, quiz);
    quiz.sittings.set(id, sitting);
  }
  return quizzes;
}

function markOf({ games }: AnswerSheet, sittings: ReadonlyMap<string, Sitting>): number | undefined {
  const first = games.find(({ id }) => sittings.has(id));
  const counted = first && sittings.get(first.id)?.counted;
  if (!first || !counted?.length) return undefined;
  return Math.round((100 * counted.filter((place) => first.right.includes(place)).length) / counted.length);
}

function columnOf({ name, sittings, marks }: Tabled): QuizColumn {
  const games = [...sittings.values()];
  const groups = games.flatMap(({ group }) => group ?? []);
  return {
    name,
    startedAtMs: Math.min(...games.map(({ startedAtMs }) => startedAtMs)),
    isOver: games.every(({ isOver }) => isOver),
    groups: groups.length === games.length ? [...new Set(groups)] : undefined,
    marks,
  };
}
