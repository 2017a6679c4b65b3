import type { Action, ActionContext, ComputeThenStore, Feature } from "../../chat/command.js";
import type { Invocation } from "../../reply/reply.js";
import type { Enrolment } from "../course/tables.js";
import type { Marked } from "./problems/mark.js";
import type { Variant } from "./problems/schema.js";
import type { DrawingJob } from "./setting.js";
import type { MarkingJob } from "./submitting.js";

async function enrolmentOf({ store, caller }: ActionContext): Promise<Enrolment> {
  return (await import("../course/enrolment.js")).enrolmentOf(store, caller);
}

const jobOf = ({ options }: Invocation): DrawingJob | MarkingJob => JSON.parse(options?.job ?? "");

const work: ComputeThenStore<unknown> = {
  async compute(invocation, context) {
    const job = jobOf(invocation);
    if (job.kind === "draw") return (await import("./variants.js")).drawDeck(job.homework, job.seats);
    return (await import("./problems/mark.js")).markAnswer(job.variant, invocation.text, context);
  },
  async store(result, invocation, context) {
    const job = jobOf(invocation);
    if (job.kind === "draw") return (await import("./setting.js")).storeHomework(job, result as Variant[][], context);
    return (await import("./submitting.js")).storeAnswer(job, result as Marked, invocation.text, context);
  },
};

const command: Action = {
  group: "course",
  argument: {
    name: "action",
    required: false,
    suggestions: ["answer", "solutions", "new", "list", "status", "extend", "mark", "key", "delete"],
  },
  options: [
    { name: "due", type: "text", suggestions: ["friday 18:00", "7d"] },
    { name: "tries", type: "integer", suggestions: ["1", "2", "3"] },
    { name: "level", type: "integer", suggestions: ["1", "2", "3"] },
  ],
  examples: [
    "",
    "answer 9",
    "new hw1 powmod jacobi mr due=friday 18:00",
    "status hw1",
    "extend hw1 0042 3d",
    "mark hw1 0042 80",
    "key hw1",
  ],
  isPersonal: true,
  act: async (invocation, context) => (await import("./command.js")).act(invocation, context),
  moves: async () => (await import("./command.js")).findMove,
  work,
};

export const homework: Feature = {
  commands: { homework: async () => command },
  tables: async () => (await import("./tables.js")).HOMEWORK_TABLES,
  async alarms(store, platform, nowMs) {
    // A bot with no homework never loads its code.
    if ((await store.agendas.count(platform)) === 0) return [];
    return (await import("./reminders.js")).dueAlarms(store, platform, nowMs);
  },
  async claim(text, context) {
    const { awaits } = await enrolmentOf(context);
    const { requestId } = context;
    if (!awaits?.answer || (awaits.endedBy ?? requestId) !== requestId) return undefined;
    return { run: { name: "homework", text, options: { move: "typed" } }, sinceMs: awaits.sinceMs };
  },
  async withhold(invocation, context) {
    if (invocation.name === "homework") return undefined;
    const { studies } = await enrolmentOf(context);
    return studies.length > 0
      ? (await import("./guard.js")).withholdOwnProblem(invocation, studies, context)
      : undefined;
  },
};
