// `primewitness lab mr -- python3 lab5.py` and `primewitness lab mr lab5.py:miller_rabin`. Only the arguments of the
// command line lead here. No chat, no piped line and no file does.
import { readFileSync } from "node:fs";
import type { Answer, ComputeContext } from "../../chat/command.js";
import { Random } from "../../engine/random.js";
import { functionFor } from "../../features/lab/paste.js";
import { reportAnswer } from "../../features/lab/report.js";
import { readRequest, wordsOf } from "../../features/lab/request.js";
import type { StudentProgram } from "../../features/lab/runs.js";
import { runTrial } from "../../features/lab/trial.js";
import { loadCommand } from "../../features/list.js";
import { decodeText } from "../../input/decoder.js";
import { InputError } from "../../input/input-error.js";
import { readLimit } from "../../input/options.js";
import { cellsOf, functionsIn, languageOfSource } from "../../input/program/source.js";
import { withHome } from "../../platforms/terminal/files.js";
import type { LabTask } from "../../teaching/lab/task.js";
import { commandProgram } from "./command-program.js";
import { Processes } from "./processes.js";
import { type PythonSource, pythonProgram } from "./python-program.js";
import type { ProgramSetting } from "./setting.js";

const PYTHON_TARGET = /^([^=]+\.(?:py|ipynb))(?::([\p{L}\w.]*))?$/iu;

export interface LabArguments {
  /** After `lab`, and before any `--`. */
  readonly words: readonly string[];
  /** After `--`. */
  readonly command?: readonly string[];
}

/** Nothing, if the arguments name no program to run, and are a line as a chat would have it. */
export async function tryProgram(
  { words: given, command: passed }: LabArguments,
  context: ComputeContext & { readonly threads: number },
  onRun: (done: number, planned: number) => void,
): Promise<Answer | undefined> {
  const { words, command } = passed ? { words: given, command: passed } : apart(given);
  const [target, path, name] =
    (command ? undefined : words.map((word) => PYTHON_TARGET.exec(word)).find(Boolean)) ?? [];
  if (!command && !path) return undefined;
  const request = readRequest(words.filter((word) => word !== target));
  const { task, input, rounds, line, limit, seed = context.seed } = request;
  if (!task || command?.length === 0) throw new InputError("usage", "program-usage");
  const source = path === undefined ? undefined : readSource(path);
  if (source && !name) return listFunctions(task, source);

  const processes = new Processes();
  try {
    const sought = { task: task.name, values: task.values, line };
    const limitSeconds = limit === undefined ? undefined : readLimit(limit, context.limits);
    const setting: ProgramSetting = {
      task,
      sought,
      processes,
      random: new Random(seed),
      input,
      rounds,
      limitSeconds,
      threads: context.threads,
      notes: [],
    };
    const program: StudentProgram = source
      ? await pythonProgram(source, name ?? "", setting)
      : await commandProgram(command ?? [], setting);
    const findings = await runTrial(task, program, {
      seed,
      rounds,
      onRun,
      mayReorder: input === undefined,
      mayMisread: line === undefined,
    });
    return await reportAnswer({ ...findings, notes: [...setting.notes, ...(findings.notes ?? [])] }, context, {
      load: loadCommand,
    });
  } finally {
    processes.close();
  }
}

/** A whole line in one argument is parted as a shell would part it. */
function apart(given: readonly string[]): LabArguments {
  const words = given.length === 1 && !/: /.test(given[0] ?? "") ? wordsOf(given[0] ?? "") : given;
  const at = words.indexOf("--");
  return at < 0 ? { words } : { words: words.slice(0, at), command: words.slice(at + 1) };
}

function readSource(typed: string): PythonSource {
  const path = withHome(typed);
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch {
    throw new InputError("usage", "file-unreadable", { path });
  }
  const text = decodeText(bytes);
  if (!/\.ipynb$/i.test(path)) return { path, cells: [text] };
  if (languageOfSource(text) === "julia") throw new InputError("usage", "program-julia-notebook");
  return { path, cells: cellsOf(text) };
}

function listFunctions(task: LabTask, { path, cells }: PythonSource): Answer {
  const functions = functionsIn(cells.join("\n"), "python");
  const likeliest = functionFor(task, functions) ?? functions[0];
  return {
    json: () => ({ task: task.name, functions: functions.map(({ name }) => name) }),
    explain(writer): void {
      if (!likeliest) {
        writer.text("program-no-functions", { path, line: `primewitness lab ${task.name} -- python3 ${path}` });
        return;
      }
      writer.heading("program-functions", { path });
      writer.table(
        [],
        functions.map(({ name, parameters }) => [`${name}(${parameters.join(", ")})`]),
      );
      writer.text("program-name-function", { line: `primewitness lab ${task.name} ${path}:${likeliest.name}` });
    },
  };
}
