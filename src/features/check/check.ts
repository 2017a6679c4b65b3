import { ALGORITHMS } from "../../algorithms/catalog.js";
import { commandButton } from "../../chat/buttons.js";
import type { Answer, Computation, ComputeContext, JsonFields } from "../../chat/command.js";
import { orUnfinished } from "../../chat/timed.js";
import { checkLine } from "../../input/guard.js";
import { type Marking, markNotebook } from "../../teaching/marking/mark.js";
import { isMain } from "../../teaching/sheet.js";
import { firstWrong, writeMarking } from "./marking.js";
import { type Problem, readProblem } from "./problem.js";

const LINES_IN_BRIEF = 10;
const LINES_IN_STEPS = 16;
const PARTS_SHOWN = 2;

export const check: Computation = {
  group: "coursework",
  argument: { name: "working", required: true, isPage: true },
  examples: [
    "561 mr a=2: 263, 166, 332, 103",
    "221 mr a=174: s=2, d=55; 174^55 mod 221 = 47; 47^2 = 2209 ≡ -1; probably prime",
    "gcd 1071 462: 1071 = 2*462 + 147; 462 = 3*147 + 21; gcd = 21",
    "jacobi 11 19: (11/19) = (19/11) = (8/11) = -1",
  ],
  compute({ text, quoted }, context): Answer {
    checkLine(text);
    // Out of time, the JSON has no `firstWrong` or `right`, since neither is known.
    return orUnfinished(() => {
      const problem = readProblem(text, quoted, context);
      problem.run.begin("steps", 1);
      return orUnfinished(() => answer(problem, context), problem.fields);
    }, {});
  },
};

function answer(problem: Problem, { words }: ComputeContext): Answer {
  const { definition, input, readings, run } = problem;
  const marking = markNotebook(definition, input, readings, run);
  const parts = marking.trace.parts.slice(0, PARTS_SHOWN).flatMap((part) => {
    const algorithm = ALGORITHMS.find(({ name }) => name === part.name);
    return algorithm ? [algorithm.solve(part.input, run, words)] : [];
  });
  const [writeSolution, title] = [problem.solve(), { name: definition.name, line: `/${definition.print(input)}` }];
  return {
    topics: [definition.name],
    json: () => ({ ...problem.fields, ...markingJson(marking) }),
    explain: (writer) => writeMarking(writer, marking, title, LINES_IN_BRIEF),
    steps(writer): void {
      writeMarking(writer, marking, title, LINES_IN_STEPS);
      writer.gap();
      writer.heading("check-right-working");
      writeSolution(writer);
      for (const part of parts) {
        writer.gap();
        part.write(writer, LINES_IN_STEPS);
      }
    },
    stepsLabel: words.plain("button-solution-of-check"),
    buttons: [commandButton(words.plain("button-why"), "explain", definition.name)],
  };
}

function markingJson(marking: Marking): JsonFields {
  const { marks, isFinished, missing, trace, result } = marking;
  const wrong = firstWrong(marking);
  const own = trace.cells.filter((cell) => !cell.isInner);
  // A chain is given as far as it is needed, or as the student went.
  const furthest = marks.reduce((last, { cell }) => Math.max(last, cell?.subscripts ? cell.index : 0), 0);
  const expected = own.filter((cell) => isMain(cell) || (cell.subscripts && cell.index <= furthest));
  const verdict = (result as { verdict?: string } | undefined)?.verdict;
  return {
    right: !wrong,
    finished: isFinished,
    wrong: !wrong
      ? null
      : wrong.statement.kind === "conclusion"
        ? "verdict"
        : String(wrong.culprit ?? wrong.statement.text),
    firstWrong: wrong ? marks.indexOf(wrong) + 1 : null,
    expected: expected.map(({ right }) => String(right)),
    marks: marks.map(({ status }) => status),
    causes: wrong?.causes?.map(({ id }) => id) ?? [],
    unread: marks.flatMap(({ status, statement }) => (status === "unread" ? [statement.text] : [])),
    missing,
    passed: verdict === undefined ? undefined : verdict !== "composite",
  };
}
