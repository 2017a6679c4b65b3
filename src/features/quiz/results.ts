import { commandButton, inRows, runButton } from "../../chat/buttons.js";
import type { Button, Reply } from "../../reply/reply.js";
import { wordsFor } from "../../reply/words.js";
import { Writer } from "../../reply/writer.js";
import { isOwn } from "../../teaching/questions/own.js";
import { privateMode } from "../course/privately.js";
import { mistakesButton } from "../practice/moves.js";
import { History } from "../records/history.js";
import { mistakeName, writeRanking } from "../records/ranking.js";
import { countMistakes, rank, scoresBy, weakestFirst } from "../records/scores.js";
import type { QuizAnswer } from "../records/tables.js";
import { quizOf } from "./marking.js";
import { MOVES, type Play } from "./moves.js";
import { writeStruck } from "./strike.js";
import type { Game, MarkedQuiz } from "./tables.js";
import { questionAt, solutionButton } from "./views.js";

const RANKING_LINES = 20;
const SOLUTIONS_PER_ROW = 5;

export async function resultsReply(play: Play): Promise<Reply> {
  const { records, game, store, caller } = play;
  const [timeline, given, quiz] = await Promise.all([records.timeline(), records.answers(), quizOf(play)]);
  const { askedCount } = timeline;
  const struck = quiz?.struck.filter((index) => index < askedCount) ?? [];
  const answers = given.filter(({ index }) => !struck.includes(index));
  const words = wordsFor(game.language);
  const writer = new Writer(words);
  const count = game.questions.length;
  writer.verdict("🏁", askedCount < count ? "quiz-results-stopped" : "quiz-results", { asked: askedCount, count });
  if (timeline.has("lost")) writer.text("quiz-question-lost", { number: askedCount + 1 });
  writeStruck(writer, struck);
  // Everyone is scored out of all the questions asked, whether they answered or not.
  const standings = rank(answers).map((standing) => ({ ...standing, answered: askedCount - struck.length }));
  if (given.length === 0) writer.text("quiz-no-answers");
  if (game.marking) writer.text("quiz-marks-private");
  else await writeRanking(writer, await History.of(store, caller), standings, RANKING_LINES);
  writeLessons(writer, game, answers);
  const solutions = Array.from({ length: askedCount }, (_, index) =>
    solutionButton(game, index, words.plain("button-quiz-solution-of", { number: index + 1 })),
  );
  if (solutions.length > 0) {
    writer.gap();
    writer.text("quiz-results-solutions");
  }
  const onward = [onwardButtons(play, answers), repeatButtons(play, quiz)].filter(({ length }) => length > 0);
  return {
    language: game.language,
    blocks: writer.blocks,
    buttons: [...inRows(solutions, SOLUTIONS_PER_ROW), ...onward],
  };
}

/** There are no more questions like a lecturer's own, to play or to practise. */
function onwardButtons({ game, caller }: Play, answers: readonly QuizAnswer[]): Button[] {
  if (game.questions.some(isOwn)) return [];
  const words = wordsFor(game.language);
  const again = commandButton(words.plain("button-quiz-again"), "quiz", game.line);
  return answers.some(({ isRight }) => !isRight) ? [again, mistakesButton(words, caller)] : [again];
}

function repeatButtons(play: Play, quiz?: MarkedQuiz): Button[] {
  const { marking, language } = play.game;
  if (!marking || !quiz) return [];
  const run = MOVES.invocation("repeat", { course: marking.course, name: quiz.name, line: marking.line });
  return [runButton(wordsFor(language).plain("button-quiz-repeat"), privateMode(play), run)];
}

function writeLessons(writer: Writer, game: Game, answers: readonly QuizAnswer[]): void {
  const [hardest] = weakestFirst(scoresBy(answers, ({ index }) => index));
  if (!hardest) return;
  const { key: index, right, answered } = hardest;
  writer.gap();
  if (right === answered) {
    writer.text("quiz-no-mistakes");
    return;
  }
  writer.heading(game.isSolo ? "quiz-hardest-solo" : "quiz-hardest", { number: index + 1, right, answered });
  writer.text("quiz-line", { text: questionAt(game, index).rich.prompt });
  const [commonest] = countMistakes(answers);
  if (!commonest) return;
  writer.gap();
  writer.heading("quiz-commonest");
  const mistake = mistakeName(commonest.mistake, writer.words);
  writer.text("quiz-commonest-line", { count: commonest.answers, mistake });
}
