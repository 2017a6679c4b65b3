// /lab in a chat. It reads what a program has printed, and never runs one.

import { truthOf } from "../../algorithms/primality/faulty-tests.js";
import { commandButton } from "../../chat/buttons.js";
import type { Answer, Catalog, Computation, ComputeContext } from "../../chat/command.js";
import { textOfAttachment } from "../../input/attachment.js";
import { checkLine } from "../../input/guard.js";
import { InputError } from "../../input/input-error.js";
import { isAnswer, shortened } from "../../input/program/output.js";
import { isProgramQuestion, OWN_HEAD, readQuestion } from "../../input/program/question.js";
import { errorIn, type PastedRow, readRows } from "../../input/program/rows.js";
import { CODE_LANGUAGES, functionsIn, languageOfSource, SOURCE_FILE } from "../../input/program/source.js";
import { tasksNamedIn } from "../../input/program/task-names.js";
import type { Invocation } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { diagnose } from "../../teaching/lab/diagnose.js";
import { judge } from "../../teaching/lab/judge.js";
import { type LabTask, observationsOf } from "../../teaching/lab/task.js";
import { Dice } from "../../teaching/questions/dice.js";
import { pasteAnswer } from "./paste.js";
import { reportAnswer } from "./report.js";
import { type LabRequest, readRequest, taskNamed, wordsOf } from "./request.js";

const OFFERED = ["fermat", "ss", "mr", "miller", "aks", "jacobi", "powmod", "gcd"];
const MAX_INPUTS = 1_000;
const FILE_WORD =
  /(?:^|[\s:])("[^"]+"|'[^']+'|[^\s:=]*[^\s:=\d][^\s:=]*\.(?:txt|log|out|csv|py|ipynb|cpp|cc|cxx|c|js|mjs|java|jl))\s*$/i;

export const labFor = (catalog: Catalog): Computation => ({
  group: "coursework",
  argument: { name: "task", required: true, suggestions: OFFERED },
  options: [{ name: "file", type: "file" }],
  files: { names: SOURCE_FILE, pathIn },
  examples: ["mr", "mr: 5 True; 13 True; 17 False; 29 True; 41 False; 221 False", "jacobi cpp", "fermat java rounds=5"],
  compute: (invocation, context) => answerOf(invocation, context, catalog),
});

function pathIn(text: string): { path: string; rest: string } | undefined {
  const match = /[;\n]/.test(text) ? null : FILE_WORD.exec(text);
  return match?.[1] && !text.slice(0, match.index).endsWith("=") && !/ -- /.test(text)
    ? { path: match[1], rest: text.slice(0, match.index) }
    : undefined;
}

async function answerOf(invocation: Invocation, context: ComputeContext, catalog: Catalog): Promise<Answer> {
  const { text, attachment, quoted } = invocation;
  checkLine(text);
  const file = attachment && textOfAttachment(attachment);
  if (file !== undefined && !/[^\s\p{Cf}]/u.test(file)) throw new InputError("usage", "program-empty-file");
  const { request, body: typed, isQuestion } = partsOf(text, file !== undefined);
  const body = file ?? (typed || quoted || "");
  const language = languageOfSource(body);
  if (language) {
    const functions = functionsIn(body, language);
    const named = [...functions.map(({ name }) => name), body].flatMap((part) =>
      tasksNamedIn(part).map(({ task }) => task),
    );
    const tests = [...new Set(named)].filter((name) => taskNamed(name)?.values === 0);
    const likely = tests.length > 0 ? tests : [...new Set(named)];
    const task = request.task ?? (likely.length === 1 ? taskNamed(likely[0]) : undefined);
    if (!task)
      return whichTask(likely.length > 0 ? likely : OFFERED, ` ${language}`, context.words, "program-got-source");
    return pasteAnswer({ ...request, task, language, functions }, context);
  }
  const [ownHead, own = ""] = OWN_HEAD.exec(body) ?? [];
  const whole = { ...readRequest(wordsOf(own)), ...withoutBlanks(request) };
  const output = ownHead ? body.slice(body.indexOf(ownHead) + ownHead.length) : body;
  const { task } = whole;
  if (!task) return taskless(output, context.words);
  const rows = readRows(output, task.letters.length, { task: task.name, values: task.values, line: whole.line });
  const isAside = isQuestion || (file === undefined && typed === "");
  if (output.trim() === "" || (isAside && !rows.some(({ answer }) => isAnswer(answer.got))))
    return pasteAnswer({ ...whole, task }, context);
  const observations = observationsOf(rows);
  if (observations.length > MAX_INPUTS)
    throw new InputError("too-large", "program-too-many-inputs", { limit: MAX_INPUTS });
  checkRows(task, rows, output);
  const judgement = judge(task, observations, { rounds: whole.rounds ?? 1, drawsAfresh: true, isPasted: true });
  const diagnosis = diagnose(task, observations, judgement, whole.rounds);
  return reportAnswer({ task, observations, judgement, diagnosis, rounds: whole.rounds }, context, catalog);
}

/** The request, and what follows it: output, source code, or what a question says that the program answered. */
function partsOf(text: string, hasFile: boolean): { request: LabRequest; body: string; isQuestion?: boolean } {
  const [, head = "", rest = ""] = /^((?:[^:：\n"]|"[^"\n]*")*)[:：\n]?(.*)$/s.exec(text) ?? [];
  const isSource = languageOfSource(text) !== undefined;
  if (!isSource && / -- \S|\.(?:py|ipynb)\b/.test(`${head}:${rest.slice(0, 1)}`) && !hasFile)
    throw new InputError("usage", "program-only-at-home");
  const words = wordsOf(head);
  try {
    return { request: readRequest(words), body: rest.trim() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (OWN_HEAD.test(text)) return { request: {}, body: text };
    if (isProgramQuestion(text) || (hasFile && words.length > 2)) {
      const { task, claim } = readQuestion(text);
      return { request: { task: taskNamed(task) }, body: isSource ? text : claim, isQuestion: true };
    }
    // The colon may be left out, and pasted text may have one of its own.
    const [, before = "", pasted = ""] = /^((?:[^\s\d]\S*(?<![:：])\s+)*?)((?:-?\d|\(|`).*)$/s.exec(text) ?? [];
    if (isSource) return { request: { task: taskNamed(words[0]) }, body: text };
    if (pasted === "") throw error;
    return { request: readRequest(wordsOf(before)), body: pasted };
  }
}

function withoutBlanks(request: LabRequest): LabRequest {
  return Object.fromEntries(Object.entries(request).filter(([, value]) => value !== undefined));
}

function checkRows(task: LabTask, rows: readonly PastedRow[], output: string): void {
  const ambiguous = rows.find(({ answer }) => answer.got === "ambiguous");
  if (ambiguous) throw new InputError("usage", "program-ambiguous", { shown: ambiguous.answer.shown ?? "" });
  const isJudged = ({ input, answer: { got } }: PastedRow): boolean =>
    (isAnswer(got) || got === "crash" || got === "hang") && task.expected(input) !== undefined;
  if (rows.some(isJudged)) return;
  const error = errorIn(output);
  if (error)
    throw new InputError("usage", "program-pasted-error", { shown: shortened(error), line: `/lab ${task.name}` });
  const [input = []] = task.values === 0 ? [[17n]] : task.probes(new Dice("example"), 1).few.slice(-8);
  const example = `/lab ${task.name}: ${input.join(" ")} ${task.expected(input)}; …`;
  throw new InputError("usage", "program-no-rows", { shown: shortened(output), example });
}

/** A verdict can be judged before the test is known, if it calls a prime composite. */
function taskless(output: string, words: Words): Answer {
  const rows = readRows(output, 1, { task: "", values: 0 }).filter(({ answer }) => isAnswer(answer.got));
  const [{ input: [n] = [], answer } = { answer: undefined }] = rows;
  if (n === undefined || !answer) return whichTask(OFFERED, "", words, "program-intro");
  const truth = truthOf(n);
  const id = truth === answer.got ? "program-claim-right" : `program-claim-${truth}`;
  const tail = `: ${rows.map((row) => `${row.input} ${row.answer.got}`).join("; ")}`;
  return whichTask(OFFERED.slice(0, 5), tail, words, id, n);
}

function whichTask(names: readonly string[], tail: string, words: Words, id: string, n?: bigint): Answer {
  return {
    json: () => ({ tasks: [...names], languages: [...CODE_LANGUAGES] }),
    explain(writer): void {
      writer.text(id, n === undefined ? {} : { n: writer.counted(n) });
      writer.gap();
      writer.text("program-which-task", { tasks: names.join(" ") });
    },
    buttons: names.map((name) => commandButton(words.plain(`program-task-${name}`), "lab", name + tail)),
  };
}
