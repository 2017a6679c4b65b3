import { abs } from "../../engine/arithmetic/bits.js";
import { isProbablePrime } from "../../engine/primality/bpsw.js";
import { type Conclusion, partsOf, plainValue, type Statement } from "../../input/notebook/statement.js";
import type { Givens, PageFacts } from "../algorithm.js";
import { reduced } from "../sheet.js";
import { listedAnswers } from "./answer-lists.js";
import { ClaimChecker, type ClaimResult } from "./claims.js";
import { modulusOf } from "./evaluate.js";
import { isCalled } from "./labels.js";
import { statedModuli } from "./links.js";
import { isNeeded, type Path, type Placeable } from "./path.js";
import type { RightWorking } from "./right-working.js";
import type { TracedCell, WorkTrace } from "./trace.js";
import { progressOf, readValues, type ValueReading } from "./values.js";

export interface Mark extends Pick<ClaimResult, "culprit" | "causes" | "link" | "isSign"> {
  readonly statement: Statement;
  /** `follows`: wrong, but rightly worked from a wrong value before it. `unread`: it could not be followed. */
  readonly status: "right" | "wrong" | "follows" | "unread";
  /** A conclusion calls some other number prime or composite than the one under test. */
  readonly isOfOtherNumber?: boolean;
  /** What a value was taken for. */
  readonly cell?: TracedCell;
}

export interface PageMarking<Out = unknown> {
  readonly marks: readonly Mark[];
  /** The working reaches the answer, rightly or not. */
  readonly isFinished: boolean;
  /** It has a conclusion, but not the step that decides it. */
  readonly skipsDecidingStep: boolean;
  /** How many of the algorithm's steps are still to come. */
  readonly missing: number;
  /** What the working would give if it went on from the student's values. */
  readonly ownResult?: Out;
}

export type Judge = (conclusion: Conclusion, page: PageFacts) => boolean | undefined;

interface PageEntry extends Placeable {
  readonly statement: Statement;
  readonly isAfterFault: boolean;
  /** What comes before it shows a route that the sheet may not have. */
  readonly isOffRoute?: boolean;
}

// Among shorter numbers, differing in one digit is no sign of anything.
const MIN_MISCOPIED_DIGITS = 3;
const MODULI_PER_LINE = 4;

/** Whether several lines have several values each. */
export function hasTable(statements: readonly Statement[]): boolean {
  const lines = statements.flatMap(({ kind, line }) => (kind === "value" ? [line] : []));
  return new Set(lines.filter((line, index) => lines[index - 1] === line)).size > 1;
}

/** One reading of a page. Its claims are checked at once, and then its values and conclusions are marked. */
export class PageMarker {
  readonly #checker: ClaimChecker;
  readonly #claimMarks = new Map<Statement, Mark>();
  readonly #entries: PageEntry[] = [];
  readonly #listed: ReadonlyMap<Statement, boolean>;

  constructor(
    readonly statements: readonly Statement[],
    readonly givens: Givens,
    readonly traces: readonly WorkTrace[],
    readonly working: RightWorking,
    readonly judge: Judge,
  ) {
    this.#checker = new ClaimChecker(givens, working);
    this.#listed = listedAnswers(statements, traces[0]?.answerCells ?? []);
    this.#readStatements();
  }

  mark(seeksSlips: boolean): PageMarking {
    const { statements, traces } = this;
    const isTest = this.givens.tested !== undefined;
    // A number by itself is far more likely meant as the answer than as a step of some other convention.
    const isLone = statements.length === 1 && statements[0]?.kind === "value" && !isTest;
    const entries =
      isLone || this.#isListOfAnswers() ? this.#entries.map((entry) => ({ ...entry, isResult: true })) : this.#entries;
    const reading = readValues(
      entries,
      isLone ? traces.slice(0, 1) : traces,
      isTest && !this.givens.isSearch,
      seeksSlips,
    );
    const { placements = [], trace = traces[0] as WorkTrace } = reading.alignment ?? {};
    const marks = new Map(this.#claimMarks);
    for (const [index, entry] of this.#entries.entries()) {
      const mark = this.#markOfEntry(entry, placements[index], reading);
      if (mark && (mark.status !== "right" || !marks.has(entry.statement))) marks.set(entry.statement, mark);
    }
    const { isFinished, missing } = progressOf(placements, trace, (cell) => this.#checker.isClaimed(cell));
    const conclusions = this.#markConclusions(isFinished);
    for (const mark of conclusions) marks.set(mark.statement, mark);
    const looseAnswer = this.#looseAnswer();
    if (looseAnswer) marks.set(looseAnswer, { statement: looseAnswer, status: "right" });
    const isConcluded =
      looseAnswer !== undefined ||
      this.#listed.size > 0 ||
      this.#checker.isSolved ||
      conclusions.some((mark) => this.#isFinalWord(mark));
    return {
      marks: statements.flatMap((statement) => marks.get(statement) ?? []),
      isFinished: isFinished || isConcluded,
      skipsDecidingStep:
        isTest && isConcluded && !isFinished && !this.#checker.showsFactor && !this.#hasDecidingValues(),
      missing: isConcluded ? 0 : missing,
      ownResult: reading.isTrusted && !trace.isSound ? trace.result : undefined,
    };
  }

  /** As in `6, 8` for two roots: nothing but a few numbers, of which one is a right answer. */
  #isListOfAnswers(): boolean {
    const answers = this.traces[0]?.answerCells.filter(({ accepts }) => accepts) ?? [];
    const isBare = this.statements.every((statement) => statement.kind === "value" && !statement.label);
    return (
      isBare &&
      this.#entries.length <= answers.length &&
      this.#entries.some(({ value }) => answers[0]?.accepts?.(value))
    );
  }

  #readStatements(): void {
    const { statements, givens, working } = this;
    const { scope } = this.#checker;
    const isInTable = hasTable(statements);
    const moduliByLine = new Map<number, bigint[]>();
    const mentioned = new Set([givens.modulus, givens.tested]);
    for (const claim of statements.filter((statement) => statement.kind === "claim")) {
      const moduli = [...(moduliByLine.get(claim.line) ?? []), ...statedModuli(claim.terms.slice(-1), scope)];
      moduliByLine.set(claim.line, moduli.slice(-MODULI_PER_LINE));
      for (const part of claim.terms.flatMap(partsOf)) mentioned.add(plainValue(part));
    }
    const isConcluded = statements.at(-2)?.kind === "conclusion" && givens.tested !== undefined;
    let heading: bigint[] = [];
    let [isAfterFault, strangeNumbers, headingLine] = [false, 0, 0];
    for (const [index, statement] of statements.entries()) {
      scope.run.checkTime();
      // As in "modulo 5 the order is 4".
      const isInOtherModulus = statement.line === headingLine && working.isOtherModulus(heading[0]);
      if (statement.kind === "modulus") {
        headingLine = statement.line;
        heading = [modulusOf(statement.modulus, scope) ?? []].flat();
      } else if (statement.kind === "value" && this.#listed.has(statement)) {
        const fault = this.#listed.get(statement)
          ? undefined
          : ({ status: "wrong", culprit: statement.value } as const);
        this.#claimMarks.set(statement, { statement, status: "right", ...fault });
      } else if (statement.kind === "value") {
        const isTitle =
          !statement.label &&
          statement.value === givens.tested &&
          (this.#entries.length === 0 || statements[index + 1]?.kind === "conclusion");
        if (working.isExponentInBinary(statement.value)) continue;
        const isOffRoute = statement.label
          ? isInOtherModulus
          : strangeNumbers > 1 || working.isOtherModulus(heading[0]);
        // A number by itself after the verdict is no step of the test.
        if (isTitle || (isConcluded && !statement.label && statement === statements.at(-1))) continue;
        // The spread comes last, since V8 is slow to add a field to a copy.
        this.#entries.push({ statement, isInTable, isAfterFault, isOffRoute, ...statement });
      } else if (statement.kind === "claim") {
        const { entry, status, ...fault } = this.#checker.check(statement, [
          ...heading,
          ...(moduliByLine.get(statement.line) ?? []),
        ]);
        if (status) this.#claimMarks.set(statement, { statement, status, ...fault });
        if (entry) this.#entries.push({ statement, isAfterFault, isOffRoute: isInOtherModulus, ...entry });
        isAfterFault ||= status === "wrong";
      } else if (statement.kind !== "conclusion") {
        // A number amid prose is passed over if the problem, the right working or one of the claims has it.
        const value = statement.kind === "mention" ? statement.value : undefined;
        const isKnown =
          value !== undefined &&
          (statement.isTentative || abs(value) <= 2n || working.known.has(value) || mentioned.has(value));
        if (!isKnown) this.#claimMarks.set(statement, { statement, status: "unread" });
        if (!isKnown && value !== undefined) strangeNumbers++;
      }
    }
  }

  #markOfEntry(
    entry: PageEntry,
    placement: Path | undefined,
    { alignment, isTrusted }: ValueReading,
  ): Mark | undefined {
    const { statement, value, label, anchor } = entry;
    const isValueOf = (cell: TracedCell): boolean => reduced(value - cell.right, cell) === 0n;
    const { cell, causes } = placement ?? {};
    // A false claim may give just what the student's earlier slip leads to.
    if (anchor)
      return anchor.isWrong && cell && isValueOf(cell) && !placement?.trace.isSound
        ? { statement, status: "follows" }
        : undefined;
    // The answer is judged even where the working could not be followed.
    const isNamed = (cell: TracedCell): boolean =>
      label !== undefined && label.name.length > 1 && (label.name === "answer" || isCalled(cell, label));
    const answers = placement || entry.isOffRoute ? [] : (this.traces[0]?.answerCells.filter(isNamed) ?? []);
    if (answers.length > 0) {
      const answer = answers.find((cell) => isValueOf(cell) || cell.accepts?.(value));
      return answer
        ? { statement, status: "right", cell: answer }
        : { statement, status: "wrong", cell: answers[0], culprit: value };
    }
    if (!cell) return placement && this.working.known.has(value) ? undefined : { statement, status: "unread" };
    // A part of the answer may be said again anywhere, as in "the public key is (3, 55)".
    const restated =
      causes && !label && abs(value) > 2n ? this.traces[0]?.answerCells.slice(1).find(isValueOf) : undefined;
    if (restated) return { statement, status: "right", cell: restated };
    if (causes && !isTrusted && (!label || entry.isLabelShared)) return { statement, status: "unread" };
    // Matrices and pairs copy their earlier rows, in more ways than the sheet has.
    const isCopy = causes?.length === 0 && !label && entry.isInTable && abs(value) > 2n && this.#isRepeat(entry);
    if (causes && (entry.isOffRoute || isCopy)) return { statement, status: "unread" };
    // After a false claim, a value may follow from it by a route that the sheet does not have.
    if (causes && entry.isAfterFault)
      return { statement, status: this.#checker.isTaintedValue(value) ? "follows" : "unread", cell };
    if (causes) {
      const isMiscopy = causes.length === 0 && isMiscopied(value, cell.right);
      return {
        statement,
        status: "wrong",
        cell,
        culprit: value,
        causes: isMiscopy ? [{ id: "miscopied", value }] : causes,
      };
    }
    const right = alignment?.root.cells[cell.index];
    const isRight = placement?.trace.isSound || (right?.id === cell.id && isValueOf(right));
    return { statement, status: isRight ? "right" : "follows", cell };
  }

  #isRepeat(entry: PageEntry): boolean {
    return this.working.known.has(entry.value) && this.#entries.find(({ value }) => value === entry.value) !== entry;
  }

  /** Anywhere on the page, even where they could not be placed. */
  #hasDecidingValues(): boolean {
    const terms = this.statements.flatMap((statement) =>
      statement.kind === "claim"
        ? statement.terms.flatMap(partsOf).map(plainValue)
        : "value" in statement
          ? statement.value
          : [],
    );
    const isWritten = (cell: TracedCell): boolean =>
      terms.some((value) => value !== undefined && reduced(value - cell.right, cell) === 0n);
    return this.traces.some(({ cells }) => cells.filter(isNeeded).every(isWritten));
  }

  #isFinalWord({ statement, isOfOtherNumber }: Mark): boolean {
    if (statement.kind !== "conclusion" || isOfOtherNumber) return false;
    // That one base passes ends the test only if nothing follows.
    return statement.finding === "passes"
      ? statement === this.statements.at(-1)
      : !statement.finding.endsWith("square");
  }

  /** As in "so it is 37", which is too loose to be called wrong. */
  #looseAnswer(): Statement | undefined {
    const last = this.statements.findLast(({ kind }) => kind !== "conclusion");
    return last?.kind === "mention" && last.value === this.traces[0]?.answerCells[0]?.right ? last : undefined;
  }

  #markConclusions(isFinished: boolean): Mark[] {
    const { tested } = this.givens;
    const { showsFactor, scope } = this.#checker;
    const lastWorked = this.statements.findLastIndex(({ kind }) => kind === "claim" || kind === "value");
    return this.statements.flatMap((statement, index): Mark[] => {
      if (statement.kind !== "conclusion" || statement.isTentative) return [];
      const { finding, about = tested, isAside } = statement;
      const isPlain = finding === "prime" || finding === "composite";
      const isOfOtherNumber = /\bprime|composite/.test(finding) && about !== tested;
      // What is said of another number, or beside the test, is simply true or false.
      const isTrue =
        isPlain && (isAside || isOfOtherNumber) && about && about > 1n
          ? isProbablePrime(about, scope.run) === (finding === "prime")
          : undefined;
      const isRight =
        isTrue ||
        (isOfOtherNumber ? isTrue : this.judge(statement, { isFinal: isFinished && index > lastWorked, showsFactor }));
      return isRight === undefined ? [] : [{ statement, status: isRight ? "right" : "wrong", isOfOtherNumber }];
    });
  }
}

/** One digit differs, or two neighbours have changed places. */
function isMiscopied(given: bigint, right: bigint): boolean {
  const [typed, digits] = [String(given), String(right)];
  if (typed.length !== digits.length || digits.length < MIN_MISCOPIED_DIGITS) return false;
  const [at = 0, next, third] = [...digits].flatMap((digit, index) => (digit === typed[index] ? [] : [index]));
  if (next === undefined) return true;
  return third === undefined && next === at + 1 && typed[at] === digits[next] && typed[next] === digits[at];
}
