import { createHash } from "node:crypto";
import type { Caller, PlatformName } from "../../chat/caller.js";
import { addTrace, lastingChatKey } from "../../chat/settings.js";
import type { Store } from "../../store/store.js";
import type { CourseChat, CourseRow } from "./tables.js";

const DIGEST_LENGTH = 16;
// Each costs a question to the platform.
const COURSES_SEARCHED = 5;

/** A course as it was read. Having one gives no right to it: see access.ts. */
export class Course {
  /** The id of its collections. */
  readonly key: string;

  constructor(
    readonly store: Store,
    readonly platform: PlatformName,
    readonly id: string,
    readonly row: CourseRow,
  ) {
    this.key = `${platform}:course-${id}`;
  }

  static async find(store: Store, platform: PlatformName, id: string): Promise<Course | undefined> {
    const row = await store.courses.get(platform, id);
    return row && new Course(store, platform, id, row);
  }

  /** The latest course of a group, which may be closed. */
  static async at(store: Store, caller: Caller): Promise<Course | undefined> {
    if (caller.chat.kind === "private") return undefined;
    const place = await store.coursePlaces.get(caller.platform, await placeOf(store, caller));
    return place && Course.find(store, caller.platform, place.course);
  }

  static async all(store: Store, platform: PlatformName): Promise<Course[]> {
    return Array.from(await store.courses.read(platform), ([id, row]) => new Course(store, platform, id, row));
  }

  /** The latest few that are open. A person whom the bot has not met in any course is looked for in these. */
  static async latest(store: Store, platform: PlatformName): Promise<Course[]> {
    return (await Course.all(store, platform))
      .filter(({ isClosed }) => !isClosed)
      .sort((a, b) => b.row.startedAtMs - a.row.startedAtMs)
      .slice(0, COURSES_SEARCHED);
  }

  get name(): string {
    return this.row.name;
  }

  get isClosed(): boolean {
    return this.row.closedAtMs !== undefined;
  }

  get home(): CourseChat {
    return this.row.chats[0];
  }

  /** The place among its chats of the caller's very chat or topic, or −1. */
  async placeOfChat(caller: Caller): Promise<number> {
    const chatKey = await lastingChatKey(this.store, caller);
    return this.row.chats.findIndex((own) => own.chatKey === chatKey && own.chat.topic === caller.chat.topic);
  }

  /** Names a person in this course alone, and goes on doing so after /forgetme. */
  memberOf(userId: string): string {
    return this.digestOf(`user ${userId}`);
  }

  digestOf(text: string): string {
    return createHash("sha256").update(`${this.key} ${text}`).digest("base64url").slice(0, DIGEST_LENGTH);
  }

  /** Call it before writing a row of this course that names the person. */
  trace(caller: Caller): Promise<void> {
    return addTrace(this.store, caller, { kind: "chat", chatKey: this.key, isPrivate: false });
  }

  async change(edit: (row: CourseRow) => Partial<CourseRow>): Promise<Course> {
    const { store, platform, id } = this;
    const row = await store.courses.update(platform, id, (now = this.row) => ({ ...now, ...edit(now) }));
    return new Course(store, platform, id, row);
  }
}

/** What a course covers as a whole: a server, or else a chat with all its topics. */
export async function placeOf(store: Store, caller: Caller): Promise<string> {
  return caller.serverId === undefined ? lastingChatKey(store, caller) : `server ${caller.serverId}`;
}
