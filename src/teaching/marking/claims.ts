import { abs } from "../../engine/arithmetic/bits.js";
import {
  type Claim,
  type Expression,
  isOperation,
  type Label,
  partsOf,
  plainValue,
} from "../../input/notebook/statement.js";
import type { Givens } from "../algorithm.js";
import { isMain, reduced, type Slip } from "../sheet.js";
import { isFactoring, remaindersTold } from "./divisions.js";
import { integerValue, quantityOf, type Scope } from "./evaluate.js";
import { isCalled } from "./labels.js";
import { culpritOf, holds, type Link, statedModuli } from "./links.js";
import { isNeeded, type Placeable } from "./path.js";
import type { CellPlace, RightWorking } from "./right-working.js";
import { keyOf, type TracedCell } from "./trace.js";

/** What a claim comes to. With no status, it says nothing that could be marked, as a general rule does. */
export interface ClaimResult {
  readonly status?: "right" | "wrong" | "follows" | "unread";
  /** The wrong number, as it was typed. */
  readonly culprit?: bigint;
  /** The mistaken methods that give that very number, the likeliest first. */
  readonly causes?: readonly Slip[];
  /** The false link as it was typed, if the claim has several. */
  readonly link?: string;
  /** The fault is in a sign. */
  readonly isSign?: boolean;
  /** Its result, for the sheet. */
  readonly entry?: Placeable;
}

// Finding the number to blame takes some hundreds of trials.
const MAX_CULPRITS_SOUGHT = 4;

/** Checks the claims of a page in order, each by itself. It remembers the student's letters and wrong numbers. */
export class ClaimChecker {
  /** The quantities whose values the claims have given. */
  readonly #reached = new Set<string>();
  showsFactor = false;
  /** A true claim has given the answer. */
  isSolved = false;
  readonly scope: Scope;
  /** A letter is firm if it cannot have changed since, as the `y` of a loop can. */
  readonly #letters = new Map<string, { value: bigint; isFirm: boolean }>();
  /** As in 13⁻¹ = 13¹⁵, where the value comes later. */
  readonly #equalKeys: string[][] = [];
  /** For each letter, the last link in which it alone had no value: the student's own equation for it. */
  readonly #equations = new Map<string, Link>();
  /** Wrong values. What is rightly worked from one is not called wrong again. */
  readonly #tainted = new Set<bigint>();
  #culpritsSought = 0;

  constructor(
    readonly givens: Givens,
    readonly working: RightWorking,
  ) {
    for (const [name, value] of Object.entries(givens.letters ?? {})) this.#assign({ kind: "label", name }, value);
    this.scope = {
      run: working.run,
      modulus: givens.modulus,
      readsSymbols: working.hasSymbols,
      letter: (label) => this.#letters.get(nameOf(label))?.value,
      lookUp: (quantity) => working.placesOf(keyOf(quantity, givens.modulus))[0]?.cell.right,
    };
  }

  #assign(label: Label, value: bigint | undefined): void {
    const isFirm = label.index !== undefined || Object.hasOwn(this.givens.letters ?? {}, label.name);
    if (value === undefined) this.#letters.delete(nameOf(label));
    else this.#letters.set(nameOf(label), { value, isFirm });
  }

  /** Whether a claim has given the cell's value. */
  isClaimed(cell: TracedCell): boolean {
    const keys = this.working
      .keysOf(cell)
      .flatMap((key) => (cell.role ? (this.#equalKeys.find((equal) => equal.includes(key)) ?? []) : []).concat(key));
    return keys.some((key) => this.#reached.has(key));
  }

  /** `nearby` are the moduli named on the claim's line, or in a heading above it. */
  check(written: Claim, nearby: readonly bigint[]): ClaimResult {
    const claim = this.#resumed(written, nearby);
    const { label, terms, links } = this.#parted(claim, nearby);
    // `2^61 − 2` by itself is a long value written shortly.
    const [only] = claim.terms.length === 1 ? claim.terms : [];
    const isShorthand = only?.kind === "operation" && /^[+-]$/.test(only.op) && isOperation(only.args[0], "^");
    const value = claim.isTentative ? undefined : isShorthand ? integerValue(only, this.scope) : rootIn(only);
    if (value !== undefined) return { entry: { value } };
    if (label?.name === "answer" && links.length === 0 && this.#solves(terms)) {
      this.isSolved = true;
      return { status: "right" };
    }
    const truths = links.map((link) => holds(link, this.scope));
    const lastEqual = claim.relations.findIndex((relation) => !/[=≡→]/.test(relation));
    const equals = lastEqual < 0 ? terms : terms.slice(0, lastEqual + 1 - (claim.terms.length - terms.length));
    const result =
      equals.length > 1 || label
        ? (plainValue(equals.at(hasLetters(equals.at(-1) as Expression) && equals.length > 2 ? -2 : -1)) ??
          (label && rootIn(equals.at(-1))))
        : undefined;
    const at = truths.findIndex((truth, index) => truth === false && this.#isFirm(links[index] as Link));
    const isPlainlyTrue = links.length > 0 && truths.every((truth) => truth) && !terms.some(hasLetters);
    if (claim.isTentative && !isPlainlyTrue)
      return at >= 0 && !terms.some(hasLetters) && abs(plainValue(terms.at(-1)) ?? 2n) > 1n ? { status: "unread" } : {};
    if (label) this.#assign(label, result ?? integerValue(equals.at(-1), this.scope));
    const aside = label && links.length === 0 && result !== undefined && this.#ofOwnRoute(claim, label, result, nearby);
    if (aside) return aside;
    for (const link of links) this.#noteEquation(link);
    const keys = [claim.head, ...equals].flatMap((term) => this.#keyOf(term) ?? []);
    const isReduced = result !== undefined && (!this.givens.modulus || abs(result) < this.givens.modulus);
    if (isReduced || (result !== undefined && this.scope.readsSymbols)) for (const key of keys) this.#reached.add(key);
    if (result === undefined && at < 0) this.#equalKeys.push(keys);
    // What is no step of ours may still come to the answer.
    const isOwnRoute =
      keys.length === 0 ||
      (terms.length > 3 && !keys.some((key) => this.working.placesOf(key).some(({ cell }) => isMain(cell))));
    const isOf = (cell: TracedCell): boolean =>
      (at < 0 && (isOwnRoute || (label !== undefined && cell.id === "answer" && isCalled(cell, label)))) ||
      this.working.keysOf(cell).some((key) => keys.includes(key));
    const anchor = result === undefined ? undefined : { value: result, anchor: { isOf, isWrong: at >= 0 } };
    if (at >= 0)
      return {
        ...this.#fault(links, at, truths, terms),
        link: linkText(claim, at + claim.terms.length - terms.length),
        entry: anchor,
      };
    // Saying again what n or a is takes no step.
    if (label && /^[an]$/.test(nameOf(label)) && links.length === 0 && result === this.givens.letters?.[label.name])
      return {};
    const named =
      label && /^(?:answer|gcd|order|phi|inverse|symbol)$/.test(label.name)
        ? (result ?? integerValue(equals.at(-1), this.scope))
        : undefined;
    const status = truths.includes(true) ? (this.#isTainted(terms) ? "follows" : "right") : undefined;
    const numbers = status === "follows" ? terms.flatMap(partsOf).flatMap((part) => plainValue(part) ?? []) : [];
    for (const number of numbers)
      if (abs(number) > 1n && (!this.working.known.has(number) || number === numbers.at(-1))) this.#tainted.add(number);
    if (status)
      this.showsFactor ||= links.some(
        (link, index) => truths[index] && isFactoring(link, this.givens.tested, this.scope),
      );
    if (status === "right" && !truths.includes(false)) this.isSolved ||= this.#solves(terms);
    for (const [index, link] of links.entries())
      if (truths[index]) for (const key of remaindersTold(link, this.scope)) this.#reached.add(key);
    if (named !== undefined) return { status, entry: { value: named, label } };
    if (truths.length > 0 && truths.every((truth) => truth)) return { status, entry: anchor };
    // What could not be worked out still ends in a value, and the sheet may know it.
    const isRule =
      terms.slice(0, -1).some(hasLetters) && abs(result ?? 0n) <= 1n && !label && !this.#hasLooseLetter(terms);
    const isEquation =
      !label && terms.some((term) => hasLetters(term) && /^[·+-]$/.test(term.kind === "operation" ? term.op : ""));
    if (result !== undefined && !isRule && !isEquation && (label || terms.some(hasLetters))) {
      return {
        status,
        entry: { value: result, label: label ?? (truths.includes(false) ? undefined : { kind: "label", name: "?" }) },
      };
    }
    const isKnownAlone =
      terms.length === 1 &&
      this.working.known.has(integerValue(terms[0], this.scope) ?? 0n) &&
      terms[0]?.kind === "operation" &&
      !this.#keyOf(terms[0]);
    const isGeneral =
      label ||
      isKnownAlone ||
      claim.relations.includes("→") ||
      terms.some((term) => hasLetters(term) || partsOf(term).some((part) => isOperation(part, "cut")));
    return { status: isGeneral ? status : "unread", entry: anchor };
  }

  #solves(terms: readonly Expression[]): boolean {
    const { isSolvedBy } = this.givens;
    if (!isSolvedBy) return false;
    const written = terms.flatMap(partsOf).flatMap((part) => (part.kind === "number" ? part.value : []));
    return isSolvedBy([
      ...written,
      ...terms.flatMap((term) => (term.kind === "number" ? [] : (integerValue(term, this.scope) ?? []))),
    ]);
  }

  /** A line that starts with `=` goes on from the nearest chain above that it is true of. */
  #resumed(claim: Claim, nearby: readonly bigint[]): Claim {
    if (!claim.otherReadings?.length) return claim;
    const follows = (reading: Claim): boolean => {
      const [link] = this.#parted(reading, nearby).links;
      return link !== undefined && holds(link, this.scope) === true;
    };
    // A side note opens or ends with a plain number.
    const isChain = ({ head, terms }: Claim): boolean => (plainValue(head) ?? plainValue(terms[0])) === undefined;
    const readings = [claim, ...claim.otherReadings];
    return readings.find(follows) ?? readings.find(isChain) ?? claim;
  }

  /** Another route has letters of its own, such as the residues of the Chinese remainder theorem. */
  #ofOwnRoute(claim: Claim, label: Label, value: bigint, nearby: readonly bigint[]): ClaimResult | undefined {
    const [modulus] = [...statedModuli(claim.terms, this.scope), ...(claim.relations[0] === "≡" ? nearby : [])];
    const equation = this.#equations.get(nameOf(label));
    if (modulus && label.name.length === 1 && this.working.isOtherModulus(modulus)) {
      const cells = this.working.cellsModulo(modulus, label);
      const matching = cells.filter((cell) => reduced(value - cell.right, cell) === 0n);
      const fitsAnswer = this.working.results.some(
        (cell) => (cell.right - value) % modulus === 0n && (cells.length === 0 || isCalled(cell, label)),
      );
      // Such lines come in any order, so only one that is wrong or ends the working needs a place on the sheet.
      const isRight = matching.length > 0 || fitsAnswer || (equation && holds(equation, this.scope));
      if (isRight && !matching.some(isNeeded)) return { status: "right" };
      return cells.length > 0 ? { entry: { value, label, modulus } } : { status: "unread" };
    }
    if (/^[mpN]$/.test(nameOf(label)) && value === this.givens.tested) return {};
    const anchor = { isOf: (): boolean => true, isWrong: false };
    return equation && holds(equation, this.scope) ? { status: "right", entry: { value, anchor } } : undefined;
  }

  #noteEquation(link: Link): void {
    const letters = [link.left, link.right].flatMap(partsOf).filter((part) => part.kind === "label");
    const [unknown, other] = letters.filter((letter) => !this.#letters.get(nameOf(letter))?.isFirm);
    // The answer is held to the problem, and not to an equation that may have gone astray.
    const isOwn =
      !(unknown && this.working.results.some((cell) => isCalled(cell, unknown))) ||
      this.working.isOtherModulus(link.stated[0]);
    if (unknown && !other && isOwn && /[=≡]/.test(link.relation)) this.#equations.set(nameOf(unknown), link);
  }

  #parted(claim: Claim, nearby: readonly bigint[]): { label?: Label; terms: readonly Expression[]; links: Link[] } {
    const [first, second] = claim.terms;
    const last = claim.terms.at(-1);
    const isFixed =
      first?.kind === "label" &&
      first.name === "n" &&
      this.givens.letters?.n !== undefined &&
      second?.kind !== "number";
    const isAssignment = first?.kind === "label" && /[=≡]/.test(claim.relations[0] ?? "") && !isFixed;
    const from = claim.terms.findIndex(
      (term, index) => !isAssignment || term.kind !== "label" || index === claim.terms.length - 1,
    );
    const terms = claim.terms.slice(from);
    const stated = statedModuli(terms, this.scope);
    const implied = [...(this.givens.modulus ? [this.givens.modulus] : []), ...nearby];
    const links = terms.slice(1).map((right, index): Link => {
      const [left, relation] = [terms[index] as Expression, claim.relations[from + index] ?? "="];
      // Among several moduli, a false `=` would too often be true of one by chance.
      const isModular = relation === "≡" || plainValue(right) === 1n || partsOf(left).some(isInverse);
      return {
        left,
        relation,
        right,
        stated,
        implied: isModular ? [...implied, ...(this.givens.otherModuli ?? [])] : implied,
      };
    });
    // `2^35 mod 561 = x₀` names its result at the end.
    const label = isAssignment ? first : !isFixed && last?.kind === "label" && terms.length > 2 ? last : undefined;
    return { label, terms, links };
  }

  /** Whether a link that comes out false is the student's fault, and not that of our reading. */
  #isFirm({ left, relation, right, stated }: Link): boolean {
    const labels = [left, right].flatMap(partsOf).filter((part) => part.kind === "label");

    const result = plainValue(right);
    if (this.#hasLooseLetter([left, right]) || (relation === "→" && result === undefined)) return false;
    // `aⁿ⁻¹ ≡ 1` may be the theorem, written down before it is tried.
    const isTheorem =
      hasLetters(left) &&
      labels.every(({ index }) => index === undefined) &&
      (result === undefined ? hasLetters(right) || isOperation(right, "±") : abs(result) <= 1n);
    // `19 ≡ 3` may be modulo 4 or 8 beside a Jacobi symbol, and `100 ≡ 12` may reduce an exponent.
    const others = [
      ...(this.scope.readsSymbols ? [4n, 8n] : []),
      ...(this.givens.modulus ? [this.givens.modulus - 1n] : []),
    ];
    const given = plainValue(left);
    const isOtherModulus =
      stated.length === 0 &&
      given !== undefined &&
      result !== undefined &&
      relation === "≡" &&
      others.some((other) => other > 1n && given % other === result);
    return !isTheorem && !isOtherModulus;
  }

  #fault(
    links: readonly Link[],
    at: number,
    truths: readonly (boolean | undefined)[],
    terms: readonly Expression[],
  ): ClaimResult {
    const link = links[at] as Link;
    const follows = this.#isTainted([link.left, link.right]);
    const isSought = !follows && this.#culpritsSought++ < MAX_CULPRITS_SOUGHT;
    const culprit =
      (isSought ? culpritOf(link, this.scope, this.working.known, truths[at - 1] === true)?.value : undefined) ??
      plainValue(link.right);
    for (const value of [culprit, plainValue(terms.at(-1))])
      if (value !== undefined && abs(value) > 1n) this.#tainted.add(value);
    if (follows) return { status: "follows" };
    const isSign =
      this.scope.readsSymbols &&
      plainValue(link.right) === undefined &&
      integerValue(link.left, this.scope) === -(integerValue(link.right, this.scope) ?? Number.NaN);
    const leading =
      isSign &&
      partsOf(link.right)
        .map(plainValue)
        .find((value) => value !== undefined && abs(value) > 2n);
    const isStrange = culprit !== undefined && !this.working.known.has(culprit);
    const blamed = leading && !isStrange ? { culprit: leading, isSign } : { culprit };
    return { status: "wrong", ...blamed, causes: isSought ? this.#causesOf(link) : [] };
  }

  #causesOf({ left, right }: Link): Slip[] {
    const [given, keys] = [plainValue(right), [left, right].flatMap(partsOf).map((part) => this.#keyOf(part))];
    const places = (terms: readonly Expression[]): CellPlace[] =>
      terms.flatMap((term) => this.working.placesOf(this.#keyOf(term) ?? ""));
    if (given !== undefined) {
      const [place] = places([left])
        .filter(({ cell }) => isMain(cell))
        .sort((x, y) => Number(x.cell.isInner) - Number(y.cell.isInner));
      return place ? place.trace.slipsGiving(place.cell, given) : [];
    }
    // Bookkeeping that joins two quantities, such as the sign between two symbols, has the slips of that step.
    const place = places(partsOf(right)).find(
      ({ cell }) => !isMain(cell) && this.working.keysOf(cell).every((key) => keys.includes(key)),
    );
    const isOpposite = integerValue(left, this.scope) === -(integerValue(right, this.scope) ?? 0n);
    return place && isOpposite ? place.trace.slipsGiving(place.cell, reduced(-place.cell.right, place.cell)) : [];
  }

  /** Whether a false claim has given this value. */
  isTaintedValue(value: bigint): boolean {
    return this.#tainted.has(value);
  }

  #hasLooseLetter(terms: readonly Expression[]): boolean {
    return terms
      .flatMap(partsOf)
      .some((part) => part.kind === "label" && this.#letters.get(nameOf(part))?.isFirm === false);
  }

  #isTainted(terms: readonly Expression[]): boolean {
    const values = terms
      .flatMap(partsOf)
      .map((part) => (part.kind === "label" ? this.scope.letter(part) : plainValue(part)));
    return values.some((value) => value !== undefined && this.#tainted.has(value));
  }

  #keyOf(term: Expression | undefined): string | undefined {
    const quantity = term && quantityOf(term, this.scope);
    return quantity && keyOf(quantity, this.givens.modulus);
  }
}

/** The 6 of `±6`, which stands for both roots. `±1` is a test's rule. */
function rootIn(term: Expression | undefined): bigint | undefined {
  const signed = isOperation(term, "mod") ? term.args[0] : term;
  const root = isOperation(signed, "±") && plainValue(signed.args[0]) === 0n ? plainValue(signed.args[1]) : undefined;
  return root === 1n ? undefined : root;
}

function isInverse(term: Expression): boolean {
  return isOperation(term, "^") && plainValue(term.args[1]) === -1n;
}

function hasLetters(term: Expression): boolean {
  const [inner] = isOperation(term, "mod") ? term.args : [];
  return inner ? hasLetters(inner) : partsOf(term).some(({ kind }) => kind === "label");
}

function linkText({ text, terms }: Claim, at: number): string | undefined {
  const parts = text.split(/(?=[=≡≠≢≈→<>≤≥])/);
  return terms.length > 2 && parts.length === terms.length
    ? `${parts[at]?.replace(/^[=≡≠≢≈→<>≤≥]/, "")}${parts[at + 1]}`.trim()
    : undefined;
}

function nameOf({ name, index }: Label): string {
  return `${name}${index ?? ""}`;
}
