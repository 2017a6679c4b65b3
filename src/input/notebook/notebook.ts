import { checkLine } from "../guard.js";
import { plainNotation, withGroupsJoined, withRarerSigns } from "./notation.js";
import { readSentence, type Surroundings } from "./sentence.js";
import { type Claim, type Expression, type Label, plainValue, type Statement } from "./statement.js";
import { type Column, headingOf, readRow, withoutCounter } from "./table.js";

// A "!" between a number and a sign is a factorial.
const SENTENCE_END =
  /(?<!(?:^|[^\p{L}])(?:т|т\. ?[ке]|i\.e|e\.g|ост|вер|prob))(?:\.|!(?!(?<=[\d)kn]!) +(?:[=≡≠≢+·%/|-]|\(?mod)))(?= |$)|(?<=\?)/iu;
const RULER = /^[\s|+:=_─━┼-]*$/;
// A reason between two links, as in `= −(19/11) [both are 3 mod 4] = −(8/11)`.
const REASON =
  /(?: =(?= \[[^[\]=]*\] =))? (?:\[(?=[^[\]]*[\p{L}≡])[^[\]=]{1,200}\]|\{(?=[^{}]*[\p{L}≡])[^{}=]{1,200}\}|\((?=[^()]*\p{L}{4})(?:[^()=]|\([^()]*\)){1,200}\))(?= *(?:=|$))/gu;
const MAX_SIDE_NOTES = 4;

/**
 * The ways to read a page of working, the likeliest first. They differ only where the writing is ambiguous: `10 176`
 * is one number or two, and a table's first column may only count its rows. `n` is the number under test, if any.
 */
export function readNotebook(text: string, n?: bigint): Statement[][] {
  checkLine(text);
  // `4!=24` has a factorial, and `67!=1` does not.
  const texts = new Set([text, text.replace(/(?<=[\d)])!(?=[=≡])/g, "! ")]);
  return [...texts].flatMap((spelt) => readingsOf(spelt, n));
}

function readingsOf(text: string, n: bigint | undefined): Statement[][] {
  const page = plainNotation(text).replace(/([=≡]) *\n *[=≡]?/g, "\n$1");
  const lines = withoutNumbering(page.split(/[\n;]/));
  const inClaims = lines.map((line) => (/[=≡≠≢≈]/.test(line) ? withGroupsJoined(line) : line));
  const spellings = [inClaims, lines, lines.map(withGroupsJoined), withoutCounter(lines), inClaims.map(withRarerSigns)];
  return [...new Set(spellings.map((spelling) => spelling.join("\n")))].map((all) => readPage(all.split("\n"), n));
}

/** Drops `1)`, `(2)`, `3.1.`, `35:` and `3.` before a step. The last kind must count up: `47. 220.` are values. */
function withoutNumbering(lines: readonly string[]): string[] {
  let last = 0;
  const counted = (whole: string, digits: string): string => {
    if (Number(digits) > last + 1) return whole;
    last = Number(digits);
    return " ";
  };
  return lines.map((line) => {
    const isBalanced = line.split("(").length >= line.split(")").length;
    return (isBalanced ? line : line.replace(/(?<=^ *|[^(\d][ ,])(?<!\([^()]*)\d{1,2}\)/g, ","))
      .replace(
        /^ *(?:\(\d{1,2}\)(?: = [-+·\d() ]*\):)?|\d(?:\.\d{1,2})+[.)]|\d+:|[a-eа-д]\)|№ ?\d+[.:]?) (?=.*\S)/,
        " ",
      )
      .replace(/(?<=^ *|\. )(\d{1,2})\.(?= +\S|\p{L})/gu, counted);
  });
}

function readPage(lines: readonly string[], n: bigint | undefined): Statement[] {
  const rows = lines.flatMap((text, index) => (RULER.test(text) ? [] : [{ text, line: index + 1 }]));
  const statements: Statement[] = [];
  let columns: Column[] | undefined;
  let open: Claim | undefined;
  let interrupted: Claim[] = [];
  for (const [index, { text, line }] of rows.entries()) {
    const heading = headingOf(text, rows[index + 1]?.text ?? "");
    const cells = columns && !heading ? readRow(text, columns, { line, n }) : undefined;
    columns = heading ?? (cells && columns);
    if (heading) continue;
    const read = cells ?? continued(open, interrupted, text, { line, n });
    // An expression that waited for its result is now part of a claim.
    if (read[0]?.kind === "claim" && read[0].head && statements.at(-1) === open && open?.terms.length === 1)
      statements.pop();
    statements.push(...read);
    const claims = read.filter((statement): statement is Claim => statement.kind === "claim" && !statement.isTentative);
    const isOpenEnded = ({ terms }: Claim): boolean => plainValue(terms.at(-1)) === undefined;
    if (claims.some(({ head }) => head)) interrupted = [];
    else if (open && isOpenEnded(open)) interrupted = [open, ...interrupted].slice(0, MAX_SIDE_NOTES);
    open =
      claims.find(({ head }) => head) ??
      claims.findLast(isOpenEnded) ??
      claims[0] ??
      (/^ *=/.test(text) ? open : undefined);
  }
  return withoutCounters(withRunningResults(statements));
}

/** In a program's trace, `result` is a variable like any other. */
function withRunningResults(statements: readonly Statement[]): readonly Statement[] {
  const isResult = (term: Expression | undefined): boolean => term?.kind === "label" && term.name === "answer";
  const isUse = (statement: Statement): boolean =>
    statement.kind === "claim" ? isResult(statement.terms[0]) : statement.kind === "value" && isResult(statement.label);
  if (statements.filter(isUse).length < 3) return statements;
  const label: Label = { kind: "label", name: "result" };
  return statements.map((statement) => {
    if (!isUse(statement)) return statement;
    return statement.kind === "claim"
      ? { ...statement, terms: statement.terms.with(0, label) }
      : { ...statement, label };
  });
}

/** Drops a letter or a column that goes 0, 1, 2, …, since it only counts the steps, whatever it is called. */
function withoutCounters(statements: readonly Statement[]): Statement[] {
  const named = (statement: Statement): { name: string; value: bigint | undefined } | undefined => {
    const [label, term, more] = statement.kind === "claim" ? statement.terms : [];
    if (statement.kind === "value") return statement.label && { name: statement.label.name, value: statement.value };
    return label?.kind === "label" && label.index === undefined && !more
      ? { name: label.name, value: plainValue(term) }
      : undefined;
  };
  const series = new Map<string | undefined, (bigint | undefined)[]>();
  for (const { name, value } of statements.flatMap((statement) => named(statement) ?? [])) {
    if (!series.get(name)?.push(value)) series.set(name, [value]);
  }
  const counts = (name: string | undefined, values: readonly (bigint | undefined)[]): boolean =>
    [0, 1].some(
      (start) =>
        values.length > 1 + (name === "k" ? 0 : 2 * start) && values.every((value, at) => value === BigInt(start + at)),
    );
  // A column of bits or of coefficients can open with 0, 1 too.
  const counters = [...series].filter(
    ([name, values]) => counts(name, values) && (values.length > 2 || /^[ijkr]$/.test(name ?? "")),
  );
  return statements.filter((statement) => !counters.some(([name]) => name === named(statement)?.name));
}

/** A line goes on from the claim above if it starts with `=`, or if it is the number that a program printed for it. */
function continued(
  open: Claim | undefined,
  interrupted: readonly Claim[],
  line: string,
  surroundings: Surroundings,
): Statement[] {
  const isResult = open?.terms.length === 1 && /^ *-?\d+ *$/.test(line);
  if (!open || !(isResult || /^ *[=≡]/.test(line))) return readLine(line.replace(/^ *[=≡]/, ""), surroundings);
  const [first, ...rest] = readLine(`χ ${isResult ? "= " : ""}${line.trim()}`, surroundings);
  if (first?.kind !== "claim") return [];
  const text = `${open.terms.length === 1 ? open.text : ""}${first.text.slice(1)}`.trim();
  const after = ({ terms, head = terms[0] }: Claim): Claim => ({
    ...first,
    text,
    terms: [...terms.slice(-1), ...first.terms.slice(1)],
    head,
  });
  return [{ ...after(open), otherReadings: interrupted.map(after) }, ...rest];
}

function readLine(line: string, surroundings: Surroundings): Statement[] {
  // Between other numbers, a bar parts the columns of a table.
  const asDivision = (whole: string, left: string, right: string): string => {
    const [divisor, number] = [BigInt(left), BigInt(right)];
    const isClaim = number === surroundings.n || (divisor > 1n && number > divisor && number % divisor === 0n);
    return isClaim ? `${left} ∣ ${right}` : whole;
  };
  const text = /\|[^,]*\|/.test(line) ? line : line.replace(/(?<![\d(-])(\d+) ?\| ?(\d+)(?![\d)])/g, asDivision);
  const sentences = [...text.replace(REASON, "").split(SENTENCE_END), ...(text.match(REASON) ?? [])];
  return sentences.flatMap((sentence) => readSentence(sentence.replace(/^ *=/, ""), surroundings));
}
