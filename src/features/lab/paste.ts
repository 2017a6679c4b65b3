// The reply with the lines that a student pastes under their program.
import { commandButton } from "../../chat/buttons.js";
import type { Answer, ComputeContext } from "../../chat/command.js";
import { DEFAULT_ROUNDS } from "../../engine/primality/rounds.js";
import { CODE_LANGUAGES, type CodeLanguage, type DefinedFunction, namesRounds } from "../../input/program/source.js";
import { tasksNamedIn } from "../../input/program/task-names.js";
import type { LabTask } from "../../teaching/lab/task.js";
import { Dice } from "../../teaching/questions/dice.js";
import { pasteLines } from "./paste-lines.js";
import type { LabRequest } from "./request.js";

export interface PasteRequest extends LabRequest {
  readonly task: LabTask;
  /** Set if the student has sent the source. */
  readonly functions?: readonly DefinedFunction[];
}

const LANGUAGE_NAMES: Readonly<Record<CodeLanguage, string>> = {
  python: "Python",
  cpp: "C++",
  js: "JavaScript",
  java: "Java",
  julia: "Julia",
};

const MAX_NAME = 40;

export function pasteAnswer(request: PasteRequest, { seed }: ComputeContext): Answer {
  const { task, language = "python", rounds, functions } = request;
  const inputs = task.probes(new Dice(request.seed ?? seed), rounds ?? 1).few;
  const own = functions && functionFor(task, functions);
  const options = rounds === undefined ? "" : ` rounds=${rounds}`;
  const lines = pasteLines(language, {
    task,
    inputs,
    head: `/lab ${task.name}${options}:`,
    call: callOf(task, language, own, rounds),
  });
  const others = CODE_LANGUAGES.filter((other) => other !== language && !functions);
  return {
    json: () => ({ task: task.name, language, code: lines.join("\n"), function: own?.name }),
    explain(writer): void {
      if (functions) writer.text("program-got-source");
      writer.text(language === "java" ? "program-paste-java" : "program-paste", { language: LANGUAGE_NAMES[language] });
      if (!own) writer.text("program-paste-name", { name: "my_function" });
      writer.table(
        [],
        lines.map((line) => [line]),
      );
      writer.text("program-paste-back");
    },
    buttons: others.map((other) => commandButton(LANGUAGE_NAMES[other], "lab", `${task.name} ${other}${options}`)),
  };
}

/** The one that is named for the task, or the only one that could do it. */
export function functionFor<F extends DefinedFunction>(task: LabTask, functions: readonly F[]): F | undefined {
  const fitting = functions.filter(
    ({ name, parameters }) => name.length <= MAX_NAME && name !== "main" && parameters.length >= task.letters.length,
  );
  const isNamed = (wanted: string) => (known: F) => tasksNamedIn(known.name).some((named) => named.task === wanted);
  const isWhole = ({ name }: F): boolean => !/round|witness|step|once|single|iter|раунд/i.test(name);
  const whole = fitting.filter(isWhole);
  const [only, second] = whole;
  return (
    whole.findLast(isNamed(task.name)) ??
    (task.name === "mr" ? whole.findLast(isNamed("miller")) : undefined) ??
    (task.values === 0 ? whole.findLast(({ name }) => /prime|prost/i.test(name)) : undefined) ??
    (second ? undefined : only)
  );
}

function callOf(task: LabTask, language: CodeLanguage, own: DefinedFunction | undefined, rounds?: number): string {
  if (!own) return `my_function(${task.letters.join(", ")})`;
  const nameOf = (parameter: string): string =>
    /([\p{L}\w]+)\s*(?:[:=].*)?$/u.exec(parameter.replace(/[:=].*/s, ""))?.[1] ?? "";
  const names = own.parameters.map(nameOf);
  const isByName = task.letters.every((letter) => names.includes(letter));
  const waiting = [...task.letters];
  const given = own.parameters.flatMap((parameter, at) => {
    const name = names[at] ?? "";
    const letter = isByName
      ? task.letters.find((known) => known === name)
      : namesRounds(name) && at > 0
        ? undefined
        : waiting.shift();
    if (letter === undefined)
      return parameter.includes("=") && rounds === undefined ? [] : [String(rounds ?? DEFAULT_ROUNDS)];
    if (language !== "java") return [letter];
    return [
      /BigInteger/.test(parameter)
        ? `java.math.BigInteger.valueOf(${letter})`
        : /\bint\b/.test(parameter)
          ? `Math.toIntExact(${letter})`
          : letter,
    ];
  });
  return `${own.isMethod ? own.name.replace(".", "().") : own.name}(${given.join(", ")})`;
}
