import { wholeWords } from "./notation.js";
import type { Concluded, Conclusion } from "./statement.js";

/** A conclusion, and the stretch of its sentence that says it. */
export interface FoundConclusion extends Pick<Conclusion, "finding" | "about" | "test" | "isAside" | "isTentative"> {
  readonly from: number;
  readonly to: number;
}

// "Prime" is a verdict only where it ends a thought: not in "prime factor" or "no prime up to 9".
const ENDS = String.raw`(?= ?(?:$|[^\p{L}\d ]|(?:number|число|числом)(?! \p{L})|(?:by|since|because|as|so|and|but|with|under|assuming|indeed|after|for|to|так|т|потому|поскольку|ибо|и|но|по|при|с|согласно)(?!\p{L})))`;
// After "so it is", anything may follow but a noun.
const SAID = String.raw`(?<=(?:so|its|it['’]s|it is|\d is|n is|значит|число) )`;
const NOT_A_NOUN = String.raw`(?! (?:fact|divis|base|power|modul|up |that|which|to |множ|дел|числ\p{L}+ \p{L}))`;
const PRIME = "(?:a )?prime|прост(?:ое|ым|о)";
const HEDGE = String.raw`probabl[ey]|prob\.?|possibl[ey]|maybe|perhaps|(?:most )?likely|(?:may|might|could|can) (?:still )?be|looks|seems(?: to be)?|вероятно(?:стно)?|возможно|наверное?|скорее всего|может (?:быть|оказаться)|похоже|предположительно|вер\.?|мб|м\.б\.`;

// The first that fits a stretch wins it.
const WORDINGS: readonly (readonly [Concluded, RegExp])[] = (
  [
    ["coprime", "co-?prime(?! to)|relatively prime(?! to)|взаимно прост\\p{L}+(?! с )"],
    [
      "probable-prime",
      `(?:an? )?(?:strong |euler |fermat |сильно )?(?:${HEDGE}),?[ -]?(?:что )?(?:(?:it|n|\\d+|число|оно) )*(?:is |является )?(?:${PRIME})`,
    ],
    [
      "probable-prime",
      `(?:${PRIME})(?: number| число)?,? \\(?(?:${HEDGE}|with (?:high )?probability|с (?:\\p{L}+ )?вероятностью)\\)?`,
    ],
    [
      "probable-prime",
      "(?:an? )?(?:strong |euler |fermat |сильно )?(?:pseudo-?prime|s?prp|псевдопрост\\p{L}+)|inconclusive",
    ],
    ["composite", `прост(?:ое|ым) не является|сост(?=\\.|$)|${SAID}(?:composite|составное)${NOT_A_NOUN}`],
    ["composite", `(?:not|isn['’]t|cannot be|can['’]t be|не(?: является| может быть)?) ?(?:${PRIME})${ENDS}`],
    ["composite", `(?<!(?:a|no|any|every|for a|ни одно) )(?:composite|составн(?:ое|ым))${ENDS}|(?<=is )a composite`],
    [
      "prime",
      `(?<=^ ?|[^\\p{L} ] ?|(?:is|['’]s|so|hence|thus|therefore|its?|n|definitely|indeed|число|оно|значит|является|точно|это|следовательно|вывод|ответ) |\\d )(?:${PRIME})${ENDS}`,
    ],
    ["prime", `${SAID}(?:prime|простое)${NOT_A_NOUN}`],
    [
      "passes",
      "(?:not|isn['’]t) an? (?:\\p{L}+ )?witness|non-?witness|witness (?:to|for|of) (?:the )?primality|не (?:является )?свидетел\\p{L}+ (?:составности|непростоты)",
    ],
    [
      "witness",
      "не (?:является )?свидетел\\p{L}+ простоты|(?:does not|doesn['’]t|did not|didn['’]t) pass|не ?(?:пройден|проходит|прош[её]л|прошло)",
    ],
    [
      "passes",
      "(?:an? )?(?:strong |euler |fermat )?liar|pass(?:es|ed)|пройден|проходит|прош[её]л|прошло|лжец(?:ом)?|свидетел\\p{L}+ простоты",
    ],
    ["witness", "(?:an? )?(?:strong |euler |fermat )?witness|свидетел\\p{L}+ (?:составности|непростоты)"],
    [
      "non-square",
      "not a (?:square(?= mod)|(?:quadratic )?residue|qr)|(?:a )?(?:quadratic )?non-?residue|(?:квадратичн\\p{L}+ )?невычет(?:ом)?|не является (?:квадратичным вычетом|квадратом)",
    ],
    ["square", "a square(?= mod)|an? qr|(?:a )?quadratic residue|квадратичн\\p{L}+ вычет(?:ом)?"],
    [
      "none",
      "(?:no|(?:isn['’]t|not) an?) (?:inverse|order|solutions?|(?:primitive |square )?roots?)|(?:решений|корней) нет|нет (?:решений|корней)|не имеет решений|решений не имеет|несовместна|(?:does not|doesn['’]t) exist|not invertible|не существует|необратим\\p{L}*|нет обратного|обратного(?: элемента)? нет",
    ],
  ] as const
).map(([finding, source]) => [finding, wholeWords(source)]);

const SUBJECT =
  /(?:(?:the )?number |число |base |основани\p{L}+ )?(?<![\d^·=≡+/-] ?|\d)(\d+)(,? (?:is|являет?ся|[—-](?: это)?))?,? $/iu;
const NAMED = /^(?:the |number|число|base|основани)/iu;
export const NEGATION = wholeWords("not|no|never|cannot|\\p{L}+n['’]t|не|ни|нет|нельзя", "iu");
const ASIDE = wholeWords(
  "in fact|actually|really|in reality|although|though|but|however|yet|на самом деле|хотя|но|однако",
  "iu",
);

const CLAUSE_END = /[,⇒→]| (?:but|so|and|но|а|и|значит) /;
const TEST_NAMES = [
  ["mr", /strong|miller|rabin|сильн|миллер|рабин/i],
  ["ss", /euler|solovay|эйлер|солове/i],
  ["fermat", /fermat|ферма/i],
] as const;

/** What a sentence concludes. `n` is the number under test: any other before "composite" is the value that shows it. */
export function conclusionsIn(sentence: string, n: bigint | undefined): FoundConclusion[] {
  const found: FoundConclusion[] = [];
  if (!/\p{L}{3}/u.test(sentence)) return found;
  let rest = sentence;
  for (const [finding, pattern] of WORDINGS) {
    rest = rest.replace(pattern, (wording: string, at: number) => {
      const after = sentence.slice(at + wording.length, at + wording.length + 200);
      // The name of a procedure, as in `WITNESS(a, n)`.
      if (/^(?:\(| returns)/.test(after)) return wording;
      const before = sentence.slice(Math.max(0, at - 200), at);
      const [subject = "", digits, verb = ""] = SUBJECT.exec(before) ?? [];
      const isVerdict = /^(?:probable-)?prime|composite/.test(finding);
      // In "28, 156, passes" the last number belongs to the chain.
      const isBase = !isVerdict && !subject.endsWith(", ");
      const isSubject =
        digits && (BigInt(digits) === n || n === undefined || /\p{L}/u.test(verb) || NAMED.test(subject) || isBase);
      found.push({
        finding,
        about: isSubject ? BigInt(digits) : undefined,
        test: testIn(wording) ?? testIn(`${before.split(CLAUSE_END).at(-1)} ${after.split(CLAUSE_END)[0]}`),
        from: isSubject ? at - subject.length : at,
        to: at + wording.length,
        isAside: ASIDE.test(before),
        isTentative:
          NEGATION.test(before.split(/[,:⇒→]| so | значит /).at(-1) ?? "") ||
          isAlternative(before.slice(0, before.length - subject.length), after),
      });
      return "§".repeat(wording.length);
    });
  }
  return found.sort((x, y) => x.from - y.from);
}

/** Neither half of "221 is prime or 174 is a liar" is asserted. */
function isAlternative(before: string, after: string): boolean {
  return (
    /(?<!\p{L})(?:either|or(?: else)?|или|либо)(?: (?:it|n|a|is|it['’]s|число|оно|это))* $/iu.test(before) ||
    /^(?: number| число)?,? \(?(?:or|unless|или|либо) /i.test(after)
  );
}

function testIn(text: string): Conclusion["test"] {
  return TEST_NAMES.find(([, name]) => name.test(text))?.[0];
}
