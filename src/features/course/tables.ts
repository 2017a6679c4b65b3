import * as z from "zod";
import { CHAT, LANGUAGE } from "../../chat/tables.js";
import type { RowsOf } from "../../store/store.js";
import { collections, DAY_SECONDS, type Footprint, OWNED_BY_ID, records } from "../../store/table.js";

/** A course leaves a trace as a chat does, so its key is among a person's chats. */
export const inCoursesOf = ({ chats }: Footprint): readonly string[] => chats.filter((key) => key.includes(":course-"));

const COURSE_CHAT = z.object({
  chat: CHAT,
  /** As `lastingChatKey` gives it. */
  chatKey: z.string(),
  serverId: z.string().optional(),
  /** The name of the group of students that meets there. */
  group: z.string().optional(),
});

const COURSE = z.object({
  name: z.string(),
  zone: z.string(),
  language: LANGUAGE,
  botName: z.string().optional(),
  /** The first is where it began, and whose admins are staff. */
  chats: z.tuple([COURSE_CHAT], COURSE_CHAT),
  startedAtMs: z.number(),
  closedAtMs: z.number().optional(),
  rosterAtMs: z.number().optional(),
  takesStudents: z.boolean(),
  sendsReminders: z.boolean(),
});

const ENTRY = z.object({
  idNumber: z.string().optional(),
  email: z.string().optional(),
  name: z.string(),
  groups: z.array(z.string()).readonly(),
});

/** What staff have decided for one student, by homework. */
const RULINGS = z.record(
  z.string(),
  z.object({
    extension: z.object({ dueAtMs: z.number(), requestId: z.string() }).optional(),
    byHand: z.object({ mark: z.number(), atMs: z.number() }).optional(),
  }),
);

const ROSTER_ROW = z.object({
  /** Absent once its student has asked to be forgotten, or a later roster has left them out. */
  entry: ENTRY.optional(),
  /** Digests of what it is claimed by. They outlast the entry, so that its student finds the same row again. */
  digests: z.array(z.string()),
  /** With no user id, the claimant has asked to be forgotten. */
  claim: z.object({ member: z.string(), userId: z.string().optional() }).optional(),
  isDropped: z.boolean().optional(),
  rulings: RULINGS.optional(),
});

const MEMBER = z.object({
  /** Their place in the order of joining, which picks their numbers in each homework. */
  seat: z.number(),
  /** Absent after /forgetme. */
  account: z.object({ userId: z.string(), name: z.string(), language: LANGUAGE, joinedAtMs: z.number() }).optional(),
  /** The roster's row that they have claimed. */
  row: z.string().optional(),
  /** What they gave where there was no roster. With neither this nor a row, staff have undone their claim. */
  ownName: z.string().optional(),
  group: z.string().optional(),
  /** /forgetme has erased the name that they gave. */
  isErased: z.boolean().optional(),
  /** Those from when they had no row. */
  rulings: RULINGS.optional(),
});

const MISSES = z.object({
  count: z.number(),
  lastAtMs: z.number(),
  by: z.object({ userId: z.string(), name: z.string(), requestId: z.string() }).optional(),
});

/** Each list has the latest first. */
const ENROLMENT = z.object({
  studies: z.array(z.string()),
  teaches: z.array(z.string()),
  /** The Join button that they pressed last, by its course and the place of its chat. */
  invitation: z.object({ course: z.string(), chat: z.number() }).optional(),
  /** What their next message with no slash is taken for. */
  awaits: z
    .object({
      sinceMs: z.number(),
      /** Unset: what they join by. */
      answer: z.object({ course: z.string(), homework: z.string(), problem: z.number() }).optional(),
      /** The request that ended the wait. If it runs again, it is taken in the same way. */
      endedBy: z.string().optional(),
    })
    .optional(),
});

export type CourseRow = Readonly<z.infer<typeof COURSE>>;
export type CourseChat = Readonly<z.infer<typeof COURSE_CHAT>>;
export type RosterRow = Readonly<z.infer<typeof ROSTER_ROW>>;
export type MemberRow = Readonly<z.infer<typeof MEMBER>>;
export type Rulings = Readonly<z.infer<typeof RULINGS>>;
export type Enrolment = Readonly<z.infer<typeof ENROLMENT>>;

export const COURSE_TABLES = {
  courses: collections({
    name: "courses",
    id: "<platform>",
    field: "<course id>",
    holds: "A course's name, time zone, chats and settings",
    schema: COURSE,
  }),
  coursePlaces: collections({
    name: "course-places",
    id: "<platform>",
    field: "<chat or server>",
    holds: "Its latest course",
    schema: z.object({ course: z.string() }),
  }),
  staff: collections({
    name: "staff",
    id: "<course>",
    field: "<person, role or username> <its id>",
    holds: "The name under which they were added",
    schema: z.object({ name: z.string(), username: z.string().optional() }),
    owner: { idsOf: inCoursesOf, userOf: ({ field }) => /^person (.*)/s.exec(field)?.[1] },
  }),
  roster: collections({
    name: "roster",
    id: "<course>",
    field: "<row>",
    holds:
      "ID number, email, name and groups; digests of the first two; who has claimed the row; extensions, and marks set by hand",
    schema: ROSTER_ROW,
    owner: {
      idsOf: inCoursesOf,
      userOf: (_, row) => row?.claim?.userId,
      leaves: ({ digests, claim, isDropped }) => ({ digests, claim: claim && { member: claim.member }, isDropped }),
    },
  }),
  rosterDrafts: records({
    name: "roster-draft",
    id: "<course>",
    holds: "A later roster, until staff confirm it",
    schema: z.object({ upload: z.string(), entries: z.array(ENTRY).readonly() }),
    keptSeconds: DAY_SECONDS,
  }),
  members: collections({
    name: "members",
    id: "<course>",
    field: "<member>",
    holds: "One who has joined: their id, display name and language, and their row or the name that they gave",
    schema: MEMBER,
    owner: {
      idsOf: inCoursesOf,
      userOf: (_, row) => row?.account?.userId,
      leaves: ({ seat, row, ownName }) => ({ seat, row, isErased: ownName !== undefined }),
    },
  }),
  seats: collections({
    name: "seats",
    id: "<course>",
    field: "<seat>",
    holds: "Nothing. It keeps two who join at once from getting the same numbers",
    schema: z.object({}),
  }),
  joinMisses: collections({
    name: "join-misses",
    id: "<course>",
    field: "<member>",
    holds: "How often their `/join` found no free row, when it last did, and their id and display name",
    schema: MISSES,
    owner: {
      idsOf: inCoursesOf,
      userOf: (_, row) => row?.by?.userId,
      leaves: ({ count, lastAtMs }) => ({ count, lastAtMs }),
    },
  }),
  enrolments: records({
    name: "enrolment",
    id: "<user>",
    holds: "The courses that they study in or teach, and the problem that they have open",
    schema: ENROLMENT,
    owner: OWNED_BY_ID,
  }),
};

declare module "../../store/store.js" {
  interface Store extends RowsOf<typeof COURSE_TABLES> {}
}
