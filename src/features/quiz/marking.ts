// What a game that counts leaves with its course, for good. Every write here can be made twice.
import { createHash } from "node:crypto";
import { DateTime } from "luxon";
import { identityOf, numbersOf } from "../../algorithms/question-bank.js";
import type { ActionContext } from "../../chat/command.js";
import { wordsFor } from "../../reply/words.js";
import { phraseKey } from "../../teaching/questions/phrase.js";
import type { StoredQuestion } from "../../teaching/questions/schema.js";
import { Course } from "../course/course.js";
import type { CourseChat } from "../course/tables.js";
import { nameKey } from "../questions/names.js";
import type { QuizAnswer } from "../records/tables.js";
import { lockKeyOf, lockSeconds } from "./game-records.js";
import { sheetField, sittingOf } from "./marks.js";
import type { Play } from "./moves.js";
import type { Game, GameMarking, MarkedGame, MarkedQuiz } from "./tables.js";

const DIGEST_LENGTH = 16;

export interface EnteredGame extends MarkedQuiz {
  /** Another game of the course has asked these questions. */
  readonly isRepeat: boolean;
}

/** Equal for the same questions in the same order, however their options are shuffled. */
export function quizDigest(questions: readonly StoredQuestion[]): string {
  const parts = questions.map((question) => {
    const { options, correct } = numbersOf(question);
    return [identityOf(question), phraseKey(options[correct]?.text ?? "")];
  });
  return createHash("sha256").update(JSON.stringify(parts)).digest("base64url").slice(0, DIGEST_LENGTH);
}

/** Gives a game its column. Nothing if it needs a new one, and another has the name that was asked for. */
export async function enterGame(
  game: Game,
  marking: GameMarking,
  context: ActionContext,
  name?: string,
): Promise<EnteredGame | undefined> {
  const { store } = context;
  const course = await courseOf(marking, context);
  const quiz = await quizNamed(course, { digest: marking.quiz, count: game.questions.length, name });
  if (!quiz) return undefined;
  const progress = { startedAtMs: Date.now(), asked: 0, closed: 0, lapsesAtMs: lapseOf(game) };
  const stage = await lockKeyOf(context);
  await store.markedGames.add(course.key, game.id, { quiz: marking.quiz, stage, group: marking.group, ...progress });
  const others = [...(await store.markedGames.read(course.key))].filter(([id]) => id !== game.id);
  return { ...quiz, isRepeat: others.some(([, other]) => other.quiz === marking.quiz && sittingOf(other, quiz)) };
}

/** A topic that is not linked by itself goes with its chat. */
export function groupAt(chats: readonly CourseChat[], chatKey: string, topic?: string): string | undefined {
  const own = chats.filter((chat) => chat.chatKey === chatKey);
  return (own.find(({ chat }) => chat.topic === topic) ?? own.find(({ chat }) => chat.topic === undefined))?.group;
}

export async function quizOf({ game: { marking }, store }: Play): Promise<MarkedQuiz | undefined> {
  return marking && store.markedQuizzes.get(marking.courseKey, marking.quiz);
}

export function markShown(play: Play): Promise<void> {
  const { game, index } = play;
  return advance(play, ({ asked }) => ({ asked: Math.max(asked, index + 1), lapsesAtMs: lapseOf(game) }));
}

export function markClosed(play: Play): Promise<void> {
  return advance(play, ({ closed }) => ({ closed: Math.max(closed, play.index + 1) }));
}

export async function markEnded(play: Play): Promise<void> {
  if (!play.game.marking) return;
  const { askedCount } = await play.records.timeline();
  await advance(play, () => ({ asked: askedCount, closed: askedCount, lapsesAtMs: undefined }));
}

/** False for staff, who have no sheet. Only a person's first answer in a game has to ask who they are. */
export async function markAnswer(play: Play, marking: GameMarking, { index, isRight }: QuizAnswer): Promise<boolean> {
  const { store, caller, game } = play;
  for (;;) {
    const slot = await store.answerSheets.slot(marking.courseKey, sheetField(marking.quiz, caller.user.id));
    const games = slot.row?.games ?? [];
    const own = games.find(({ id }) => id === game.id);
    if (own && (!isRight || own.right.includes(index))) return true;
    if (!own) {
      if (await isKnownAsStaff(play, marking)) return false;
      await (await courseOf(marking, play)).trace(caller);
    }
    const entry = { id: game.id, right: [...(own?.right ?? []), ...(isRight ? [index] : [])] };
    const sheet = { games: own ? games.with(games.indexOf(own), entry) : [...games, entry] };
    if (await store.commit([slot.replacedBy(sheet)])) return true;
  }
}

/** By what came with the press, since a hall cannot wait for the platform to be asked about each of them. */
async function isKnownAsStaff({ store, caller, game }: Play, { courseKey, isAtHome }: GameMarking): Promise<boolean> {
  const { id, isAdmin, username, roleIds = [] } = caller.user;
  if (id === game.starterId || (isAtHome && isAdmin)) return true;
  const listed = await store.staff.read(courseKey);
  const fields = [`person ${id}`, ...roleIds.map((role) => `role ${role}`)];
  return fields.some((field) => listed.has(field)) || (username !== undefined && listed.has(`username ${username}`));
}

async function advance({ game, store }: Play, edit: (row: MarkedGame) => Partial<MarkedGame>): Promise<void> {
  if (!game.marking) return;
  await store.markedGames.update(game.marking.courseKey, game.id, (row) =>
    row?.lapsesAtMs === undefined ? undefined : { ...row, ...edit(row) },
  );
}

/** A quiz and its name are written in one step, so two games that start at once agree on both. */
async function quizNamed(
  { store, key, row }: Course,
  { digest, count, name }: { digest: string; count: number; name?: string },
): Promise<MarkedQuiz | undefined> {
  const date = DateTime.now().setZone(row.zone).toISODate();
  for (let number = (await store.markedQuizzes.count(key)) + 1; ; number++) {
    const title = name ?? wordsFor(row.language).plain("quiz-column", { number: String(number) });
    const quiz = { name: name ?? `${title} (${date})`, count, struck: [] };
    const naming = store.quizNames.insertion(key, nameKey(title), { quiz: digest });
    if (await store.commit([store.markedQuizzes.insertion(key, digest, quiz), naming])) return quiz;
    const known = await store.markedQuizzes.get(key, digest);
    if (known || name !== undefined) return known;
  }
}

async function courseOf({ course: id }: GameMarking, { store, caller }: ActionContext): Promise<Course> {
  const course = await Course.find(store, caller.platform, id);
  if (!course) throw new RangeError(`a game counts in the course "${id}", which is not stored`);
  return course;
}

function lapseOf(game: Game): number {
  return Date.now() + lockSeconds(game) * 1000;
}
