// What students are shown of a homework.
import { commandButton, inRows, runButton } from "../../chat/buttons.js";
import type { ActionContext } from "../../chat/command.js";
import type { Button, Reply } from "../../reply/reply.js";
import { notice, Writer } from "../../reply/writer.js";
import type { Course } from "../course/course.js";
import { momentText } from "../course/dates.js";
import { privateButton } from "../course/privately.js";
import { START } from "../course/start-links.js";
import type { OwnAssignment } from "./homework.js";
import { HOMEWORK_MOVES, placeOf } from "./moves.js";
import { problemTitle } from "./problems/names.js";
import { writeProblem } from "./problems/writing.js";
import { type Assignment, nextOpen, statesOf } from "./progress.js";
import type { Homework, HomeworkWork } from "./tables.js";
import { variantAt } from "./variants.js";

type Audience = Pick<ActionContext, "words" | "caller">;

export function dueText(
  { course, dueAtMs }: Pick<Assignment, "course" | "dueAtMs">,
  { language }: Writer["words"],
): string {
  return momentText(dueAtMs, course.row.zone, language);
}

export function announcement(course: Course, homework: Homework, { words, caller }: Audience): Reply {
  const { name, problems, tries, level, dueAtMs } = homework;
  const writer = new Writer(words);
  const titles = [...new Set(problems)].map((problem) => {
    const count = problems.filter((other) => other === problem).length;
    return problemTitle(problem, words) + (count > 1 ? ` × ${count}` : "");
  });
  writer.verdict("📝", "homework-title", { course: course.name, name });
  writer.text("homework-due", { due: dueText({ course, dueAtMs }, words) });
  writer.text("homework-contents", { count: problems.length, titles: titles.join("; ") });
  writer.text("homework-rules", { tries, level });
  return { language: words.language, blocks: writer.blocks, buttons: [[openButton({ words, caller }, course.id)]] };
}

function openButton({ words, caller }: Audience, course = ""): Button {
  const begin = HOMEWORK_MOVES.invocation("begin", { course });
  return privateButton(caller, words.plain("button-homework"), begin, START.homework + course);
}

/** For a student's command in a group's sight. */
export function goPrivate(context: Audience): Reply {
  return { ...notice(context.words, "homework-privately"), buttons: [[openButton(context)]] };
}

/** Writes one of a student's problems, and gives the buttons that go under it. */
export async function writeOwnProblem(
  writer: Writer,
  assignment: OwnAssignment,
  work: HomeworkWork,
  problem: number,
  { can, words }: ActionContext,
): Promise<Button[][]> {
  const { homework } = assignment;
  const place = { name: homework.name, number: problem + 1, count: homework.problems.length };
  const statement = new Writer(words);
  writeProblem(statement, await variantAt(assignment, problem));
  writer.verdict("📝", "homework-own-problem", place);
  writer.blocks.push(...statement.blocks);
  writer.gap();
  writer.text(can.hearBareText ? "homework-send-next" : "homework-press-answer");
  writer.text("homework-tries-and-due", {
    tries: statesOf(homework, work)[problem]?.triesLeft ?? 0,
    due: dueText(assignment, words),
  });

  const at = placeOf(assignment);
  const other = nextOpen(homework, work, problem + 1) ?? problem;
  const form = {
    title: words.plain("homework-form-title", place),
    label: words.plain("homework-form-label"),
    blocks: statement.blocks,
    isLong: true,
  };
  const answer = runButton(
    words.plain("button-homework-answer"),
    "toast",
    HOMEWORK_MOVES.invocation("answer", { ...at, problem }),
  );
  return inRows([
    ...(can.openForms ? [{ ...answer, form }] : []),
    ...(other === problem
      ? []
      : [
          runButton(
            words.plain("button-homework-skip"),
            "new",
            HOMEWORK_MOVES.invocation("open", { ...at, problem: other }),
          ),
        ]),
    ...(can.hearBareText
      ? [runButton(words.plain("button-homework-later"), "new", HOMEWORK_MOVES.invocation("later", {}))]
      : []),
  ]);
}

export function gradesButton({ words }: Pick<ActionContext, "words">): Button {
  return commandButton(words.plain("button-mygrades"), "mygrades");
}

export function solutionsButton(assignment: Assignment, { words }: Pick<ActionContext, "words">): Button {
  const label = words.plain("button-homework-solutions", { name: assignment.homework.name });
  return runButton(label, "new", HOMEWORK_MOVES.invocation("solutions", placeOf(assignment)));
}
