// Setting a homework, looking at it, and taking it back.
import { runButton } from "../../chat/buttons.js";
import type { ActionContext } from "../../chat/command.js";
import { idMadeBy } from "../../chat/made-id.js";
import { InputError } from "../../input/input-error.js";
import type { Invocation, Reply } from "../../reply/reply.js";
import { notice, Writer } from "../../reply/writer.js";
import { openStaffCourse } from "../course/access.js";
import type { Course } from "../course/course.js";
import { isAlone, privately, privateMode } from "../course/privately.js";
import { classOf } from "../course/students.js";
import { fieldOfName } from "./homework.js";
import { HOMEWORK_MOVES, placeOf } from "./moves.js";
import { checkPools } from "./problems/draw.js";
import type { Variant } from "./problems/schema.js";
import { answerText, writeProblem } from "./problems/writing.js";
import { reminderTime } from "./reminders.js";
import { checkDeadline, readHomework } from "./request.js";
import type { Homework } from "./tables.js";
import { deckInsertions, sampleOf } from "./variants.js";
import { announcement } from "./views.js";

const MAX_HOMEWORK = 100;

/** What a thread needs to draw a homework's numbers, and the store step to keep them. */
export interface DrawingJob {
  readonly kind: "draw";
  readonly course: string;
  readonly homework: Homework;
  readonly seats: number;
}

export async function setHomework(
  { text, options = {} }: Invocation,
  context: ActionContext,
): Promise<Reply | undefined> {
  const { store, words, seed, receivedAtMs } = context;
  const course = await openStaffCourse(context);
  const clock = { zone: course.row.zone, nowMs: receivedAtMs };
  const homework = { ...readHomework(text, options, clock), id: idMadeBy(context), seed, setAtMs: receivedAtMs };
  if (await isSet(course, homework)) return setReply(course, homework, context);
  checkDeadline(homework.dueAtMs, { ...clock, nowMs: Date.now() }, words.language);
  if ((await store.homework.count(course.key)) >= MAX_HOMEWORK)
    throw new InputError("too-large", "homework-too-many", { max: MAX_HOMEWORK });
  const classSize = (await classOf(course)).students.length;
  checkPools(homework.problems, homework.level, classSize);
  const job: DrawingJob = {
    kind: "draw",
    course: course.id,
    homework,
    seats: Math.max(classSize, await store.seats.count(course.key)),
  };
  return context.compute({ name: "homework", text: "", options: { job: JSON.stringify(job) } });
}

/** The homework, its numbers and its agenda are written in one step. */
export async function storeHomework(
  { course: id, homework }: DrawingJob,
  deck: Variant[][],
  context: ActionContext,
): Promise<Reply> {
  const { store, caller } = context;
  const course = await openStaffCourse(context, id);
  const seenIn = isAlone(caller) ? -1 : await course.placeOfChat(caller);
  const agenda = {
    ...placeOf({ course, homework }),
    untold: course.row.chats.flatMap((_, place) => (place === seenIn ? [] : [place])),
    remindAtMs: reminderTime(homework, homework.dueAtMs),
    deadlines: [homework.dueAtMs],
    toldUntilMs: homework.setAtMs,
  };
  const changes = [
    store.homework.insertion(course.key, fieldOfName(homework.name), homework),
    store.agendas.insertion(course.platform, homework.id, agenda),
    ...deckInsertions(course, homework, deck),
  ];
  if (!(await store.commit(changes)) && !(await isSet(course, homework)))
    throw new InputError("usage", "homework-gone");
  return setReply(course, homework, context);
}

/** True if this very request has set it. Another homework of its name is an `InputError`. */
async function isSet(course: Course, { id, name }: Homework): Promise<boolean> {
  const stored = await course.store.homework.get(course.key, fieldOfName(name));
  if (stored && stored.id !== id) throw new InputError("bad-option", "homework-name-taken", { name: stored.name });
  return stored !== undefined;
}

function setReply(course: Course, homework: Homework, context: ActionContext): Reply {
  const { words, caller } = context;
  const place = placeOf({ course, homework });
  const { blocks, buttons = [] } = announcement(course, homework, context);
  const own = [
    runButton(
      words.plain("button-homework-preview"),
      privateMode(context),
      HOMEWORK_MOVES.invocation("preview", place),
    ),
    runButton(words.plain("button-homework-delete"), "edit", HOMEWORK_MOVES.invocation("delete", place)),
  ];
  if (!isAlone(caller)) return { language: words.language, blocks, buttons: [...buttons, own] };
  return {
    language: words.language,
    blocks: [...blocks, { kind: "gap" }, ...notice(words, "homework-will-announce").blocks],
    buttons: [own],
  };
}

export async function preview(course: Course, homework: Homework, context: ActionContext): Promise<Reply> {
  const writer = new Writer(context.words);
  writer.verdict("👀", "homework-preview", { name: homework.name });
  writer.text("homework-preview-note");
  for (const [problem, variant] of (await sampleOf(course, homework)).entries()) {
    writer.gap();
    writer.heading("homework-problem", { number: problem + 1 });
    writeProblem(writer, variant);
    writer.text("homework-answer-is", { answer: answerText(variant, context.words) });
  }
  return privately(course, context, { language: context.words.language, blocks: writer.blocks });
}

/** Where students have sent work, it asks first. */
export async function deleteHomework(
  course: Course,
  homework: Homework,
  context: ActionContext,
  isSure = false,
): Promise<Reply> {
  const { store, key, platform } = course;
  const { words } = context;
  const [prefix, name] = [`${homework.id} `, homework.name];
  const fieldsIn = async <Row>(pages: AsyncIterable<Map<string, Row>>): Promise<[string, Row][]> => {
    const found: [string, Row][] = [];
    for await (const page of pages) found.push(...[...page].filter(([field]) => field.startsWith(prefix)));
    return found;
  };
  const works = await fieldsIn(store.work.scan(key));
  const marked = (await classOf(course)).students.filter(({ rulings }) => rulings[homework.id]?.byHand);
  const count = new Set([
    ...works.flatMap(([field, { tries }]) => (tries.length > 0 ? [field.slice(prefix.length)] : [])),
    ...marked.map((student) => student.member?.key ?? student.key),
  ]).size;
  if (count > 0 && !isSure) {
    const run = HOMEWORK_MOVES.invocation("deleteWork", placeOf({ course, homework }));
    const button = runButton(words.plain("button-homework-delete-work"), "edit", run);
    return privately(course, context, {
      ...notice(words, "homework-delete-sure", { name, count }),
      buttons: [[button]],
    });
  }
  await store.homework.deleteFields(key, [fieldOfName(name)]);
  await store.agendas.deleteFields(platform, [homework.id]);
  await store.work.deleteFields(
    key,
    works.map(([field]) => field),
  );
  await store.variants.deleteFields(
    key,
    (await fieldsIn(store.variants.scan(key))).map(([field]) => field),
  );
  return notice(words, "homework-deleted", { name });
}
