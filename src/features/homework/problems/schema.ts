import * as z from "zod";

/** One student's problem. It holds its numbers, so that no change in how they are drawn can alter it. */
export const VARIANT = z.object({
  /** One of `PROBLEM_NAMES`. A problem is never renamed, and never comes to ask for something else. */
  name: z.string(),
  /** The command that works it, without the slash. */
  line: z.string(),
  numbers: z.record(z.string(), z.int()),
});

export type Variant = z.infer<typeof VARIANT>;
