// "Why does my program say that 10177 is composite?"
import { languageOfSource } from "./source.js";
import { tasksNamedIn } from "./task-names.js";

const PROGRAM = String.raw`(?:program(?:me)?|code|script|function|implementation|(?:программ|прог|функци|реализаци|лаб|лабораторн)[аеиуыяю]\p{L}*|(?:код|скрипт)(?:[аеу]|ом)?)`;
const TEST = `(?:test|algorithm|lab|fermat|rabin|strassen|aks|mr|тест|алгоритм|лаба|рабин|штрассен)`;
const OWN = String.raw`(?<!\p{L})(?:my|our|мо[йяеёию]\p{L}*|наш\p{L}*|у меня)(?: [\p{L}\d+'’–-]+){0,3}?[ –-]`;
const SAYS = `(?:says?|said|prints?|calls?|gives?|returns?|thinks?|outputs?|claims?|fails?|hangs?|crashes|говорит|пишет|выда[её]т|выводит|считает|называет|возвращает|падает|зависает|не работает|ошибается)`;
const WRONG = String.raw`(?:wrong|bug|debug|broken|fix|check|test|not work\p{L}*|doesn['’]?t work|не так|ошибк\p{L}*|баг|провер\p{L}*|исправ\p{L}*)`;
const END = String.raw`(?!\p{L})`;

const ABOUT_PROGRAM = [
  String.raw`(?<!\p{L})${WRONG}${END}.*${OWN}${PROGRAM}${END}`,
  `${OWN}${PROGRAM}${END}.* (?:${SAYS}|${WRONG})${END}`,
  `${OWN}${TEST}${END}(?: \\S+){0,3}? ${SAYS}${END}`,
  String.raw`(?<!\p{L})(?:программа|код|the program|the code)(?: \S+){0,3}? ${SAYS}${END}`,
  String.raw`(?<!\p{L})(?:ошибк\p{L}*|баг) в (?:программе|коде)${END}`,
  String.raw`\b(?:Overflow|Type|Value|ZeroDivision|Recursion|Memory|Index|Name|Range|Domain|Inexact)Error\b`,
];
/** Compiling those would take a fifth of a one-shot command's time, and most lines have none of their words. */
const MAY_BE = /\b(?:my|our|program|code)\b|Error|мо[йяеёию]|наш|меня|программ|код/i;

/** Working to mark may be written in Python. */
const PAGE = /^(?:check|verify)\b.*[:\n]/;
const MAX_QUESTION = 400;

/** What the lines to paste print first. The program's own output, or the command once more, may stand before it. */
export const OWN_HEAD = /\/lab ([^:\n]{1,60}):/;

/** Whether a message with no command is source code or its output, or asks about the sender's own program. */
export function isAboutProgram(text: string): boolean {
  return isSourceMessage(text) || (!PAGE.test(text) && (OWN_HEAD.test(text) || isProgramQuestion(text)));
}

export function isSourceMessage(text: string): boolean {
  return !PAGE.test(text) && languageOfSource(text) !== undefined;
}

export function isProgramQuestion(text: string): boolean {
  return (
    text.length <= MAX_QUESTION &&
    MAY_BE.test(text) &&
    ABOUT_PROGRAM.some((source) => new RegExp(source, "iu").test(text))
  );
}

/** The task that the question names, and the part of it that says what the program answered. */
export function readQuestion(text: string): { task?: string; claim: string } {
  const [, after = ""] = new RegExp(String.raw`(?<!\p{L})${SAYS}${END}(.*)`, "isu").exec(text) ?? [];
  // "…but it is prime" is the student's own opinion.
  const [said = ""] = after.split(
    /[?!]|(?<!\p{L})(?:but|(?:al)?though|when it|while|instead|хотя|но|а (?:он|на|долж)\p{L}*|ведь|вместо)(?!\p{L})/iu,
  );
  const task = tasksNamedIn(text)[0]?.task;
  // "returns 1 for 3 and 7"
  const [, value, input] = /^\D*?(-?\d+) (?:for|on|при|для|на) (.*\d.*)/su.exec(said) ?? [];
  if (input) return { task, claim: `${input.match(/-?\d+/g)?.join(" ")} ${value}` };
  const n = said.match(/\d+/)?.[0] ?? text.match(/\d{2,}/)?.[0] ?? "";
  const varies = /sometimes|randomly|иногда|через раз|(?<!\p{L})то .* то /iu.test(text);
  if (varies && n !== "") return { task, claim: `${n} prime; ${n} composite` };
  return { task, claim: /\d/.test(said) ? said.trim() : `${n} ${said}`.trim() };
}
