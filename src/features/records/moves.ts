import * as z from "zod";
import { Moves } from "../../chat/moves.js";

/** With `zone`, the moment is told again as it was first. */
const SINCE = z.object({ sinceMs: z.coerce.number().optional(), zone: z.string().optional() });

export const REPORT_MOVES = new Moves(
  "report",
  {
    // A chat's own report.
    files: SINCE,
    send: SINCE.extend({ admin: z.string() }),
    blocked: SINCE,
    // A course's.
    homework: z.object({ course: z.string(), homework: z.string(), group: z.string().optional() }),
  },
  "step",
);
