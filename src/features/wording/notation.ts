import { gcd } from "../../engine/arithmetic/modular.js";
import { rangeOfPrimes } from "./counted-primes.js";

type Rewrite = string | ((whole: string, first: string, second: string, third?: string) => string);

const ARGUMENT = String.raw`\{?(\d+)\}?`;
const IS = String.raw`\s?(?:[≡=]=?|\\equiv)\s?`;
const UNKNOWN = String.raw`(?<![a-zа-я\d\\])[xх]`;
const ROUND_NUMBERS = {
  "hundred|ста|сотни": "00",
  "thousand|тысяч[аиу]?": "000",
  "million|миллион(?:а|ов)?": "000000",
  "billion|миллиард(?:а|ов)?": "000000000",
};

/** Mathematical notation, and the words that say the same. The text is normalized. */
const IN_WORDS: readonly (readonly [pattern: string, words: Rewrite])[] = [
  [String.raw`\\(?:operatorname|mathrm|text|mathbb)\{(\s?[a-zа-я ]+)\}`, " $1"],
  [String.raw`\s?[=≡]\s?\?`, " "],
  // The number of an exercise.
  [
    String.raw`^(?:(?:q|ex|exercise|problem|question|task|задача|задание|упражнение|вариант|номер)\.? ?[№#]?|[№#]|no\.? ?)\d{1,3}(?:\.\d+)*(?: ?\(?[a-zа-я]\))?[.:)]? `,
    "",
  ],
  // "3^90 mod 91 = 1, so is 91 prime?" asks about Fermat's test.
  [
    String.raw`(\d{1,30})\^\(?(\d{1,30})\)?(?: ?[=≡] ?1 ?)? \(?mod (\d{1,30})\)?(?: ?[=≡] ?1)?(?!\d)[^\d]*\3[^\d]*(?:prime|прост)[^\d]*$`,
    (whole, a, e, n = "") => (BigInt(e) + 1n === BigInt(n) ? ` fermat ${n} base ${a}` : whole),
  ],
  [String.raw`(?<![a-z])(?:phi|φ) ?\(n\) ?=`, "phi="],
  // An answer of the student's own, which the working will confirm or not.
  [
    String.raw`(?<![a-zа-я])(?:(?:i|we) (?:get|found)|got|getting|obtained|says|said|получ(?:ил(?:ось|ся|а|и)?|ается|аю)|вышло|выходит|говорит) -?\d+(?![\d^]| ?[-+*/^=≡]| (?:is|mod|по|прост|состав|—))`,
    " ",
  ],
  [
    String.raw`(?<=(?:mod|modulo|модулю) ?\{?\d+\}?\)?) ?(?:[=≡]|is|equals?|equal to|равно|равен|будет) -?\d+(?![\d^]| ?[-+*/^=≡(]| mod)`,
    " ",
  ],
  [
    String.raw`(?:remainder (?:of )?(?=\d+ (?:when|on|upon|if|divided) )|(?<=remainder.*(?:,|and) ))(\d+) (?:when |on |upon |if )?(?:it is )?(?:divided|division) by (\d+)`,
    " system $1 mod $2, ",
  ],
  [
    String.raw`(?:при делении|(?<=при делении.*)) на (\d+),? (?:да[её]т |да[её]т в |[-—] )?(?:в )?остат[оке]+ (\d+)`,
    " system $2 mod $1, ",
  ],
  [
    String.raw`(?<=(?:mod|modulo|модулю) \d+\)?|[a-zа-яφ]\([\d,; ]+\)),? (?:is|[-—] ?это|это|равн[оа]|равен|будет) -?\d+(?=[?.,]| ?$| [a-zа-я]+(?: [a-zа-я]+)*\??$)(?! (?:a |prime|compos|прост|состав))`,
    " ",
  ],
  [String.raw`(?<=(?:lehmer|mersenne|\bllt?\b|лемера)[^\d=]{0,30})(?<![a-zа-я])[pр] ?= ?(\d{1,9})(?![\d^])`, "2^$1-1"],
  // The modulus of a key is its larger number.
  [
    String.raw`(public|private|открыт|закрыт|секретн)[а-я]* (?:key|ключ[а-я]*)(?: rsa)?(?: is|:| =)? ?\((\d+)[,;] ?(\d+)\)`,
    (_, kind, a, b = "") => {
      const [exponent, n] = BigInt(a) < BigInt(b) ? [a, b] : [b, a];
      return ` key n=${n} ${/public|откр/i.test(kind) ? "e" : "d"}=${exponent} `;
    },
  ],
  [String.raw`(?<= )\(((?:[a-z] ?= ?\d+[,; ]*)+)\)`, "$1"],
  // Practice goes on for as long as the student likes.
  [String.raw`(?<![a-zа-я\d])\d{1,2} (?=(?:practice )?(?:problems|exercises)|задач|упражнени|вариант)`, ""],
  // An example comes with the next four.
  [String.raw`(?<![a-zа-я\d,.=^]|\d )[2-5] (?=composites|examples|составных|пример)`, " example "],
  [
    String.raw`(?:where|for which) (\S+(?: test)?) is fooled,? (?:but|and|while) (\S+(?: test)?) is(?: not|n.?t)`,
    " fools $1 but not $2",
  ],
  [String.raw`(?<=[aа] ?= ?\d+(?:, \d+)*),? (?:and |и )?[aа] ?= ?(?=\d)`, ", "],
  [String.raw`(?<![a-zа-я\d])f_?\{?(\d{1,2})\}?(?![\d(=])`, "2^2^$1+1"],
  [
    String.raw`(?:mersenne number|числ[а-я]+ мерсенна) (?:with |с |для |for )?(?:exponent |показател[а-я]+ |p ?= ?)(\d+)`,
    "2^$1-1",
  ],
  [String.raw`(?:as|в виде) 2\^\(?[skrt]\)? ?\*? ?[dmtqr](?![a-z])`, " factor"],
  [
    String.raw`(?:public |открыт[а-я]+ )(?:exponent|экспонент[а-я]+|показател[а-я]+) (?:is |of |равн[а-я]+ )?(?=\d)`,
    " e=",
  ],
  [String.raw`\(\s?((?:mod|modulo|мод|по модулю)(?![a-zа-я])(?:[^()]|\([^()]*\))+)\)`, " $1 "],
  [String.raw`(?<=mod )\s?\{(\d+)\}`, "$1"],
  [String.raw`(?<=[a-zа-яφ]\([\d,; ]+\)) ?= ?-?\d+(?![\d^]| ?[-+*/^=≡(]|[a-z]| \d)`, " "],
  [String.raw`\(([a-z]), ?([a-z])\) ?= ?\((\d+), ?(\d+)\)`, " $1=$3 $2=$4 "],
  [
    String.raw`(?<=(?:base|основани[а-я]+) \d+),? (?:but not|но не) (?:to |for |по )?(?:base|основани[а-я]+) (?=\d)`,
    ", ",
  ],
  ["(?<![a-zа-я])единиц[аыу](?![a-zа-я])", "1"],
  // Letters that only name a method or a bound.
  [
    String.raw`\(?(?<![a-z])n ?- ?1\)?(?=[ -](?:test|method|тест|метод))|(?<=(?:test|method|тест|метод)[а-я]* )\(?n ?- ?1\)?(?!\d)`,
    " ",
  ],
  [String.raw`(?<=\d), [аиa] (?=[a-zа-я]{2})`, " "],
  ["%", " mod "],
  [String.raw`(?<![a-zа-я])(?:[zℤ](?:\^?\*)?_?|z/)${ARGUMENT}z?(?:\^?\*)?`, " mod $1 "],
  [String.raw`\(?(?<![a-zа-я])[pр]\s?-\s?1(?!\d)\)?-?`, " pminusone "],
  [String.raw`(?<![a-z])ord_${ARGUMENT}\s?(\([^()]*\)|\d+)`, " ord $2 mod $1 "],
  [String.raw`(?<![a-z])pow\s?(?=\([^,]*,[^,]*,[^,]*\)$)`, " powmod"],
  [String.raw`(?:π|\\pi|(?<![a-z])(?:prime)?pi)\s?(\([^()]*\))$`, " count primes up to $1"],
  [
    String.raw`(?<![\d^*+-])(\d{1,99})\*?[xх]\s?\+\s?(\d{1,99})\*?[yу]${IS}(?:(?:gcd|нод)\s?\(\1,\s?\2\)|d|(\d{1,99}))(?![\d(]|\s?[-+*/^])`,
    (whole, a, b, c) => (!c || BigInt(c) === gcd(BigInt(a), BigInt(b)) ? ` bezout ${a}, ${b} ` : whole),
  ],
  [String.raw`(?<![a-zа-я])с (\d\S*) (?:по|до) (?=\d)`, "от $1 до "],
  ["last 2 digits|последние 2 цифры|2 последние цифры", "last two digits"],
  ...Object.entries(ROUND_NUMBERS).flatMap(([word, zeros]): [string, string][] => [
    [String.raw`(?<![\d.,])(\d+) (?:${word})(?![a-zа-я])`, `$1${zeros}`],
    [`(?<![a-zа-я])(?:${word})(?![a-zа-я])`, `1${zeros}`],
  ]),
  [
    String.raw`(?:(?:next|first|следующие|первые) )?(?<![\d^*+-])(\d{1,5}) (?:(?:next|следующих|первых) )?(?:primes|prime numbers|прост[а-я]+(?: чис[а-я]+)?) (?:after|above|greater than|после|больше|больших) (\d+)(?![\d^]| ?[-+*/^]| \d)`,
    (whole, count, after) => rangeOfPrimes(Number(count), Number(after)) ?? whole,
  ],
  [
    String.raw`(?:first|первые|первых) (\d+) (?:primes|prime numbers|простых(?: чис[а-я]+)?)|(?<![\d^*+-])(\d+)(?:th|st|nd|rd|-?о?[её]) (?:по сч[её]ту )?(?:prime(?: number)?|простое(?: число)?)(?![a-zа-я])|простое(?: число)? (?=\d+-?о?[её] по сч)(\d+)\S+ по сч[её]ту`,
    (whole, ...counts) => rangeOfPrimes(Number(counts.slice(0, 3).find(Boolean)), 0) ?? whole,
  ],
  // So many are below 10⁴, and below 10⁶.
  [
    String.raw`(?:first|первые|первых) (\d\d?) (?=carmichael|чис[а-я]+ кармайкл)`,
    (whole, count) => (Number(count) > 43 ? whole : ` below ${Number(count) > 7 ? "10^6" : "10^4"} `),
  ],
  [
    String.raw`(?<=(?:bases|основания[м]?|основаниями|базам) )\d{1,2}(?: \d{1,2})+(?![\d^]| (?:round|раунд))`,
    (list) => list.replaceAll(" ", ","),
  ],
  ["√", " sqrt "],
  [String.raw`${UNKNOWN}\^(?:2|\(2\)|\{2\})${IS}`, " sqrt "],
  [String.raw`(?<![\d^*+-])(\d+)\s?\*?\s?[xхd]${IS}1(?=\s+(?:mod|по))`, " inverse $1 "],
  [String.raw`^([^=≡\d]*)(?<![+*^-] ?)(\d+)\s?\*?\s?[xх]${IS}(-?\d+)(?=\s+(?:mod|мод|по)[^=≡]*$)`, "$1 linear $2, $3 "],
  [String.raw`(?<![\d^*+-])(\d+)\^[xхk]${IS}1(?=\s+(?:mod|по))`, " order $1 "],
  [
    String.raw`(?<![-+*/^]\s?|\d\s?[-+*/^]?\s?(?<!(?:mod|мод|модулю)\s+\d+\s?))${UNKNOWN}${IS}(?=[^=≡]*(?:mod|мод))`,
    " system ",
  ],
  [String.raw`(?<=\d)-(?:х|ти|ми)(?![а-я])-?`, " "],
  [String.raw`(?<=\d)(?:th|st|nd|rd|-?ю|-?й|-?ой|-?ую)(?= (?:power|степен))`, ""],
  [String.raw`(?<![a-zа-я])(?:to the|в) (\d+) (?:power|степен[иь])(?![a-zа-я])`, " power $1 "],
  [String.raw`(?<=\d) to the (?=\d)`, " power "],
  [String.raw`(?<=\d) (?:squared|в квадрате)(?![a-zа-я])`, "^2"],
  [String.raw`(?<=\d) (?:cubed|в кубе)(?![a-zа-я])`, "^3"],
  ["(?<![a-zа-я])(?<!last )(?:two[- ]|двух?)(?=digit|значн)", "2 "],
  ["(?<![a-zа-я])(?:three[- ]|тр[её]х)(?=digit|значн)", "3 "],
  ["(?<![a-zа-я])(?:four[- ]|четыр[её]х)(?=digit|значн)", "4 "],
  ["(?<![a-zа-я])(?:five[- ]|пяти)(?=digit|значн)", "5 "],
  ["(?<![a-zа-я])(?:six[- ]|шести)(?=digit|значн)", "6 "],
  [String.raw`(?<=[a-zа-я]) (?:<=|≤|\\le) ?`, " up to "],
  ["(?<=[a-zа-я]) < ?", " below "],
  ["(?<=[a-zа-я]) > ?", " above "],
];

let rules: readonly (readonly [RegExp, Rewrite])[] | undefined;

export function inWords(line: string): string {
  rules ??= IN_WORDS.map(([pattern, words]) => [new RegExp(pattern, "gi"), words]);
  return rules.reduce((text, [pattern, words]) => text.replace(pattern, words as string), line).replace(/ {2,}/g, " ");
}
