import type { ActionContext } from "../../chat/command.js";
import type { Invocation, Reply } from "../../reply/reply.js";
import { aside } from "../../reply/writer.js";
import type { Enrolment } from "../course/tables.js";
import { assignmentsOf, workOf } from "./homework.js";
import { worksProblem } from "./problems/own.js";
import { statesOf } from "./progress.js";
import { variantsOf } from "./variants.js";

/** The refusal of a command that would work or check one of this student's own open problems. */
export async function withholdOwnProblem(
  invocation: Invocation,
  courses: Enrolment["studies"],
  context: ActionContext,
): Promise<Reply | undefined> {
  for (const assignment of await assignmentsOf(context, courses)) {
    if (assignment.dueAtMs < Date.now()) continue;
    const asked = (await variantsOf(assignment)).map((variant) => worksProblem(variant, invocation));
    if (!asked.includes(true)) continue;
    const states = statesOf(assignment.homework, await workOf(assignment));
    if (states.some(({ isOpen }, problem) => isOpen && asked[problem]))
      return aside(context.words, "homework-withheld");
  }
  return undefined;
}
