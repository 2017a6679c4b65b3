// A student's command as a program to try. It first finds out what the command asks for.
import type { StudentProgram } from "../../features/lab/runs.js";
import { InputError } from "../../input/input-error.js";
import { isAnswer, isEndOfInput, type ProgramAnswer, promptsIn, shortened } from "../../input/program/output.js";
import type { ProgramInput } from "../../teaching/lab/task.js";
import { answerOfRun, type CommandRun, runCommand } from "./command-run.js";
import { filledIn, type ProgramSetting, placeholdersOf, ROUNDS, sampleInput, templateOf } from "./setting.js";

interface Dialogue {
  /** The values that are sent, with placeholders. */
  readonly template: readonly string[];
  readonly separator: "\n" | " ";
}

/** The first run may have to compile the program. */
const FIRST_LIMIT_SECONDS = 10;
const LIMIT_SECONDS = 5;
const BUDGET_SECONDS = 18;
const SPARE_RUNS = 240;
const MAX_LANES = 4;
const MAX_VALUES = 7;
const ASKS_ROUNDS =
  /round|iterat|repet|trials|tests|times|accuracy|certainty|bases|раунд|итерац|повтор[ео]|провер(?:ок|ки k)|тестов|испытан|точност|над[её]жност|оснований|(?<!\p{L})[kt](?!\p{L})/iu;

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
  const opening = unfed && isEndOfInput(unfed.errors) && !argv.some((word) => /\{\w+\}/.test(word)) ? unfed.output : "";
  const read = (run: CommandRun, { template, separator }: Dialogue, numbers = input): ProgramAnswer =>
    answerOfRun(run, { input: numbers, sent: separator === " " ? 1 : template.length, opening, sought });
  const dialogue = isStuck ? given : await findDialogue(given, first, { probe, read, opening, setting });
  if (dialogue.template !== given.template)
    notes.push({
      id: "program-sent",
      args: { sent: dialogue.template.map((word) => filledIn(word, [], setting)).join(" ") },
    });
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

interface Prober {
  probe(dialogue: Dialogue): Promise<CommandRun>;
  read(run: CommandRun, dialogue: Dialogue): ProgramAnswer;
  readonly opening: string;
  readonly setting: ProgramSetting;
}

/** Answers each prompt that plainly asks for the rounds, or for the number again. Anything else is the user's to say. */
async function findDialogue(given: Dialogue, first: CommandRun, prober: Prober): Promise<Dialogue> {
  const { probe, read, opening, setting } = prober;
  const { task } = setting;
  const hasAnswer = (run: CommandRun, dialogue: Dialogue): boolean =>
    isAnswer(read(run, dialogue).got) || read(run, dialogue).got === "ambiguous";
  const inOneLine: Dialogue = { ...given, separator: " " };
  if (given.template.length > 1 && !hasAnswer(first, given) && hasAnswer(await probe(inOneLine), inOneLine))
    return inOneLine;

  const letters = placeholdersOf(task);
  let [dialogue, run, before] = [given, first, opening];
  let answered: Dialogue | undefined;
  while (dialogue.template.length < MAX_VALUES) {
    const { template } = dialogue;
    const prompts = promptsIn(run.output).map(({ text }) => text);
    if (!isEndOfInput(run.errors) && prompts.length <= template.length) {
      if (dialogue === given) await checkSilentRounds(given, run, prober);
      return answered && !hasAnswer(run, dialogue) ? answered : dialogue;
    }
    const prompt =
      prompts[template.length] ??
      (run.output.startsWith(before) ? run.output.slice(before.length) : "").trim().split("\n").at(-1) ??
      "";
    const asksRounds = (text = ""): boolean => task.liarShare !== undefined && ASKS_ROUNDS.test(text);
    const wantsRounds = asksRounds(prompt) && !/again|another|ещ[её]|снова/i.test(prompt);
    // C++ goes on with no rounds where it could read none, so what it then prints is no answer.
    if (hasAnswer(run, dialogue) && !(wantsRounds && !isEndOfInput(run.errors))) answered ??= dialogue;
    if (setting.input !== undefined) break;
    const numbers = template.filter((word) => word !== ROUNDS).length;
    const isRoundsFirst =
      template.length === 1 && !wantsRounds && asksRounds(prompts[0] ?? opening.trim().split("\n").at(-1));
    if (isRoundsFirst) answered = undefined;
    else if (!wantsRounds && !answered) break;
    const next = wantsRounds ? ROUNDS : (letters[numbers % letters.length] as string);
    dialogue = { ...dialogue, template: isRoundsFirst ? [ROUNDS, ...template] : [...template, next] };
    [before, run] = [run.output, await probe(dialogue)];
  }
  if (answered) return answered;
  // A program that never stops asking fails, unless one more value would content it.
  if (first.ending === "asking" && !(await isContentWithMore(given, prober))) return given;
  throw asksMore(given, run);
}

async function isContentWithMore(given: Dialogue, { probe, read, setting }: Prober): Promise<boolean> {
  const longer = { ...given, template: [...given.template, "10"] };
  return read(await probe(longer), longer).got === setting.task.expected(sampleInput(setting.task));
}

/** `cin >> n >> k` with no prompt shows its want only by a wrong answer, which more input mends. */
async function checkSilentRounds(given: Dialogue, first: CommandRun, prober: Prober): Promise<void> {
  const { probe, read, setting } = prober;
  const expected = setting.task.expected(sampleInput(setting.task));
  if (!setting.task.liarShare || read(first, given).got === expected) return;
  for (let again = 0; again < 4; again++) {
    if (!(await isContentWithMore(given, prober)) || read(await probe(given), given).got === expected) return;
  }
  throw asksMore(given, first);
}

function asksMore({ template }: Dialogue, { output }: CommandRun): InputError {
  const sent = template.join(" ");
  return new InputError("usage", "program-asks-more", {
    sent,
    example: `input="${sent} 10"`,
    shown: shortened(output.slice(0, 2000)) || "–",
  });
}
