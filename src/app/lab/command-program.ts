// A student's command as a program to try. It first finds out what the command asks for.
import type { StudentProgram } from "../../features/lab/runs.js";
import { InputError } from "../../input/input-error.js";
import { isAnswer, isEndOfInput, type ProgramAnswer } from "../../input/program/output.js";
import type { ProgramInput } from "../../teaching/lab/task.js";
import { answerOfRun, type CommandRun, runCommand } from "./command-run.js";
import { type Dialogue, findDialogue } from "./dialogue.js";
import {
  checkRounds,
  described,
  filledIn,
  type ProgramSetting,
  placeholdersOf,
  ROUNDS,
  sampleInput,
  templateOf,
} from "./setting.js";

/** The first run may have to compile the program. */
const FIRST_LIMIT_SECONDS = 10;
const LIMIT_SECONDS = 5;
const BUDGET_SECONDS = 18;
const SPARE_RUNS = 240;
const MAX_LANES = 4;

export async function commandProgram(argv: readonly string[], setting: ProgramSetting): Promise<StudentProgram> {
  const { task, processes, sought, notes } = setting;
  const send = (
    { template, separator }: Dialogue,
    input: ProgramInput,
    limit: number,
    rounds?: number,
  ): Promise<CommandRun> => {
    const fill = (word: string): string => filledIn(word, input, setting, rounds);
    return runCommand(
      processes,
      argv.map(fill),
      template.map((word, at) => fill(word) + (at + 1 < template.length ? separator : "\n")).join(""),
      limit,
    );
  };
  const input = sampleInput(task);
  const given: Dialogue = { template: templateOf(setting) ?? placeholdersOf(task), separator: "\n" };
  const first = await send(given, input, setting.limitSeconds ?? FIRST_LIMIT_SECONDS);
  const isStuck = first.ending === "hang" || first.ending === "flood";
  const limitSeconds =
    setting.limitSeconds ?? (isStuck ? LIMIT_SECONDS / 2 : Math.max(LIMIT_SECONDS, 5 * first.seconds));
  const shortLimitSeconds = Math.min(limitSeconds, isStuck ? 1 : 1 + 4 * first.seconds);
  const probe = (dialogue: Dialogue): Promise<CommandRun> => send(dialogue, input, shortLimitSeconds);

  // A program that stops for want of input has printed its title and first prompt, either of which may say "prime".
  const unfed = isStuck ? undefined : await probe({ template: [], separator: "\n" });
  const hasPlaceholder = argv.some((word) => /\{\w+\}/.test(word));
  const opening = unfed && isEndOfInput(unfed.errors) && !hasPlaceholder ? unfed.output : "";
  const read = (run: CommandRun, { template, separator }: Dialogue, numbers = input): ProgramAnswer =>
    answerOfRun(run, { input: numbers, sent: separator === " " ? 1 : template.length, opening, sought });
  // Most languages go on at the end of their input, but any program that reads waits while it stays open.
  if (unfed?.ending === "exit" && !hasPlaceholder && isAnswer(read(unfed, given).got)) {
    const waited = await runCommand(processes, argv, undefined, shortLimitSeconds);
    if (waited.ending === "exit")
      throw new InputError("usage", "program-reads-nothing", { shown: read(waited, given).shown ?? "" });
  }
  const dialogue = isStuck ? given : await findDialogue(given, first, { probe, read, opening, setting });
  if (dialogue.template !== given.template)
    notes.push({
      id: "program-sent",
      args: { sent: dialogue.template.map((word) => described(word, setting)).join(" ") },
    });
  checkRounds([...dialogue.template, ...argv], setting);
  return {
    call: async (numbers, limit, rounds) => read(await send(dialogue, numbers, limit, rounds), dialogue, numbers),
    drawsAfresh: false,
    lanes: Math.min(MAX_LANES, setting.threads),
    takesRounds: [...dialogue.template, ...argv].some((word) => word.includes(ROUNDS)),
    limitSeconds,
    shortLimitSeconds,
    budgetSeconds: BUDGET_SECONDS - first.seconds,
    spareRuns: SPARE_RUNS,
  };
}
