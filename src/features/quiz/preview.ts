// What one person is shown of a quiz: its questions and keys beforehand, and afterwards the line that repeats it.
import { questionFor } from "../../algorithms/question-bank.js";
import type { ActionContext } from "../../chat/command.js";
import type { Reply } from "../../reply/reply.js";
import { notice, Writer } from "../../reply/writer.js";
import { optionLetter } from "../../teaching/questions/question.js";
import { staffCourse } from "../course/access.js";
import { isAlone, privately } from "../course/privately.js";
import { MOVES } from "./moves.js";
import { planQuiz, type QuizPlan, quizTitle } from "./plan.js";
import { type GameSettings, lineOf } from "./settings.js";

export async function showPreview(asked: GameSettings, context: ActionContext): Promise<Reply> {
  const { caller, words, followUp, requestId } = context;
  const plan = await planQuiz(asked, context);
  const reply = previewOf(plan, context);
  if (plan.course) return privately(plan.course, context, reply);
  if (isAlone(caller)) return reply;
  if (caller.user.isAnonymous) return notice(words, "quiz-preview-not-sent");
  const onFailure = MOVES.invocation("previewBlocked", {});
  await followUp.post({ id: `${requestId}-private`, place: { userId: caller.user.id }, reply, onFailure });
  return notice(words, "course-sent-privately");
}

export async function sayPreviewIsBlocked({ followUp, requestId, words }: ActionContext): Promise<undefined> {
  await followUp.post({ id: `${requestId}-advice`, place: "new", reply: notice(words, "quiz-preview-not-sent") });
}

export async function showRepeat(
  { course: id, name, line }: { course: string; name: string; line: string },
  context: ActionContext,
): Promise<Reply> {
  const course = await staffCourse(context, id);
  return privately(course, context, notice(context.words, "quiz-repeat", { name, line }));
}

function previewOf({ questions, settings, course }: QuizPlan, { words }: ActionContext): Reply {
  const writer = new Writer(words);
  const line = lineOf(settings);
  writer.verdict("👀", "quiz-preview-title", { topic: quizTitle(settings, [], words) });
  if (course) writer.text("quiz-preview-line-course", { line, course: course.name });
  else writer.text("quiz-preview-line", { line });
  for (const [index, stored] of questions.entries()) {
    const { rich, options, correct, explanation } = questionFor(stored, words);
    writer.gap();
    writer.heading("quiz-preview-question", { number: index + 1 });
    writer.text("quiz-line", { text: rich.prompt });
    for (const [place, { rich: text }] of options.entries()) {
      const mark = place === correct ? "✅" : "▫️";
      writer.text("quiz-preview-option", { mark, letter: optionLetter(words, place), text });
    }
    if (explanation) writer.text("quiz-line", { text: rich.explanation });
  }
  return { language: words.language, blocks: writer.blocks };
}
