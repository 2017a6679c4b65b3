import * as z from "zod";
import { Moves } from "../../chat/moves.js";

/** A step has no user, so it names its schedule. */
const STEP = z.object({ audience: z.string(), date: z.string() });

export const MOVES = new Moves(
  "daily",
  {
    post: STEP,
    posted: STEP,
    failed: STEP,
    /** It is for the schedule of the chat in which it is pressed. */
    answer: z.object({ date: z.string(), choice: z.coerce.number() }),
  },
  "move",
);

export type DailyStep = z.infer<typeof STEP>;
