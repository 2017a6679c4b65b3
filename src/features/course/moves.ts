import * as z from "zod";
import { Moves } from "../../chat/moves.js";

/** A staff button names its course, so that it means the same whichever course its presser has used since. */
export const AT = z.object({ course: z.string() });
const SWITCH = AT.extend({ to: z.enum(["on", "off"]) });

export const COURSE_MOVES = new Moves(
  "course",
  {
    show: AT,
    joining: SWITCH,
    reminders: SWITCH,
    invite: AT,
    reopen: AT,
    /** The step that follows a private message which could not be sent. */
    blocked: AT,
  },
  "move",
);

export const ROSTER_MOVES = new Moves(
  "roster",
  { show: AT, apply: AT.extend({ upload: z.string() }), keep: AT, undo: AT.extend({ member: z.string() }) },
  "move",
);

export const STAFF_MOVES = new Moves("staff", { show: AT }, "move");

/** `chat` is the place among the course's chats of the one where the button stood. */
export const JOIN_MOVES = new Moves("join", { begin: AT.extend({ chat: z.coerce.number() }) }, "move");

export const GRADEBOOK_MOVES = new Moves("gradebook", { send: AT }, "move");
