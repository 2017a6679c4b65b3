// The verdict in one line that a student's program has printed.

export interface PrintedVerdict {
  readonly verdict: "prime" | "composite" | "neither";
  /** A bare digit or "passed" may be part of the working, so it gives way to a verdict in words on any other line. */
  readonly isWeak: boolean;
}

const word = (source: string): RegExp => new RegExp(String.raw`(?<!\p{L})(?:${source})(?!\p{L})`, "gu");

const PRIME = `(?:pseudo-?)?prime|simple|prosto[ey]|prostoje|inconclusive|(?:псевдо)?прост(?:ое|ой|ым|ая)`;
const COMPOSITE = "composite|complex|compound|sostavno[ey]|sostavnoje|(?:составн|сложн)(?:ое|ой|ым|ая)";
const HEDGES = `a|an|be|to|probabl[ey]|likely|strong|definitely|proven|found|shown|является|может|быть|вероятно,?|число|числом`;
const NEGATION = `(?:(?:not|isn['’]?t|cannot|can['’]?t|non|ne|не)[ -]?(?:(?:${HEDGES}) )*)`;
const VERDICT = word(`(${NEGATION})?(?:(${PRIME})|${COMPOSITE})((?: числом)? не является)?`);
const NEITHER = /neither|\bnor\b|ни прост|ни составн|не прост\S* и не составн/;

/** These speak of primes, and are no verdict on n. */
const ASIDES = [
  word(String.raw`(?:probability|chance|likelihood|odds),? (?:that|of|for|it|n|\d+ is)(?!\p{L})(?:[^,;.]|[.,]\d)*`),
  word(String.raw`вероятность(?: того)?,? (?:что|ошибки)(?:[^,;.]|[.,]\d)*`),
  word(`(?:${PRIME}|${COMPOSITE})(?: число)? ?(?:or|или|/) ?(?:not|нет|${PRIME}|${COMPOSITE})`),
  word(String.raw`(?:co-?|relatively |mutually |semi-|small |smallest |next )prime|взаимно прост\p{L}*`),
  word(String.raw`prime (?:number )?(?:factor|divisor|base|test|check|candidate|power)\p{L}*`),
  word(String.raw`прост\p{L}* (?:делител|множител|основани)\p{L}*|(?:by|of) (?:an? |the )?prime|на простое`),
];

const YES = "true|yes|да|истина";
const NO = "false|no|нет|ложь";
/** What makes a question of the word before it, as in `is 91 prime? No` and `composite: 0`. */
const REPLY = new RegExp(
  String.raw`^(?: (?:ли|number|число|n|\d+)(?!\p{L})| ?\(\w+\))*['"]? ?(?:(?:\?|:|=+>?|->) ?)+(?:probably |вероятно,? )?(?:(${YES}|1)|(${NO}|0))(?: ?$|[.!,;)}](?!\d)| \()`,
  "u",
);
const QUESTION = /^(?: (?:number|число|\d+))* ?\?|^ ли(?!\p{L})/u;
const BOOLEAN = word(`(true|истина|(?:yes|да)(?=[.!,]| ?$))|false|ложь|(?:no|нет)(?=[.!,]| ?$)`);
const PASSING = word(
  String.raw`((?:not|n['’]t|не) )?(?:(pass(?:ed|es)?|про(?:шл[ои]|шел|ходит|йден[оы]?))|fail(?:ed|s)?|провал\p{L}*)`,
);
const LAST_BIT = /(?<![\d.,^*/+-]|(?<!\p{L})\p{L}\d? ?= ?)([01])[.!]? ?$/u;

/** Nothing, if the line has none. */
export function verdictIn(line: string): PrintedVerdict | undefined {
  const plain = line
    .replace(/(?<=\p{Ll})(?=\p{Lu})|_/gu, " ")
    .toLowerCase()
    .replaceAll("ё", "е")
    .replace(/\s+/g, " ")
    .trim();
  const text = ASIDES.reduce((rest, aside) => rest.replace(aside, "…"), plain);
  // A bracket explains the verdict that stands outside it.
  const outside = text.replace(/\([^()]*\p{L}{2}[^()]*\)/gu, "");
  return inWords(outside) ?? inWords(text) ?? inSigns(outside);
}

function inWords(text: string): PrintedVerdict | undefined {
  const last = [...text.matchAll(VERDICT)].at(-1);
  if (last && NEITHER.test(text)) return { verdict: "neither", isWeak: false };
  const rest = last ? text.slice(last.index + last[0].length) : "";
  const reply = REPLY.exec(rest);
  if (last && (reply || !QUESTION.test(rest))) {
    const denials = [last[1], last[3], reply?.[2]].filter(Boolean).length;
    return said(Boolean(last[2]) === (denials % 2 === 0), false);
  }
  const truth = [...text.matchAll(BOOLEAN)].at(-1);
  return truth && said(Boolean(truth[1]), false);
}

function inSigns(text: string): PrintedVerdict | undefined {
  const passing = [...text.matchAll(PASSING)].at(-1);
  if (passing) return said(Boolean(passing[2]) !== Boolean(passing[1]), true);
  const bit = /[\^*·×≡%]|mod|==/.test(text) ? undefined : LAST_BIT.exec(text)?.[1];
  return bit === undefined ? undefined : said(bit === "1", true);
}

function said(isPrime: boolean, isWeak: boolean): PrintedVerdict {
  return { verdict: isPrime ? "prime" : "composite", isWeak };
}

const DEMAND = /\b(?:must|should|has to|needs? to|required?|expected)\b|долж|требу|нужно|необходимо/i;
const COMPLAINT =
  /\b(?:invalid|incorrect|only|too (?:large|big|small)|at least|greater|odd|even|error(?! prob))\b|некорр|неверн|недопуст|ошибка|ч[её]тн|больше|слишком|только/i;

/** Whether the line turns the input down, as in "n must be odd". */
export function isRefusal(line: string): boolean {
  return DEMAND.test(line) ? !/must be composite/i.test(line) : COMPLAINT.test(line) && !verdictIn(line);
}
