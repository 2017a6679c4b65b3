import * as z from "zod";
import { Moves } from "../../chat/moves.js";
import type { Invocation } from "../../reply/reply.js";
import type { Contest } from "./tables.js";

const OF_CONTEST = z.object({ contest: z.string() });

export const MOVES = new Moves(
  "fool",
  {
    // The steps that a contest takes by itself, in their order.
    open: OF_CONTEST,
    wake: OF_CONTEST,
    close: OF_CONTEST,
    /** `seen` is the count of entries at the look before this one. */
    settle: OF_CONTEST.extend({ look: z.coerce.number(), seen: z.coerce.number() }),
    finish: OF_CONTEST,
    // The button.
    stop: OF_CONTEST,
  },
  "move",
);

/** A move that needs nothing but its contest. */
export function moveOf(name: "open" | "wake" | "close" | "finish" | "stop", { id }: Contest): Invocation {
  return MOVES.invocation(name, { contest: id });
}

/** The fixed id of a contest's post or timer. */
export function contestJobId({ id }: Contest, what: string): string {
  return `fool-${id}-${what}`;
}
