// What a student is told of their program: where it fails, why, and the right working there.
import { commandButton } from "../../chat/buttons.js";
import type { Answer, Catalog, ComputeContext, JsonFields } from "../../chat/command.js";
import { splitCommand } from "../../input/command-line.js";
import { InputError } from "../../input/input-error.js";
import { isAnswer, isFloatError } from "../../input/program/output.js";
import type { RichText } from "../../reply/reply.js";
import { spans } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";
import { type Diagnosis, tellingInputs } from "../../teaching/lab/diagnose.js";
import type { FailedInput, ProgramJudgement } from "../../teaching/lab/judge.js";
import {
  HUGE_FROM,
  inOrder,
  isSettledFirst,
  type LabTask,
  type Observation,
  type ProgramInput,
  sizeOf,
} from "../../teaching/lab/task.js";
import { Dice } from "../../teaching/questions/dice.js";

export interface TrialNote {
  readonly id: string;
  readonly args?: Readonly<Record<string, string | number>>;
}

export interface Findings {
  readonly task: LabTask;
  readonly observations: readonly Observation[];
  readonly judgement: ProgramJudgement;
  readonly diagnosis: Diagnosis;
  /** As the student has said. */
  readonly rounds?: number;
  /** Set if the program was run here. Each is a message on how. */
  readonly notes?: readonly TrialNote[];
  readonly seed?: string;
}

const LISTED = 6;
const SETTLING = 8;

export async function reportAnswer(
  findings: Findings,
  context: ComputeContext,
  catalog: Pick<Catalog, "load">,
): Promise<Answer> {
  const { task, judgement, diagnosis, notes, rounds } = findings;
  // A failure on 2 or 3 has no working to show, so it gives way to one in the test itself.
  const main = judgement.failures.find(({ input }) => !isSettledFirst(task, input)) ?? judgement.failures[0];
  const base =
    main && sizeOf(main.input) < HUGE_FROM ? diagnosis.suspects[0]?.fault.wrongBase?.(main.input[0] ?? 0n) : undefined;
  const working = main && (await workingOf(task.line(main.input, base), context, catalog));
  const next = notes ? [] : nextInputs(findings);
  const write = (writer: Writer, isDetailed: boolean): void => {
    if (main) writeFailure(writer, findings, main, next);
    else writePass(writer, findings, next);
    writeRemarks(writer, findings);
    for (const { id, args } of notes ?? []) writer.text(id, args);
    if (!working) return;
    writer.gap();
    writer.heading("program-right-working");
    if (isDetailed && working.steps) working.steps(writer);
    else working.explain(writer);
  };
  const again = `${task.name}${rounds === undefined ? "" : ` rounds=${rounds}`}`;
  const { words } = context;
  return {
    topics: working?.topics,
    json: () => findingsJson(findings, next),
    explain: (writer) => write(writer, false),
    ...(working?.steps && { steps: (writer: Writer) => write(writer, true) }),
    buttons: [
      commandButton(words.plain("button-paste-lines"), "lab", again),
      ...(diagnosis.suspects[0]?.fault.cause === "jacobi"
        ? [commandButton(words.plain("program-task-jacobi"), "lab", "jacobi")]
        : []),
    ],
  };
}

async function workingOf(
  line: string,
  context: ComputeContext,
  { load }: Pick<Catalog, "load">,
): Promise<Answer | undefined> {
  const invocation = splitCommand(line);
  const command = await load(invocation.name);
  try {
    return command.kind === "computation" ? await command.compute(invocation, context) : undefined;
  } catch (error) {
    // A pasted input may be one that has an answer and no working, as a Proth test of another form of number.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The inputs that would tell the open causes apart, or settle whether composites pass too often. */
function nextInputs({ task, judgement, diagnosis, rounds, observations }: Findings): ProgramInput[] {
  if (diagnosis.suspects.length < 2 && !(judgement.failures.length === 0 && judgement.doubt)) return [];
  const { few, usual, more } = task.probes(new Dice("next"), rounds ?? 1);
  const tried = new Set(observations.map(({ input }) => String(input)));
  const all = inOrder([...few, ...usual, ...more]);
  if (judgement.failures.length > 0) return tellingInputs(task, diagnosis, all, 1);
  const fresh = all.filter(
    (input) => task.expected(input) === "composite" && !task.edge?.(input) && !tried.has(String(input)),
  );
  const shareOf = ([n = 0n]: ProgramInput): number => task.liarShare?.(n) ?? 0;
  const large = fresh.filter(([n = 0n]) => n > 1_000_000n && n < 10n ** 12n);
  return [
    ...large.filter((input) => shareOf(input) < 1e-4).slice(0, 2),
    ...large.filter((input) => shareOf(input) > 0.05 && shareOf(input) < 1).slice(0, SETTLING),
  ];
}

function findingsJson(findings: Findings, next: readonly ProgramInput[]): JsonFields {
  const { task, observations, judgement, diagnosis, seed } = findings;
  const { failures, remarks } = judgement;
  return {
    task: task.name,
    passed: failures.length > 0 ? false : isOpen(findings) ? null : true,
    failures: failures.map(({ input, answer: { got, shown }, expected }) => ({
      input: input.map(String),
      got,
      expected,
      output: shown ?? "",
    })),
    causes: causesOf(diagnosis),
    tried: observations.length,
    runs: runsOf(observations),
    remarks: [...remarks].map(([kind, runs]) => ({ kind, inputs: runs.map(({ input }) => input.map(String)) })),
    next: next.map((input) => input.map(String)),
    seed,
  };
}

function causesOf({ suspects, second }: Diagnosis): string[] {
  const causes = suspects.map(({ fault }) => fault.cause);
  return second ? [...causes.slice(0, 2), second] : causes;
}

/** A run whose output could not be read leaves the trial open. Pasted text has other lines too, so there it does not. */
const isOpen = ({ judgement, notes }: Findings): boolean => notes !== undefined && judgement.remarks.has("unread");

const runsOf = (observations: readonly Observation[]): number =>
  observations.reduce((sum, { answers }) => sum + answers.length, 0);

function inputText(writer: Writer, { letters }: LabTask, input: ProgramInput): RichText {
  return spans(...input.flatMap((value, at) => [at > 0 ? ", " : "", `${letters[at]} = `, writer.number(value)]));
}

function listText(writer: Writer, inputs: readonly ProgramInput[], most = LISTED): RichText {
  const items = inputs.slice(0, most).flatMap((input, at) => {
    const numbers = input.flatMap((value, index) => [index > 0 ? ", " : "", writer.number(value)]);
    return [at > 0 ? ", " : "", ...(input.length > 1 ? ["(", ...numbers, ")"] : numbers)];
  });
  return spans(...items, inputs.length > most ? ", …" : "");
}

function answerText(writer: Writer, got: string): RichText {
  const isWord = ["prime", "composite", "neither"].includes(got);
  return isWord
    ? writer.phrase(`program-said-${got}`)
    : spans(/^-?\d+$/.test(got) ? writer.number(BigInt(got)) : got.slice(0, 60));
}

function writeFailure(writer: Writer, findings: Findings, main: FailedInput, next: readonly ProgramInput[]): void {
  const { task, judgement, diagnosis } = findings;
  const [first = main] = judgement.failures;
  writer.verdict("❌", "program-fails", { input: inputText(writer, task, first.input) });
  writeAnswer(writer, task, first);
  if (main !== first) {
    writer.text("program-fails-too", { input: inputText(writer, task, main.input) });
    writeAnswer(writer, task, main);
  }
  const others = judgement.failures
    .filter((failure) => failure !== first && failure !== main)
    .map(({ input }) => input);
  if (others.length > 0) writer.text("program-also-fails", { inputs: listText(writer, others), count: others.length });
  const broken = judgement.failures.find(
    ({ answer: { got } }) => (got === "hang" || got === "crash") && got !== main.answer.got,
  );
  if (broken && broken !== first) {
    writer.text(`program-also-${broken.answer.got}`, {
      input: inputText(writer, task, broken.input),
      shown: broken.answer.shown ?? "",
    });
  }
  const [likeliest, ...rivals] = diagnosis.suspects.map(({ fault }) => fault.cause);
  writer.gap();
  if (!likeliest) {
    if (sizeOf(main.input) >= HUGE_FROM) writer.text("program-try-smaller", { line: `/lab ${task.name}` });
    else if (isAnswer(main.answer.got))
      writer.text(task.faults.length > 0 ? "program-no-cause" : "program-no-causes-known");
    else writer.text(isFloatError(main.answer.shown) ? "bug-float" : `program-advice-${main.answer.got}`);
    return;
  }
  writer.heading(diagnosis.isSure ? "program-cause" : "program-cause-open", { cause: likeliest });
  writer.text(`bug-${likeliest}`);
  if (diagnosis.suspects[0]?.fault.isFlip && /^(?:[01]|true|false)$/i.test(main.answer.shown ?? ""))
    writer.text("program-reading-bits");
  for (const cause of rivals) writer.text("program-rival", { cause, text: writer.phrase(`bug-${cause}`) });
  if (next.length > 0)
    writer.text(task.liarShare ? "program-tell-apart-rounds" : "program-tell-apart", {
      inputs: listText(writer, next),
    });
  if (diagnosis.second)
    writer.text("program-second-bug", { cause: diagnosis.second, text: writer.phrase(`bug-${diagnosis.second}`) });
  writer.text("program-run-again");
}

function writeAnswer(
  writer: Writer,
  task: LabTask,
  { answer: { got, shown }, expected, wrongRuns, runs }: FailedInput,
): void {
  const args = { got: answerText(writer, got), expected: answerText(writer, expected) };
  writer.text(isAnswer(got) ? "program-answered" : `program-ended-${got}`, args);
  if (runs > 1) writer.text("program-in-runs", { wrong: wrongRuns, runs });
  if (got === "prime" && task.liarShare) writer.text("program-passes-too-often");
  if (shown && shown !== got) writer.text("program-printed", { shown });
}

function writePass(writer: Writer, findings: Findings, next: readonly ProgramInput[]): void {
  const { task, observations, judgement, rounds, notes } = findings;
  if (isOpen(findings) || judgement.doubt === "strong") writer.verdict("❔", "program-open");
  else writer.verdict("✅", "program-passes");
  const largest = inputText(writer, task, observations.at(-1)?.input ?? []);
  writer.text("program-tried", { inputs: observations.length, runs: runsOf(observations), largest });
  writer.text(notes ? "program-no-proof" : "program-only-these");
  if (task.name === "fermat") writer.text("program-carmichael");
  if (task.liarShare && rounds === undefined) writer.text("program-needs-rounds");
  if (
    task.name === "aks" &&
    !observations.some(({ input: [n = 0n], answers }) => n >= 74513n && answers.some(({ got }) => got === "composite"))
  )
    writer.text("program-aks-unshown");
  if (next.length > 0) writer.text("program-settle", { inputs: listText(writer, next, next.length) });
}

function writeRemarks(writer: Writer, { task, judgement }: Findings): void {
  if (judgement.remarks.size > 0) writer.gap();
  for (const [kind, runs] of judgement.remarks) {
    const args = {
      inputs: listText(
        writer,
        runs.map(({ input }) => input),
      ),
      shown: runs[0]?.answer.shown || "–",
    };
    writer.text(`remark-${kind}`, args);
    if (kind === "slow" && task.name === "aks") writer.text("remark-slow-aks");
  }
}
