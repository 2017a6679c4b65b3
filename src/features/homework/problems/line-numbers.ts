import { tried } from "../../../input/input-error.js";
import { readNumber } from "../../../input/number.js";

// A longer number is no part of a problem for hand work.
const INTEGER = /(?:(?<![\d)] ?)-)?(?<!\d)\d{1,15}(?!\d)/g;
const RANGE = /(?<!\d)(\d{1,15}) ?\.\.\.? ?(\d{1,15})(?!\d)/g;
const SUPERSCRIPTS = /[⁰¹²³⁴-⁹]+/g;
const DIGIT_GROUP = /(?<=\d)[\s,_'’](?=\d{3}(?!\d))/g;
// With one short exponent at the most and no factorial, it is worked out in microseconds.
const QUICK_EXPRESSION = /^(?:0x[\da-f]+|0b[01]+|(?=.*\d[-+*^])(?!.*\*\*)[-+*\d()]+(?:\^\d{1,2}(?!\d)[-+*\d()]*)?)$/i;
const MAX_EXPRESSIONS = 12;
const MAX_EXPRESSION_LENGTH = 30;

/** The numbers that a line may hold, under any reading: `1 009` counts as 1, 9 and 1009. */
export class LineNumbers {
  readonly inOrder: readonly bigint[];
  readonly values: readonly bigint[];
  readonly #ranges: readonly (readonly bigint[])[];

  constructor(typed: string) {
    const line = typed.replace(SUPERSCRIPTS, "^$& ").normalize("NFKC").replace(/[−–]/g, "-");
    const integers = (text: string): bigint[] => (text.match(INTEGER) ?? []).map(BigInt);
    const computed = line
      .split(/[\s,;:=]+/)
      .filter((word) => word.length <= MAX_EXPRESSION_LENGTH && QUICK_EXPRESSION.test(word))
      .slice(0, MAX_EXPRESSIONS)
      .flatMap((word) => tried(() => readNumber(word)) ?? []);
    this.inOrder = integers(line);
    this.values = [...new Set([...this.inOrder, ...integers(line.replace(DIGIT_GROUP, "")), ...computed])];
    this.#ranges = [...line.matchAll(RANGE)].map((ends) => ends.slice(1).map(BigInt));
  }

  /** With either sign, or within a range such as `500..505`. */
  has(number: bigint): boolean {
    return (
      this.values.includes(number) ||
      this.values.includes(-number) ||
      this.#ranges.some(([low = 0n, high = 0n]) => low <= number && number <= high)
    );
  }
}
