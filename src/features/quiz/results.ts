import { commandButton, inRows } from "../../chat/buttons.js";
import type { Reply } from "../../reply/reply.js";
import { wordsFor } from "../../reply/words.js";
import { Writer } from "../../reply/writer.js";
import { mistakesButton } from "../practice/moves.js";
import { History } from "../records/history.js";
import { mistakeName, writeRanking } from "../records/ranking.js";
import { countMistakes, rank, scoresBy, weakestFirst } from "../records/scores.js";
import type { QuizAnswer } from "../records/tables.js";
import type { Play } from "./moves.js";
import type { Game } from "./tables.js";
import { questionAt, solutionButton } from "./views.js";

const RANKING_LINES = 20;
const SOLUTIONS_PER_ROW = 5;

export async function resultsReply({ records, game, store, caller }: Play): Promise<Reply> {
  const [timeline, answers] = await Promise.all([records.timeline(), records.answers()]);
  const { askedCount } = timeline;
  const words = wordsFor(game.language);
  const writer = new Writer(words);
  const count = game.questions.length;
  writer.verdict("🏁", askedCount < count ? "quiz-results-stopped" : "quiz-results", { asked: askedCount, count });
  if (timeline.has("lost")) writer.text("quiz-question-lost", { number: askedCount + 1 });
  // Everyone is scored out of all the questions asked, whether they answered or not.
  const standings = rank(answers).map((standing) => ({ ...standing, answered: askedCount }));
  if (standings.length === 0) writer.text("quiz-no-answers");
  await writeRanking(writer, await History.of(store, caller), standings, RANKING_LINES);
  writeLessons(writer, game, answers);
  const solutions = Array.from({ length: askedCount }, (_, index) =>
    solutionButton(game, index, words.plain("button-quiz-solution-of", { number: index + 1 })),
  );
  if (solutions.length > 0) {
    writer.gap();
    writer.text("quiz-results-solutions");
  }
  const onward = [commandButton(words.plain("button-quiz-again"), "quiz", game.line)];
  if (answers.some(({ isRight }) => !isRight)) onward.push(mistakesButton(words, caller));
  return { language: game.language, blocks: writer.blocks, buttons: [...inRows(solutions, SOLUTIONS_PER_ROW), onward] };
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
