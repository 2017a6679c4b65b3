import type { Label, WrittenValue } from "../../input/notebook/statement.js";
import { isMain } from "../sheet.js";
import type { TracedCell, Tracing, WorkTrace } from "./trace.js";

export interface Labelled extends Pick<WrittenValue, "label" | "isLabelShared"> {
  /** Set where the student names another modulus than the problem's. */
  readonly modulus?: bigint;
}

/** Which cells a student's letters can stand for. A letter that the algorithm does not know can stand for any. */
export class Labels {
  /** How often each of the algorithm's own cells comes. */
  readonly #counts = new Map<string, number>();
  readonly #uses = new Map<string, number>();
  readonly #own: Tracing["letters"];
  readonly #ofParts: ReadonlySet<string>;

  constructor(entries: readonly Labelled[], root: WorkTrace) {
    this.#own = root.tracing.letters;
    const spellings = new Set(root.cells.map(({ letters, isInner }) => (isInner ? letters : "")));
    this.#ofParts = new Set([...spellings].join(" ").split(" "));
    for (const { id, isInner } of root.cells) if (!isInner) this.#counts.set(id, (this.#counts.get(id) ?? 0) + 1);
    for (const { label } of entries) if (label) this.#uses.set(label.name, (this.#uses.get(label.name) ?? 0) + 1);
  }

  /** "Answer" means nothing in a test, which ends in a verdict. */
  isKnown({ name }: Label): boolean {
    return name === "answer" ? this.#counts.has("answer") : this.#own.has(name);
  }

  /** A letter that is used once, and that only some books give this meaning, may have another. */
  isDoubtful({ name, index }: Label): boolean {
    return name.length === 1 && index === undefined && this.#uses.get(name) === 1 && !this.#own.get(name)?.isUsual;
  }

  /** A word over a column of a part's table. Other tables may use the same word for something else. */
  isOfPart({ label, isLabelShared }: Labelled): boolean {
    const name = label?.name ?? "";
    return isLabelShared === true && name.length > 1 && name !== "power" && this.#ofParts.has(name);
  }

  fits({ label, isLabelShared, modulus }: Labelled, cell: TracedCell): boolean {
    if (modulus && !isResidueModulo(cell, modulus)) return false;
    if (!label || !this.isKnown(label)) return label?.name !== "answer" || !cell.isInner;
    if (label.name === "answer") return cell.id === "answer";
    // A letter that is used once is the algorithm's own, and not the running value of a part.
    const isRepeated = (this.#uses.get(label.name) ?? 0) > 1;
    if (cell.isInner)
      return (
        (isRepeated || isLabelShared === true) && isCalled(cell, label) && (isMain(cell) || label.index === undefined)
      );
    if (cell.id === "restated") return label.index !== undefined || (isLabelShared === true && !isRepeated);
    return isCalled(cell, label) && (label.index === undefined || (cell.subscripts?.includes(label.index) ?? true));
  }

  /** Whether a label is enough to find the cell again once the working has passed it. */
  canRecall(cell: TracedCell): boolean {
    const isSingular = !isMain(cell) || cell.role !== undefined || this.#counts.get(cell.id) === 1;
    return isSingular && !cell.isInner && cell.id !== "restated";
  }
}

export function isCalled({ letters = "" }: TracedCell, { name }: Label): boolean {
  return letters.split(" ").includes(name);
}

/** Whether a value modulo this number tells the cell's. */
export function isResidueModulo(cell: TracedCell, modulus: bigint): boolean {
  return cell.modulus !== undefined && cell.modulus > 1n && modulus % cell.modulus === 0n;
}
