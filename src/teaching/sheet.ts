import { mod } from "../engine/arithmetic/bits.js";
import { type Excerpt, ExcerptRecorder } from "../engine/excerpt.js";
import { Run } from "../engine/run.js";
import type { Formula } from "../reply/notation.js";

/** What a value is the value of, such as 263² or (11/19). By this a claim finds its cell, and a reply names one. */
export interface Quantity {
  readonly op: "^" | "mod" | "symbol" | "gcd" | "phi" | "order" | "U" | "V";
  readonly args: readonly bigint[];
}

/** What a mistaken method gives, which may happen to be the right value. The message `mistake-<id>` names it. */
export interface Slip {
  readonly id: string;
  readonly value: bigint;
  /** The arguments of `cause-<id>`, the message that explains it, where there is one. */
  readonly facts?: Readonly<Record<string, bigint>>;
  /** It explains a value that a student has written, but no question offers it. */
  readonly isRare?: boolean;
}

/** One value that a student would write. */
export interface Cell {
  readonly id: string;
  /** Given the values that the sheet has returned so far. */
  readonly right: bigint;
  /** Set for a residue: any congruent number is as good. */
  readonly modulus?: bigint;
  /**
   * - `aside`: bookkeeping, such as a bit, which is written only beside another value of its row.
   * - `extra`: a step that many leave out.
   * - `needed`: the working is finished once all of these are written.
   * - `answer`: needed, and what "Answer:" must say.
   */
  readonly role?: "aside" | "extra" | "needed" | "answer";
  /** It is a form of the answer, so that working which has it need not say the answer again. */
  readonly givesAnswer?: boolean;
  /** What textbooks call it, parted by spaces. A word among them is one that `labelOf` knows. */
  readonly letters?: string;
  /** The subscripts that its letter may have. Default: any. */
  readonly subscripts?: readonly bigint[];
  readonly is?: readonly Quantity[];
  /** A number can be it only right after the row above. For a list so long that most numbers are somewhere in it. */
  readonly mustFollow?: boolean;
  slips?(): readonly Slip[];
  /** Other values that are as right, such as another root or base. The working goes on from the student's. */
  accepts?(value: bigint): boolean;
  /** The sum that gives it, with its numbers. A class or a learner is asked for the cells that have one. */
  shows?(): Formula;
}

export interface RowNotes {
  /** Which of the algorithm's rules the row applies. */
  readonly rule?: string;
  /** Values that a student may copy into it from the rows above. */
  readonly restated?: readonly bigint[];
}

/** An algorithm as the textbook has it. It is pure, so it can be run again with other values on the sheet. */
export type Procedure<In, Out> = (input: In, sheet: Sheet) => Out;

/** An algorithm that another can use as one of its steps. */
export interface Subroutine<In> {
  readonly name: string;
  readonly work: Procedure<In, bigint | undefined>;
  /** Other textbooks' forms of it. */
  readonly conventions?: readonly Procedure<In, unknown>[];
  /** The same result as `work`, for inputs of any size. */
  fast(input: In, run: Run): bigint | undefined;
  /** Ways to get the result wrong, the likeliest first. */
  slips?(input: In, right: bigint): readonly Slip[];
}

/**
 * What an algorithm writes on. `value` returns the value to go on with: the right one, a student's, or a slip's.
 * This sheet keeps nothing and returns the right ones.
 */
export class Sheet {
  constructor(
    readonly run: Run = new Run(),
    private readonly known = new Map<string, unknown>(),
  ) {}

  /** Starts a row of a table. Its values may come in any order. */
  row(_table: string, _notes?: RowNotes): void {
    this.run.checkTime();
  }

  value(cell: Cell): bigint {
    return cell.right;
  }

  /** A row for the result. */
  answer(cell: Omit<Cell, "id" | "role">): bigint {
    this.row("answer");
    return this.value({ ...cell, id: "answer", role: "answer" });
  }

  /** More of the result, in the row that `answer` has opened. */
  alsoAnswer(cell: Omit<Cell, "id">): bigint {
    return this.value({ role: "answer", ...cell, id: "answer" });
  }

  /** A row for another algorithm's result. The cell inherits its slips, and may be preceded by its working. */
  part<In>(part: Subroutine<In>, input: In, describe: (right: bigint) => Omit<Cell, "right">): bigint {
    const right = this.resultOf(part, input);
    const cell = describe(right);
    this.row(cell.id);
    return this.value({
      ...cell,
      right,
      slips: () => [...(cell.slips?.() ?? []), ...(part.slips?.(input, right) ?? [])],
    });
  }

  /** For work that is not done by hand, such as factoring, so that it is not repeated when the working is replayed. */
  once<T>(key: string, compute: () => T): T {
    if (!this.known.has(key)) this.known.set(key, compute());
    return this.known.get(key) as T;
  }

  protected resultOf<In>(part: Subroutine<In>, input: In): bigint {
    const result = this.once(`${part.name} ${Object.values(input as object)}`, () => part.fast(input, this.run));
    if (result === undefined) throw new RangeError(`${part.name} has no result here`);
    return result;
  }
}

/** A row of the right working: its values by their cells' ids, and the rule that it applies. */
export type WorkedRow<Id extends string> = Readonly<Record<Id, bigint>> & { readonly rule: string };

export interface Working<Out> {
  readonly result: Out;
  rows<Id extends string>(table: string): Excerpt<WorkedRow<Id>>;
}

/** The right working. A table named in `rowBits`, with about the size of its row, keeps only its ends if it is huge. */
export function record<In, Out>(
  work: Procedure<In, Out>,
  input: In,
  run?: Run,
  rowBits: Record<string, number> = {},
): Working<Out> {
  const tables = new Map<string, ExcerptRecorder<unknown>>();
  const tableOf = (name: string): ExcerptRecorder<unknown> =>
    tables.get(name) ??
    (tables.set(name, new ExcerptRecorder(rowBits[name] || 1)).get(name) as ExcerptRecorder<unknown>);
  let row: Record<string, bigint | string> = {};
  const sheet = new Sheet(run);
  sheet.row = (table, { rule = "" } = {}): void => {
    run?.checkTime();
    row = { rule };
    tableOf(table).add(row);
  };
  sheet.value = ({ id, right }): bigint => {
    row[id] = right;
    return right;
  };
  return {
    result: work(input, sheet),
    rows: <Id extends string>(table: string) => tableOf(table).finish() as Excerpt<WorkedRow<Id>>,
  };
}

/**
 * What a student writes who makes the slip `id`: at every chance, or only at the one numbered `chance`, from 0.
 * With no `id`, it is the right working. Each cell's `right` is the value as written.
 */
export function withSlip<In, Out>(
  work: Procedure<In, Out>,
  input: In,
  id?: string,
  chance?: number,
): { result: Out; cells: Cell[] } {
  const cells: Cell[] = [];
  let chances = 0;
  const sheet = new Sheet();
  sheet.value = (cell): bigint => {
    const slip = id === undefined ? undefined : cell.slips?.().find((offered) => offered.id === id);
    const isMade = slip && (chances++ === chance || chance === undefined);
    const right = isMade ? reduced(slip.value, cell) : cell.right;
    cells.push({ ...cell, right });
    return right;
  };
  return { result: work(input, sheet), cells };
}

/** The results of the working with each of these slips made at every chance. */
export function habits<In>(work: Procedure<In, bigint>, input: In, ids: readonly string[]): Slip[] {
  return ids.map((id) => ({ id, value: withSlip(work, input, id).result }));
}

/** Whether the cell is a step of the working proper. */
export function isMain({ role }: Cell): boolean {
  return role !== "aside" && role !== "extra";
}

export function reduced(value: bigint, { modulus }: Pick<Cell, "modulus">): bigint {
  return modulus ? mod(value, modulus) : value;
}

export function quantity(op: Quantity["op"], ...args: bigint[]): Quantity {
  return { op, args };
}
