// The quiz answers that one ranking or report is about: a chat's, or those of all the chats of a course.
import type { ActionContext } from "../../chat/command.js";
import { lastingChatKey } from "../../chat/settings.js";
import type { Store } from "../../store/store.js";
import type { StoredQuestion } from "../../teaching/questions/schema.js";
import type { Course } from "../course/course.js";
import { chatKeyOfLock } from "../quiz/game-records.js";
import { offerOf } from "./answer.js";
import { ownSinceMs } from "./courses.js";
import type { RecordFilters } from "./filters.js";
import type { ClassGroup } from "./groups.js";
import { History } from "./history.js";
import { joinedTallies } from "./scores.js";
import type { Tally } from "./tables.js";

type Where = Pick<ActionContext, "store" | "caller">;

export class QuizRecord {
  private constructor(
    /** Those that gave a tally. */
    private readonly histories: readonly History[],
    /** By user id. */
    readonly tallies: ReadonlyMap<string, Tally>,
  ) {}

  static async ofChat({ store, caller }: Where, filters: RecordFilters): Promise<QuizRecord> {
    return QuizRecord.of(store, [await lastingChatKey(store, caller)], filters);
  }

  /** A server's course has channels that were never linked: those where its quizzes ran, and the one that asks. */
  static async ofCourse(course: Course, { store, caller }: Where, filters: RecordFilters): Promise<QuizRecord> {
    const games = [...(await store.markedGames.read(course.key)).values()];
    const isInServer = caller.serverId !== undefined && caller.serverId === course.home.serverId;
    const chatKeys = new Set([
      ...(isInServer ? [await lastingChatKey(store, caller)] : []),
      ...course.row.chats.map(({ chatKey }) => chatKey),
      ...games.map(({ stage }) => chatKeyOfLock(stage)),
    ]);
    const fromMs = await ownSinceMs(course);
    const sinceMs = fromMs === undefined ? filters.sinceMs : Math.max(fromMs, filters.sinceMs ?? fromMs);
    return QuizRecord.of(store, chatKeys, { ...filters, sinceMs });
  }

  private static async of(store: Store, chatKeys: Iterable<string>, filters: RecordFilters): Promise<QuizRecord> {
    const histories = new Set<History>();
    const tallies = new Map<string, Tally>();
    for (const chatKey of chatKeys) {
      const history = new History(store, chatKey);
      const counts = countsFor(filters.group, chatKey);
      for (const [userId, tally] of await history.settled(Date.now(), filters.sinceMs)) {
        if (!counts(userId)) continue;
        const earlier = tallies.get(userId);
        tallies.set(userId, earlier ? joinedTallies(earlier, tally) : tally);
        histories.add(history);
      }
    }
    return new QuizRecord([...histories], tallies);
  }

  get chatKeys(): string[] {
    return this.histories.map(({ chatKey }) => chatKey);
  }

  async namesOf(userIds: readonly string[]): Promise<string[]> {
    let names = userIds.map(() => "");
    for (const history of this.histories) {
      if (names.includes("")) names = (await history.namesOf(userIds)).map((name, place) => names[place] || name);
    }
    return names;
  }

  /** Two chats may each have a question at one place, so the mistake tells which is meant. */
  async questionAt(field: string, mistake: string): Promise<StoredQuestion | undefined> {
    for (const history of this.histories) {
      const question = await history.questionAt(field);
      if (question && (!question.drawn || offerOf(question).mistakes.includes(mistake))) return question;
    }
    return undefined;
  }
}

/** A group's answers are its students', and all that were given in its own chat. */
export function countsFor(group: ClassGroup | undefined, chatKey: string): (userId: string) => boolean {
  if (!group || group.chatKeys.includes(chatKey)) return () => true;
  const userIds = new Set(group.students.map(({ member }) => member?.userId));
  return (userId) => userIds.has(userId);
}
