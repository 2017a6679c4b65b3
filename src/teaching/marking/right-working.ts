import type { Run } from "../../engine/run.js";
import type { Label } from "../../input/notebook/statement.js";
import type { Givens } from "../algorithm.js";
import { isCalled, isResidueModulo } from "./labels.js";
import { isNeeded } from "./path.js";
import { keyOf, type TracedCell, type WorkTrace } from "./trace.js";

export interface CellPlace {
  readonly cell: TracedCell;
  readonly trace: WorkTrace;
}

/** What the right working holds, in all of its conventions. */
export class RightWorking {
  readonly run: Run;
  /** Every number in it, and the given ones. */
  readonly known: ReadonlySet<bigint>;
  /** The cells that finish it or belong to its answer, in the bot's own convention. */
  readonly results: readonly TracedCell[];
  readonly hasSymbols: boolean;
  readonly #modulus: bigint | undefined;
  readonly #places = new Map<string, CellPlace[]>();
  readonly #inOtherModuli: TracedCell[] = [];
  readonly #exponents = new Set<bigint | undefined>();

  constructor(traces: readonly WorkTrace[], { modulus, letters = {} }: Givens) {
    const own = traces[0] as WorkTrace;
    this.run = own.run;
    this.#modulus = modulus;
    const known = new Set(Object.values(letters));
    this.known = known;
    this.results = own.cells.filter((cell) => isNeeded(cell) || cell.id === "answer");
    for (const trace of traces) {
      for (const cell of trace.cells) {
        known.add(cell.right);
        if (!cell.isInner && this.isOtherModulus(cell.modulus)) this.#inOtherModuli.push(cell);
        for (const { op, args } of cell.is ?? []) if (op === "^" && !cell.isInner) this.#exponents.add(args[1]);
        for (const key of this.keysOf(cell)) {
          if (!this.#places.get(key)?.push({ cell, trace })) this.#places.set(key, [{ cell, trace }]);
        }
      }
    }
    this.hasSymbols = [...this.#places.keys()].some((key) => key.startsWith("symbol"));
  }

  keysOf({ is = [] }: TracedCell): string[] {
    return is.map((quantity) => keyOf(quantity, this.#modulus));
  }

  /** The cells that hold the quantity with this key. */
  placesOf(key: string): readonly CellPlace[] {
    return this.#places.get(key) ?? [];
  }

  /** The cells that a letter can stand for in a congruence modulo another number than the problem's. */
  cellsModulo(modulus: bigint, label: Label): TracedCell[] {
    return this.#inOtherModuli.filter((cell) => isResidueModulo(cell, modulus) && isCalled(cell, label));
  }

  isOtherModulus(modulus: bigint | undefined): boolean {
    return modulus !== undefined && this.#modulus !== undefined && modulus !== this.#modulus;
  }

  /** Whether the value is one of its exponents, written in binary. */
  isExponentInBinary(value: bigint): boolean {
    const exponent = value > 1000n && /^[01]+$/.test(`${value}`) ? BigInt(`0b${value}`) : undefined;
    return exponent !== undefined && !this.known.has(value) && this.#exponents.has(exponent);
  }
}
