import * as z from "zod";
import { Moves } from "../../chat/moves.js";

const AT = z.object({ course: z.string(), homework: z.string() });
const AT_PROBLEM = AT.extend({ problem: z.coerce.number() });

export type HomeworkPlace = z.infer<typeof AT>;
export type ProblemPlace = z.infer<typeof AT_PROBLEM>;

export const HOMEWORK_MOVES = new Moves(
  "homework",
  {
    // A student's. None names a person: each acts on the work of whoever presses it.
    /** Under a post in a group. The course is empty where there is none. */
    begin: AT.pick({ course: true }),
    open: AT_PROBLEM,
    answer: AT_PROBLEM,
    /** A message with no slash, while a problem is open. */
    typed: z.object({}),
    later: z.object({}),
    solutions: AT,
    // Staff's.
    preview: AT,
    status: AT,
    key: AT,
    delete: AT,
    deleteWork: AT,
    // What the alarm clock calls for.
    announce: AT.extend({ chat: z.coerce.number() }),
    remind: AT,
    replan: AT,
    tellOutage: AT,
  },
  "move",
);

export function placeOf({ course, homework }: { course: { id: string }; homework: { id: string } }): HomeworkPlace {
  return { course: course.id, homework: homework.id };
}
