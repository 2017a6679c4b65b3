// One function of a Python file or notebook as a program to try. caller.py holds it in one process.
import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { builtFile } from "../../engine/built-file.js";

import type { StudentProgram } from "../../features/lab/runs.js";
import { InputError } from "../../input/input-error.js";
import { answerOfError, isAnswer, type ProgramAnswer, readOutput, shortened } from "../../input/program/output.js";
import { namesRounds } from "../../input/program/source.js";
import { tasksNamedIn } from "../../input/program/task-names.js";
import type { ProgramInput } from "../../teaching/lab/task.js";
import {
  BASE,
  BASES,
  checkRounds,
  described,
  filledIn,
  type ProgramSetting,
  placeholdersOf,
  ROUNDS,
  templateOf,
} from "./setting.js";

export interface PythonSource {
  readonly path: string;
  /** A file is one cell. */
  readonly cells: readonly string[];
}

interface Parameter {
  readonly name: string;
  readonly isRequired: boolean;
  /** The function counts up to it, as it would to its rounds. */
  readonly isCounted: boolean;
}

/** A line from caller.py. */
interface Message {
  readonly parameters?: readonly Parameter[];
  readonly functions?: readonly string[];
  readonly error?: string;
  readonly place?: string;
  readonly returned?: string;
  readonly type?: string;
  readonly printed?: string;
  readonly isFlood?: boolean;
}

const PYTHON = process.platform === "win32" ? "python" : "python3";
const LOAD_SECONDS = 30;
const LIMIT_SECONDS = 2;
const SHORT_LIMIT_SECONDS = 0.25;
const BUDGET_SECONDS = 2.5;
const SPARE_RUNS = 3_000;

class Caller {
  #child: ChildProcessWithoutNullStreams | undefined;
  #lines: AsyncIterator<string> | undefined;
  #errors = "";
  #starts = 0;

  constructor(
    private readonly setting: ProgramSetting,
    private readonly source: PythonSource,
    private readonly name: string,
  ) {}

  get isRunning(): boolean {
    return this.#child !== undefined;
  }

  /** Loads the function. One that cannot be loaded is an `InputError`. */
  async start(): Promise<Message> {
    const { setting, source, name } = this;
    const child = await setting.processes.start([
      PYTHON,
      fileURLToPath(builtFile(new URL("caller.py", import.meta.url))),
    ]);
    child.stderr.on("data", (chunk: Buffer) => {
      this.#errors = (this.#errors + chunk).slice(-1000);
    });
    [this.#child, this.#lines] = [child, createInterface({ input: child.stdout })[Symbol.asyncIterator]()];
    const rounds = filledIn(ROUNDS, [], setting);
    const loaded = await this.ask(
      { ...source, name, rounds, seed: `${setting.random.seed} ${this.#starts++}` },
      LOAD_SECONDS,
    );
    if (loaded === "hang") throw new InputError("usage", "program-load-hangs", { path: source.path });
    if (loaded.error === undefined) return loaded;
    throw new InputError("usage", "program-not-loaded", {
      shown: shortened(`${loaded.place ?? source.path}: ${loaded.error}`),
    });
  }

  async ask(request: object, limitSeconds: number): Promise<Message | "hang"> {
    const [child, lines] = [this.#child as ChildProcessWithoutNullStreams, this.#lines as AsyncIterator<string>];
    child.stdin.write(`${JSON.stringify(request)}\n`);
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<"hang">((resolve) => {
      timer = setTimeout(resolve, limitSeconds * 1000, "hang");
    });
    const line = await Promise.race([lines.next(), late]).finally(() => clearTimeout(timer));
    if (line !== "hang" && !line.done) return JSON.parse(line.value);
    this.setting.processes.end(child);
    this.#child = undefined;
    return line === "hang" ? line : { error: this.#errors.trim() || "exit" };
  }
}

export async function pythonProgram(
  source: PythonSource,
  name: string,
  setting: ProgramSetting,
): Promise<StudentProgram> {
  const caller = new Caller(setting, source, name);
  const { parameters, functions = [] } = await caller.start();
  if (!parameters)
    throw new InputError("usage", "program-no-such-function", { name, functions: functions.join(", ") || "–" });
  const written = templateOf(setting);
  const named = written ? [] : argumentsFor(parameters, name, setting);
  const words = written ?? named.map(([, word]) => word);
  // What it does not take as arguments, it may ask for.
  const typed = [
    ...placeholdersOf(setting.task).filter((word) => !words.some((given) => given.includes(word))),
    ROUNDS,
  ];
  if (!written)
    setting.notes.push({
      id: "program-called",
      args: { call: `${name}(${words.map((word) => described(word, setting).replace(/[{}]/g, "")).join(", ")})` },
    });
  checkRounds(words, setting);
  // Rounds with a default keep it, but for the runs that only sharpen a cause.
  const isSpare = ({ name }: Parameter): boolean => namesRounds(name) && named.every(([key]) => key !== name);
  const spare = named.length > 0 && setting.task.liarShare ? parameters.find(isSpare)?.name : undefined;

  const code = source.cells.join("\n");
  const limitSeconds = setting.limitSeconds ?? LIMIT_SECONDS;
  return {
    async call(input, limit, rounds) {
      if (!caller.isRunning) await caller.start();
      const fill = (word: string): string => filledIn(word, input, setting, rounds);
      const added = rounds !== undefined && spare ? [spare] : [];
      const [values, names] = [
        [...words, ...added.map(() => ROUNDS)],
        [...named.map(([key]) => key), ...added],
      ];
      const message = await caller.ask({ values: values.map(fill), names, typed: typed.map(fill) }, limit);
      return message === "hang" ? { got: "hang" } : answerOf(message, input, name, setting);
    },
    drawsAfresh:
      (words.includes(BASE) || words.includes(BASES) || /random|secrets/.test(code)) && !/seed|Random\(/.test(code),
    lanes: 1,
    takesRounds: words.includes(ROUNDS) || spare !== undefined,
    limitSeconds,
    shortLimitSeconds: (limitSeconds * SHORT_LIMIT_SECONDS) / LIMIT_SECONDS,
    budgetSeconds: BUDGET_SECONDS,
    spareRuns: SPARE_RUNS,
  };
}

/** Each parameter that gets a value, with its placeholder. */
function argumentsFor(
  parameters: readonly Parameter[],
  name: string,
  { task, rounds }: ProgramSetting,
): [string, string][] {
  const isBase = ({ name }: Parameter): boolean =>
    task.liarShare !== undefined && /^(?:a|b|bases?|witness(?:es)?)$/i.test(name);
  const isByName = task.letters.every((letter) => parameters.some(({ name }) => name === letter));
  const isOther = (parameter: Parameter): boolean =>
    task.values === 0 && parameters.length > 1 && (namesRounds(parameter.name) || isBase(parameter));
  const inputs = isByName
    ? task.letters.map((letter) => parameters.find(({ name }) => name === letter))
    : (parameters.every(isOther) ? parameters : parameters.filter((parameter) => !isOther(parameter))).slice(
        0,
        task.letters.length,
      );
  return parameters.flatMap((parameter): [string, string][] => {
    const letter = task.letters[inputs.indexOf(parameter)];
    if (letter) return [[parameter.name, `{${letter}}`]];
    const isRounds = task.liarShare && (namesRounds(parameter.name) || (parameter.isCounted && !isBase(parameter)));
    if (isRounds && (parameter.isRequired || rounds !== undefined)) return [[parameter.name, ROUNDS]];
    if (!parameter.isRequired) return [];
    if (isBase(parameter))
      return [[parameter.name, /s$/.test(parameter.name.replace(/^witness$/i, "")) ? BASES : BASE]];
    throw new InputError("usage", "program-unknown-parameter", {
      name,
      parameter: parameter.name,
      known: placeholdersOf(task).join(" "),
    });
  });
}

function answerOf(message: Message, input: ProgramInput, name: string, { sought }: ProgramSetting): ProgramAnswer {
  const { error, place, returned = "", type, printed = "", isFlood } = message;
  if (isFlood) return { got: "flood", shown: shortened(printed) };
  if (error !== undefined) return answerOfError(error, place ? `${place}: ${error}` : error);
  const read = readOutput(printed, input, sought);
  // A function that is named for one test has no other test's verdicts.
  const said = read.last && tasksNamedIn(name).length > 0 ? { ...read, got: read.last } : read;
  if (type === "NoneType" || (sought.line !== undefined && printed !== "")) return said;
  const value = readOutput(returned, type === "str" ? input : [], {
    ...sought,
    line: printed === "" ? sought.line : undefined,
  });
  if (said.got === "refusal" && /^(?:False|0|-1)$/.test(returned)) return said;
  // `return 0` after a printed verdict says only that the function has ended.
  if (sought.values === 0 && type === "int" && isAnswer(said.got) && /\p{L}{5}/u.test(said.shown ?? "")) return said;
  const isReversed =
    /^(?:True|False|[01])$/.test(returned) &&
    /composite|witness|sostav|составн|not_?prime/i.test(name) &&
    sought.values === 0;
  return isReversed ? { ...value, got: value.got === "prime" ? "composite" : "prime" } : value;
}
