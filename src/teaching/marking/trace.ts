import { abs, bitLength, mod } from "../../engine/arithmetic/bits.js";
import type { Run } from "../../engine/run.js";
import {
  type Cell,
  isMain,
  type Procedure,
  type Quantity,
  type RowNotes,
  reduced,
  Sheet,
  type Slip,
  type Subroutine,
} from "../sheet.js";

/** A cell in its place. */
export interface TracedCell extends Cell {
  readonly index: number;
  readonly row: number;
  /** It belongs to the working of a part. */
  readonly isInner: boolean;
  /** How many main cells come before it: the algorithm's own, and those of its parts. */
  readonly before: { readonly own: number; readonly inner: number };
}

/** What the runs of one marking share. */
export interface Tracing {
  readonly run: Run;
  readonly known: Map<string, unknown>;
  /** What the algorithm's own cells are called, in any convention. A cell's first letter is its usual one. */
  readonly letters: Map<string, { readonly isUsual: boolean }>;
  /** How much more may be traced and compared. Counting it, and not the time, keeps a marking the same on any machine. */
  budget: number;
}

const MAX_CELLS = 12_000;
const CELLS_AFTER_A_SLIP = 1_000;
// Nobody follows some other convention for so long.
const MAX_CELLS_BY_HAND = 2_000;
const MAX_KEPT_BITS = 2 ** 26;
// Nobody works a part with longer numbers by hand.
const HAND_BITS = 64;

class EndOfTrace extends Error {}

/** One run of an algorithm, with some cells' values replaced by a student's. */
export class WorkTrace<Out = unknown> extends Sheet {
  readonly cells: TracedCell[] = [];
  /** The parts that it used, for showing their working. */
  readonly parts: { readonly name: string; readonly input: unknown }[] = [];
  /** How many conventions its parts have, at the most. */
  partConventions = 1;
  /** Too long to keep, or brought to a halt by a student's value. It then has no result. */
  readonly isCut: boolean = false;
  readonly result?: Out;
  /** The cells in which more than one value is right. */
  readonly choices: TracedCell[] = [];
  /** Each of the student's values that it goes on from is a right choice. */
  isSound = true;
  readonly #byValue = new Map<bigint | undefined, Map<bigint, TracedCell[]>>();
  readonly #replays = new Map<string, WorkTrace<Out>>();
  readonly #slips = new Map<number, readonly Slip[]>();
  #before = { own: 0, inner: 0 };
  #row = 0;
  #depth = 0;
  #bits = 0;
  readonly #maxCells: number;

  constructor(
    readonly work: (sheet: Sheet) => Out,
    readonly tracing: Tracing,
    readonly partConvention = 0,
    readonly written: ReadonlyMap<number, bigint> = new Map(),
  ) {
    super(tracing.run, tracing.known);
    this.#maxCells = written.size > 0 ? Math.max(...written.keys()) + CELLS_AFTER_A_SLIP : MAX_CELLS;
    try {
      this.result = work(this);
    } catch (error) {
      // A student's value can be a divisor of 0 or a negative exponent.
      if (!(error instanceof EndOfTrace || (error instanceof RangeError && written.size > 0))) throw error;
      this.isCut = true;
    }
  }

  override row(table: string, { restated = [] }: RowNotes = {}): void {
    super.row(table);
    this.#row++;
    for (const right of restated) this.value({ id: "restated", right, role: "aside" });
  }

  override value(cell: Cell): bigint {
    const bits = cell.right >> 64n === 0n || cell.right >> 64n === -1n ? 0 : bitLength(cell.right);
    this.#bits += bits;
    this.tracing.budget -= 1 + bits / 256;
    if (this.cells.length >= this.#maxCells || this.#bits > MAX_KEPT_BITS) throw new EndOfTrace();
    const [index, isInner] = [this.cells.length, this.#depth > 0];
    const role = isInner && isMain(cell) ? undefined : cell.role;
    const { id, modulus, letters, subscripts, is, mustFollow, givesAnswer, slips, accepts } = cell;
    const written = this.written.get(index);
    const isChosen = written !== undefined && accepts?.(written) === true;
    const right = isChosen ? reduced(written, cell) : cell.right;
    this.isSound &&= written === undefined || isChosen;
    // Cells come in many shapes. Copying them into one, field by field, makes a replay several times faster.
    const traced = {
      id,
      right,
      modulus,
      role,
      letters,
      subscripts,
      is,
      mustFollow,
      givesAnswer,
      slips,
      accepts,
      index,
      row: this.#row,
      isInner,
      before: this.#before,
    };
    this.cells.push(traced);
    if (accepts) this.choices.push(traced);
    const { own, inner } = this.#before;
    if (isMain(cell)) this.#before = isInner ? { own, inner: inner + 1 } : { own: own + 1, inner };
    const values = this.#byValue.get(cell.modulus) ?? new Map<bigint, TracedCell[]>();
    const key = reduced(right, cell);
    if (!values.get(key)?.push(traced)) values.set(key, [traced]);
    this.#byValue.set(cell.modulus, values);
    return written === undefined ? cell.right : reduced(written, cell);
  }

  override answer(cell: Omit<Cell, "id" | "role">): bigint {
    return this.#depth > 0 ? cell.right : super.answer(cell);
  }

  protected override resultOf<In>(part: Subroutine<In>, input: In): bigint {
    const right = super.resultOf(part, input);
    if (Object.values(input as object).some((value) => bitLength(value) > HAND_BITS)) return right;
    const forms: readonly Procedure<In, unknown>[] = [part.work, ...(part.conventions ?? [])];
    this.partConventions = Math.max(this.partConventions, forms.length);
    if (this.#depth === 0) this.parts.push({ name: part.name, input });
    this.#depth++;
    const result = forms[this.partConvention]?.(input, this);
    this.#depth--;
    return typeof result === "bigint" ? result : right;
  }

  /** None in a test, which ends in a verdict, and where the working has no result. */
  get answerCells(): readonly TracedCell[] {
    return this.cells.slice(this.cells.findLastIndex(({ id }) => id !== "answer") + 1);
  }

  /** The cells that have this value, in order. */
  cellsOf(value: bigint): readonly TracedCell[] {
    let cells: readonly TracedCell[] = [];
    for (const [modulus, values] of this.#byValue) {
      const more = values.get(modulus ? mod(value, modulus) : value);
      if (more) cells = cells.length > 0 ? cells.concat(more).sort((x, y) => x.index - y.index) : more;
    }
    this.tracing.budget -= cells.length / 16;
    return cells;
  }

  /** The mistaken methods that give this very value in the cell. */
  slipsGiving(cell: TracedCell, value: bigint): Slip[] {
    const slips = this.#slips.get(cell.index) ?? cell.slips?.() ?? [];
    this.#slips.set(cell.index, slips);
    const giving = slips.filter((slip) => reduced(slip.value - value, cell) === 0n);
    return giving.filter(({ id }, at) => giving.findIndex((other) => other.id === id) === at);
  }

  /** How the working goes on from a student's value in the cell. Up to there it is the same. */
  after(cell: TracedCell, value: bigint): WorkTrace<Out> {
    const key = `${cell.index} ${value}`;
    const written = new Map([...this.written, [cell.index, value]]);
    const replay = this.#replays.get(key) ?? new WorkTrace(this.work, this.tracing, this.partConvention, written);
    this.#replays.set(key, replay);
    return replay;
  }
}

/** The right working in every convention, the bot's own first. */
export function tracesOf<In, Out>(forms: readonly Procedure<In, Out>[], input: In, run: Run): WorkTrace<Out>[] {
  const tracing: Tracing = { run, known: new Map(), letters: new Map(), budget: 0 };
  let isLong = false;
  return forms.flatMap((form) => {
    if (isLong) return [];
    const work = (sheet: Sheet): Out => form(input, sheet);
    const first = new WorkTrace(work, tracing);
    isLong = form === forms[0] && first.cells.length > MAX_CELLS_BY_HAND;
    const spellings = new Set(first.cells.flatMap(({ letters, isInner }) => (letters && !isInner ? letters : [])));
    for (const [at, letter] of [...spellings].flatMap((letters) => [...letters.split(" ").entries()])) {
      if (at === 0 || !tracing.letters.has(letter)) tracing.letters.set(letter, { isUsual: at === 0 });
    }
    return Array.from({ length: isLong ? 1 : first.partConventions }, (_, at) =>
      at === 0 ? first : new WorkTrace(work, tracing, at),
    );
  });
}

/** Equal for two ways of writing one quantity, such as (−33)² and 188² modulo 221. */
export function keyOf({ op, args }: Quantity, modulus: bigint | undefined): string {
  const [first = 0n, second = 0n] = args;
  // Long numbers are slow to write in decimal.
  const hex = (value: bigint): string => value.toString(16);
  if (op === "^" && modulus) return `^ ${hex(mod(first, modulus))} ${hex(second)}`;
  if (op === "gcd") return `gcd ${args.map((arg) => hex(abs(arg))).sort()}`;
  return `${op} ${args.map(hex)}`;
}
