// Shorthand that is plain only once the problem is known. Nothing here knows the right answer.
import type { Variant } from "./schema.js";

type Respelling = readonly [pattern: RegExp, replacement: string];

const ANY: readonly Respelling[] = [
  [/^(?:problem ?[№#]? ?\d+[.:)]|(?:hw|дз)\d+[.:,]?)\s+(?=\S)/iu, ""],
  // In a notebook, words after a list would be about its numbers. Here they are a remark.
  [/^([-−]?\d+(?:(?: ?[,;→] ?| )[-−]?\d+)+) +(?=\p{L}\D*$)/u, "$1\n"],
  // A smile, as Russians type it.
  [/^([^()\n]*\d) ?\)+$/, "$1"],
];

/** The answer is a number that is usually positive, so a dash with a space after it is no sign. */
const VALUE: readonly Respelling[] = [
  [/(?<!\p{L})(answer|ответ) [-–] (?=\d)/giu, "$1: "],
  // One residue in both of its forms.
  [/^(\d+) ?[=≡] ?(?=[-−]\d+(?: \(?mod \d+\)?)?\.?$)/, "answer = $1 = "],
  [/^(\d+),? (?:or|или) ([-−]\d+)\.?$/iu, "$1, $2"],
];

const SYMBOL: readonly Respelling[] = [[/\((-?\d+) ?\\ ?(\d+)\)/g, "($1/$2)"]];

const VERDICT: readonly Respelling[] = [
  // "The test fails" may mean that it finds nothing, and a bare «свидетель» is said of either outcome.
  [/(?<=^|[,;:] ?|\d |\b(?:n|it|so) )fail(?:s|ed)(?: the test)?(?= *(?:$|[,.:;!]))/gim, "does not pass"],
  [/(?<!\p{L})no witness(?= *(?:$|[,.:;!]))/gimu, "not a witness"],
];

const ITEM_START = String.raw`(?<=\d(?:[,;]? +|[,;]|[,;]? *\n *| ?(?:→|[-=]>) ?))`;
const ITEM_END = String.raw`(?= *(?:$|[,;.\]]|→|⇒|[-=]>)| (?:so|probabl|pass|значит|вероятно))`;

function chainRespellings({ a, n }: Variant["numbers"]): Respelling[] {
  return [
    [/\bN(?= ?[-−–] ?1\b)/g, "n"],
    [new RegExp(`${ITEM_START}(?:n|${n}) ?[-−–] ?1${ITEM_END}`, "gm"), "-1"],
    [new RegExp(`(?<=[=≡] ?)${n} ?[-−–] ?1${ITEM_END}`, "gm"), "n-1"],
    [/(?<=\d) \(([=≡] ?(?:n ?)?[-−–] ?1)\)/g, " $1"],
    [new RegExp(String.raw`(?<![\p{L}\d])([aа]|${a})\^(\d+)d(?!\p{L})`, "gu"), "$1^($2d)"],
    [new RegExp(String.raw`(?<=^(?!${n} )\d+(?: [-–—] \d+)*) [-–—] (?=\d[^=≡\n]*$)`, "gm"), ", "],
  ];
}

function respellingsFor({ name, numbers }: Variant): readonly Respelling[] {
  switch (name) {
    case "mr":
      return [...VERDICT, ...chainRespellings(numbers)];
    case "fermat":
    case "proth":
      return [...VERDICT, ...VALUE];
    case "ss":
      return [...VERDICT, ...SYMBOL];
    case "jacobi":
      // A chain may go on from the statement's own symbol.
      return [...SYMBOL, [/^(?== ?[-−]? ?\(\d+ ?[/|])/, `(${numbers.a}/${numbers.n}) `]];
    case "legendre":
      return SYMBOL;
    case "sqrtmod":
      return [...VALUE, [/\+\/[-−]/g, "±"]];
    case "egcd":
      return [];
    default:
      return VALUE;
  }
}

export function respelled(text: string, variant: Variant): string {
  return [...ANY, ...respellingsFor(variant)].reduce((page, [from, to]) => page.replace(from, to), text);
}

/** In a chain with no brackets, `-19/11` is more often −(19/11) than (−19/11). */
export function withSignsOutside(text: string): string {
  return text.replace(/(?<=[=≡]\s*[-−] ?)\d+\/\d*[13579](?![\d)])/g, "($&)");
}
