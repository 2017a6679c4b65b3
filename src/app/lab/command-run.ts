// One run of a student's command, within limits on its time and its output.
import { decodeText } from "../../input/decoder.js";
import {
  answerOfError,
  isAnswer,
  isEndOfInput,
  type ProgramAnswer,
  readOutput,
  type Sought,
  shortened,
} from "../../input/program/output.js";
import { promptsIn } from "../../input/program/prompts.js";
import type { Processes } from "./processes.js";

export interface CommandRun {
  readonly output: string;
  readonly errors: string;
  /** `asking` is a program that keeps prompting after its input has ended. */
  readonly ending: "exit" | "failure" | "hang" | "flood" | "asking";
  readonly signal?: string;
  readonly seconds: number;
}

const MAX_OUTPUT_BYTES = 2 ** 21;
const PROMPTS_SOUGHT_IN = 2 ** 14;
const SPARE_PROMPTS = 12;
/** For the last output, where a process outside the group holds the pipes open. */
const DRAIN_MS = 200;

export async function runCommand(
  processes: Processes,
  argv: readonly string[],
  /** None: its input stays open. */
  input: string | undefined,
  limitSeconds: number,
): Promise<CommandRun> {
  const startedAtMs = performance.now();
  const child = await processes.start(argv);
  const [output, errors]: [Buffer[], Buffer[]] = [[], []];
  let size = 0;
  let stopped: CommandRun["ending"] | undefined;
  const stop = (ending: CommandRun["ending"]): void => {
    stopped ??= ending;
    processes.end(child);
  };
  const keepIn = (chunks: Buffer[]) => (chunk: Buffer) => {
    if (stopped) return;
    const isEarly = size < PROMPTS_SOUGHT_IN;
    chunks.push(chunk);
    size += chunk.length;
    if (isEarly && promptsIn(Buffer.concat(output).toString("utf8", 0, PROMPTS_SOUGHT_IN)).length > SPARE_PROMPTS)
      stop("asking");
    else if (size > MAX_OUTPUT_BYTES) stop("flood");
  };
  child.stdout.on("data", keepIn(output));
  child.stderr.on("data", keepIn(errors));
  if (input !== undefined) child.stdin.end(input);
  let timer = setTimeout(stop, limitSeconds * 1000, "hang");
  await new Promise((resolve) => {
    child.once("close", resolve).once("exit", () => {
      clearTimeout(timer);
      timer = setTimeout(resolve, DRAIN_MS);
    });
  });
  clearTimeout(timer);
  for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy();
  const textOf = (chunks: Buffer[]): string => {
    const bytes = Buffer.concat(chunks);
    // A flood is cut anywhere, and half a character would make it look like another encoding.
    return stopped ? bytes.toString() : decodeText(bytes);
  };
  const errorText = textOf(errors);
  // Some programs give their verdict as the exit status too.
  const hasFailed = child.signalCode !== null || (child.exitCode !== 0 && errorText.trim() !== "");
  return {
    output: textOf(output),
    errors: errorText,
    ending: stopped ?? (hasFailed ? "failure" : "exit"),
    signal: child.signalCode ?? undefined,
    seconds: (performance.now() - startedAtMs) / 1000,
  };
}

export interface Exchange {
  readonly input: readonly bigint[];
  /** How many values were sent. */
  readonly sent: number;
  /** What the program prints before it reads anything. */
  readonly opening: string;
  readonly sought: Sought;
}

export function answerOfRun(run: CommandRun, { input, sent, opening, sought }: Exchange): ProgramAnswer {
  const { output, errors, ending, signal } = run;
  const read = (text: string): ProgramAnswer =>
    readOutput(text.startsWith(opening) ? text.slice(opening.length) : text, input, sought);
  if (ending === "hang" || ending === "flood") return { got: ending, shown: shortened(output.slice(-1000)) };
  // What follows a prompt that got no input is about no number of ours.
  const early = read(output.slice(0, promptsIn(output)[sent]?.index));
  if (ending === "asking")
    return isAnswer(early.got) || early.got === "refusal"
      ? early
      : { got: "flood", shown: shortened(output.slice(0, 150)) };
  const answer = isAnswer(early.got) ? early : read(output);
  if (ending === "exit" || isEndOfInput(errors) || (answer.isNamed && sought.values === 0)) return answer;
  const error = errorIn(errors) ?? signal ?? "";
  const place = [
    ...errors.matchAll(/(?:File "(?:[^"]*[/\\])?([^"]+)", line |\((\w+\.java):|(\w+\.(?:[cm]?js|jl)):)(\d+)/g),
  ]
    .filter(([whole]) => !/lib[/\\]python/i.test(whole))
    .at(/Traceback/.test(errors) ? -1 : 0);
  return answerOfError(error, place ? `${place[1] ?? place[2] ?? place[3]}:${place[4]}: ${error}` : error);
}

/** The line of an error's report that says what went wrong. */
function errorIn(errors: string): string | undefined {
  const lines = errors.split(/\r?\n/).filter((line) => line.trim() !== "");
  const named = lines.findLast((line) =>
    /^(?:Exception in thread "\w+" |ERROR: (?:LoadError: )?)?[\w.]*(?:Error|Exception)\b/.test(line),
  );
  return (named ?? lines.at(-1))?.replace(/^Exception in thread "\w+" |^ERROR: (?:LoadError: )?/, "");
}
