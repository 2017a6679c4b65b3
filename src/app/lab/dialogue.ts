// What a student's command asks for, found by running it on one input.
import { InputError } from "../../input/input-error.js";
import { isAnswer, isEndOfInput, type ProgramAnswer, shortened } from "../../input/program/output.js";
import { promptsIn, wantOf } from "../../input/program/prompts.js";
import { tasksNamedIn } from "../../input/program/task-names.js";
import type { CommandRun } from "./command-run.js";
import { BASE, type ProgramSetting, placeholdersOf, ROUNDS, sampleInput } from "./setting.js";

export interface Dialogue {
  /** The values that are sent, with placeholders. */
  readonly template: readonly string[];
  readonly separator: "\n" | " ";
}

export interface Prober {
  probe(dialogue: Dialogue): Promise<CommandRun>;
  read(run: CommandRun, dialogue: Dialogue): ProgramAnswer;
  /** What the program prints before it reads anything. */
  readonly opening: string;
  readonly setting: ProgramSetting;
}

const MAX_VALUES = 7;
/** For a prompt of another test in the same file, which is not on trial. */
const HARMLESS = "7";
const SILENT_PROBES = 4;

/** Answers each prompt that plainly asks for rounds, a base or the number again. Anything else is the user's to say. */
export async function findDialogue(given: Dialogue, first: CommandRun, prober: Prober): Promise<Dialogue> {
  const { probe, read, opening, setting } = prober;
  const hasAnswer = (run: CommandRun, dialogue: Dialogue): boolean =>
    ((got) => isAnswer(got) || got === "ambiguous")(read(run, dialogue).got);
  const inOneLine: Dialogue = { ...given, separator: " " };
  if (given.template.length > 1 && !hasAnswer(first, given) && hasAnswer(await probe(inOneLine), inOneLine))
    return inOneLine;
  if (!wantsMore(first, given)) {
    await checkSilentRounds(given, first, prober);
    return given;
  }

  const letters = placeholdersOf(setting.task);
  const firstWord = wordFor(promptsIn(first.output)[0]?.text ?? lastLine(opening), setting);
  let [dialogue, run, before] = [given, first, opening];
  let answered: Dialogue | undefined;
  while (wantsMore(run, dialogue) && dialogue.template.length < MAX_VALUES) {
    const { template } = dialogue;
    const prompt = promptsIn(run.output)[template.length]?.text ?? lastLine(run.output.slice(before.length));
    const word = wordFor(prompt, setting);
    const isFirstOther = setting.input === undefined && template.length === 1 && firstWord && firstWord !== word;
    const numbers = template.filter((sent) => letters.includes(sent)).length;
    // C++ goes on where it could read no rounds, so what it then prints is no answer.
    const isRead = isEndOfInput(run.errors) || (word !== ROUNDS && word !== BASE);
    if (hasAnswer(run, dialogue) && isRead && numbers > 0 && !isFirstOther) answered ??= dialogue;
    const isNumberDue = answered !== undefined || isFirstOther || numbers === 0;
    if (setting.input !== undefined || (!word && !isNumberDue)) break;
    const next = word ?? (letters[numbers % letters.length] as string);
    dialogue = { ...dialogue, template: [...(isFirstOther ? [firstWord] : template), next] };
    [before, run] = [run.output, await probe(dialogue)];
  }
  const hasNumber = dialogue.template.some((sent) => letters.includes(sent));
  if (!wantsMore(run, dialogue) && hasNumber && (hasAnswer(run, dialogue) || !answered)) return dialogue;
  if (answered) return answered;
  // A program that never stops asking fails, unless one more value would content it.
  if (first.ending === "asking" && !(await isContentWithMore(given, prober))) return given;
  throw asksMore(given, run);
}

function wantsMore({ errors, output }: CommandRun, { template }: Dialogue): boolean {
  return isEndOfInput(errors) || promptsIn(output).length > template.length;
}

const lastLine = (text: string): string => text.trim().split("\n").at(-1) ?? "";

/** Nothing for a prompt that asks for the task's own number, or for something unknown. */
function wordFor(prompt: string, { task }: ProgramSetting): string | undefined {
  const want = task.liarShare && wantOf(prompt);
  if (want) return want === "rounds" ? ROUNDS : BASE;
  const named = tasksNamedIn(prompt).map((name) => (name.task === "miller" && task.name === "mr" ? "mr" : name.task));
  return task.values === 0 && named.length > 0 && !named.includes(task.name) ? HARMLESS : undefined;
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
  for (let again = 0; again < SILENT_PROBES; again++) {
    if (!(await isContentWithMore(given, prober)) || read(await probe(given), given).got === expected) return;
  }
  throw asksMore(given, first);
}

function asksMore({ template }: Dialogue, { output }: CommandRun): InputError {
  const sent = template.join(" ");
  const shown = shortened(output.slice(0, 2000)) || "–";
  return new InputError("usage", "program-asks-more", { sent, example: `input="${sent} ${ROUNDS}"`, shown });
}
