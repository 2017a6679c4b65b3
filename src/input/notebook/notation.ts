import { cleanText } from "../guard.js";

type Rewrite = readonly [pattern: RegExp, replacement: string];

/** A pattern of whole words, in either alphabet: `\b` knows only Latin letters. */
export function wholeWords(source: string, flags = "giu"): RegExp {
  return new RegExp(String.raw`(?<![\p{L}\d])(?:${source})(?![\p{L}])`, flags);
}

const TEX_SYMBOLS: Readonly<Record<string, string>> = Object.fromEntries(
  `equiv:≡ cong:≡ ne:≠ neq:≠ approx:≈ le:≤ leq:≤ leqslant:≤ lt:< ge:≥ geq:≥ geqslant:≥ gt:> cdot:· times:· ast:· div:÷
  pm:± mid:| nmid:∤ to:→ rightarrow:→ longrightarrow:→ mapsto:→ Rightarrow:⇒ implies:⇒ therefore:⇒ gets:= leftarrow:=
  dots:… ldots:… cdots:… vdots:… phi:φ varphi:φ sqrt:√ lfloor:⌊ rfloor:⌋ lceil:⌈ rceil:⌉ quad:\t qquad:\t checkmark:✓
  left: right: big: Big: bigl: bigr: Bigl: Bigr: displaystyle: hline: item: newline:\n`
    .split(/ +|\n +/)
    .map((pair) => pair.split(":")),
);

const GROUP = String.raw`\{((?:[^{}]|\{[^{}]*\})*)\}`;

const TEX: readonly Rewrite[] = [
  [/\\begin\{(?:array|tabular)\}\{[^{}]*\}|\\(?:begin|end)\{[a-z*]+\}| ?(?:\$+|\\[()[\]]) ?|\\!/g, " "],
  [/\\\\/g, "\n"],
  [/(?<=\d)(?:\\,|\{,\}|~)(?=\d{3})/g, ""],
  [/\\[,;: ]|~(?=\\|\()/g, " "],
  [/&\s*(?==|\\equiv)/g, ""],
  [/\\not\s*\\equiv/g, "≢"],
  [/\\not\s*=/g, "≠"],
  [/\\not\s*\\mid/g, "∤"],
  [new RegExp(String.raw`\\(?:text\w*|math\w+|operatorname|boxed|mbox)\s*${GROUP}`, "g"), " $1"],
  [
    new RegExp(String.raw`\\(?:[dt]?frac|legendre|jacobi|genfrac\(\)\{\}\{\})\s*${GROUP}\s*${GROUP}`, "g"),
    "({$1}/{$2})",
  ],
  [/\\[dt]?frac\s*(\d)(\d)/g, "($1/$2)"],
  [/\(\{(-?\w+)\}\/\{(\w+)\}\)/g, "($1/$2)"],
  [/\( ?(\(-?\w+\/\w+\)) ?(?:\\right)?\)/g, "$1"],
  [new RegExp(String.raw`\\pmod\s*(?:${GROUP}|(\w+))`, "g"), " (mod $1$2)"],
  [/\\b?mod(?![a-z])/g, " mod "],
  [/\\([{}%_*#])/g, "$1"],
];

const TYPOGRAPHY: readonly Rewrite[] = [
  [
    /[\p{Default_Ignorable_Code_Point}`"«»“”„]|^[ \t]*(?:>>>|sage:|gp ?>|\? |In ?\[\d+\]:|Out ?\[\d+\]:|%\d+ =|[•▪◦]|[*>#-]+ (?!\d+$))/gmu,
    "",
  ],
  [/(?<![\d)\p{L}] ?)\*\*([^*\n]+)\*\*(?! ?[\d(])/gu, "$1"],
  [/(?<=\d)[\u00A0\u2009\u202F'’_](?=\d{3}(?!\d))/g, ""],
  [/[^\S\n\t]/g, " "],
  [/—(?=\d)|[‐‑‒–−➖]/g, "-"],
  [/-{1,2}>|[⟶↦➔➡]/g, "→"],
  [/<?={1,2}>|[⟹⇔∴]/g, "⇒"],
  [/=\/=|!=|<>|\/=/g, "≠"],
  [/!≡|≡\u0338/g, "≢"],
  [/===|[≅≣]/g, "≡"],
  [/:=|==|←/g, "="],
  [/<=|⩽/g, "≤"],
  [/>=|⩾/g, "≥"],
  [/~=?(?= ?\d)/g, "≈"],
  [/\+\/?-(?= ?1(?!\d))/g, "±"],
  [/\*\*|[ˆ↑]/g, "^"],
  [/[*×⋅∙•∗]|(?<=[\d)²³⁴-⁹¹⁰])(?: [xх] |[xх])(?=[\d(])/g, "·"],
  [/\.{3,}|⋯|⋮/g, "…"],
  [/[<⟨](-?\d+(?:, ?-?\d+){2,})[>⟩]/g, "[$1]"],
  // Russian books have square brackets for the whole part and the lcm.
  [/\[(\d+ ?\/ ?\d+|√\d+)\]/g, "⌊$1⌋"],
  [/\[(\d+, ?\d+)\](?= ?= ?\d)/g, "lcm($1)"],
  // They and spreadsheets part arguments with a semicolon. After several numbers it ends a row of a matrix.
  [/(?=;)(?<!\d -?\d+)(?<=\([^()\n;]{1,80}(?:;[^()\n;]{1,40})?);(?=[^()\n;]{1,80}(?:;[^()\n;]{1,40})?\))/g, ", "],
  // A call with just enough commas for its arguments has no groups of digits.
  [/(?<!\p{L})(J|L|jacobi|legendre|gcd|нод)\((-?\d+),(\d+)\)/giu, "$1($2, $3)"],
  [/(?<!\p{L})(pow|powmod|modpow)\((-?\d+),(\d+),(\d+)\)/giu, "$1($2, $3, $4)"],
  [/^=(?=\p{Lu}{2,}\()/gmu, ""],
  [/(?<![\p{L}\d])(\p{L}), ?(\p{L}) ?= ?(-?\d+), ?(-?\d+)/gu, "$1 = $3, $2 = $4"],
  [/^ *\|? *(\p{L}\S{0,3}) *\|(?=[\s\d|-]+$)/gmu, "$1:"],
  [/^ *(\p{L}(?:[_^]\{?\w\}?|[ᵢⱼₖ])?)\t(?=[\s\d-]+$)/gmu, "$1: "],
  [/([=≡]) ?… ?[=≡]/g, "$1"],
  [/ ?[=≡] ?… *(?=$|[;,])/gm, ""],
  // Word's equations, when copied as text.
  [/〖([^〖〗]*?) *〗/g, "{$1}"],
  [/(?<!\p{L})(?:mod|мод)(?=\d)/giu, "mod "],
  [/[ϕφΦ𝜑]|(?<!\p{L})[фФ](?= ?\()/gu, "φ"],
  [/(?<=[\d)])(?::| : )(?=\d+ ?[=≈])| ?[÷∕] ?/g, " / "],
  // What is done to both sides of an equation, noted beside it.
  [/(?<=[=≡].{1,80}) ?\| ?[:·/] ?\(?-?\d+\)? *(?=$|;)/gm, ""],
  [/\(([01]+)\)_?(?:₂|2(?!\d)|_\{2\})|(?<![\w^])([01]{2,})(?:₂|_2|_\{2\}|\(2\)|b)(?![\w₀-₉])/g, "0b$1$2"],
  [/(?<=\d)(?:₁₀|_10|_\{10\})/g, ""],
];

const N = String.raw`-?\d+`;
const IS = "(?:is equal to|is|equals|are|равен|равна|равно|равны|будет|это|[—-] это|=|—)";
const IN_BINARY = "(?:in binary|в двоичной(?: системе| записи)?)";
const BASE_TWO = String.raw`(?:(?:in )?base[ -]?2|по основанию 2)(?!\d)`;
const MODULO = String.raw`(?: \(?(?:mod|modulo|по модулю) (${N})\)?)`;

const PHRASES: readonly Rewrite[] = [
  [wholeWords(String.raw`g\.c\.d\.?|н\.о\.д\.?`), "gcd"],
  [wholeWords("принадлежит показателю"), "; ord ="],
  [wholeWords("(?:the )?last non-? ?zero remainder|последний ненулевой остаток(?= (?:[=:\\d—]|рав))"), "gcd"],
  [
    wholeWords(
      String.raw`(?<![=≡^·] ?)(\d+) (?:is (?:a|the(?: least| smallest)?) primitive root|(?:[—-] |является )(?:наименьш\p{L}+ )?первообразн\p{L}+ корн?\p{L}*)`,
    ),
    ", generator = $1, root",
  ],
  [wholeWords(`(?:функция|функции) Эйлера(?= ${IS})`), "φ"],
  [
    wholeWords(`(?:остаток от деления|remainder of) (${N}) (?:на|divided by|on division by) (${N}) ${IS}`),
    "$1 mod $2 =",
  ],
  [wholeWords(String.raw`(?:exercise|question|вариант|задача|задание|упражнение) ?[№#]? ?\d+(?:\.\d+)*[.:)]?`), " ; "],
  [wholeWords("итого:?"), "; ответ:"],
  [wholeWords("(?<=рав(?:ен|на|но) )нулю|(?<=(?:symbol|answer) is )zero"), "0"],
  [wholeWords("(?<=рав(?:ен|на|но) )единице"), "1"],
  [wholeWords("(?<=рав(?:ен|на|но) )минус (?:единице|одному)|(?<=(?:symbol|answer) is )minus one"), "-1"],
  [/(?<=провер\p{L}+), (?=что)/giu, " "],
  [wholeWords(String.raw`(\d+) (?:на|by) (\d+),? (?:в остатке|остаток|remainder|leaves) (\d+)`), ", $1 mod $2 = $3"],
  [
    wholeWords(
      String.raw`(?:step|round|line|iteration|row|шаг|раунд|итерация|строка) ?[№#]? ?\d+ ?[.:)=]?|[ijke] ?= ?\d+ ?:`,
    ),
    " ; ",
  ],
  [wholeWords(String.raw`modulo(?= [\dnpm](?!\p{L}))|по (?:модулю|mod)(?= [\dnpm](?!\p{L}))|мод(?= \d)`), "mod"],
  [wholeWords(`(?:order of|порядок(?: числа| элемента)?) (${N})${MODULO} ${IS}`), "ord($1, $2) ="],
  [wholeWords(`(?:order of|порядок(?: числа| элемента)?) (${N}) ${IS}`), "ord($1) ="],
  [
    wholeWords(String.raw`(?:inverse of|обратн\p{L}+(?: элемент)? (?:к|для)) (${N})(?: элемент)?${MODULO} ${IS}`),
    "$1^-1 mod $2 =",
  ],
  [wholeWords(String.raw`(?:inverse of|обратн\p{L}+(?: элемент)? (?:к|для)) (${N})(?: элемент)? ${IS}`), "$1^-1 ="],
  [wholeWords(`(?:gcd of|нод(?: чисел)?) (${N}) (?:and|и) (${N})`), "gcd($1, $2)"],
  [wholeWords(`(?:the )?square of (${N})|квадрат(?: числа)? (${N})(?= ${IS})`), "$1$2²"],
  [/(?<=[\d)]| [a-z]) (?:squared|в квадрате)(?!\p{L})/giu, "²"],
  [/(?<=[\d)]| [a-z]) (?:cubed|в кубе)(?!\p{L})/giu, "³"],
  [/(?<=\d) (?:to the power(?: of)?|to the|в степени) (\d+)(?:th|st|nd|rd)?(?: power)?/giu, "^$1"],
  [/(?<=[\d²)]) (?:times|умножить на) (?=[\d(])/giu, " · "],
  [/(?<=\d) (?:divided by|разделить на|делить на) (?=\d)/giu, " / "],
  // Beside any other number, "base 2" is the base of a test.
  [new RegExp(String.raw`(?<=[=≡] ?1[01]{2,}) \(?${BASE_TWO}\)?|(?<=[=≡] ?1[01]+) \((?:2|bin\w*)\)`, "giu"), ""],
  [new RegExp(String.raw`(?<=\d) ${BASE_TWO}(?=(?: ${IS}|:) 1[01]{2,}(?!\d|,? \d))`, "giu"), " in binary"],
  [new RegExp(String.raw`(?<=\d) ${IN_BINARY}(?: ${IS}|:)? (?:0b)?([01]+)(?!\d|,? \d)`, "giu"), " = $1"],
  [new RegExp(String.raw`(?<=\d) ${IN_BINARY}(?!\p{L})`, "giu"), ""],
  [/ (?:is not congruent to|не сравнимо с) /giu, " ≢ "],
  [/ (?:is congruent to|сравнимо с) /giu, " ≡ "],
  [/(?:(?<=\d),)? (?:is not equal to|is not|isn['’]t|не рав(?:но|ен|на)) (?=[-±]?\d)/giu, " ≠ "],
  [
    /(\d+) ?\/ ?(\d+) ?= ?(\d+),? ?\(?(?:with |с )?(?:remainder|rem|r|ост\p{L}*)\.? ?[=:]? ?(\d+)\)?/giu,
    "$1 = $3 · $2 + $4",
  ],
  [/(?<=^|[,;:] ?)(\d+) (?:does not|doesn['’]t|не) (?:divide|делит) (\d+)/gimu, "$1 ∤ $2"],
  [/(?<=^|[,;:] ?)(\d+) (?:divides|делит) (\d+)/gimu, "$1 ∣ $2"],
];

const LIST = String.raw`\d+(?:(?:, ?|,? (?:and|or|и|или) )\d+(?![\d^²=]| ?[=·^]))*`;
const DIVISIBLE = wholeWords(
  String.raw`(\d+) (?:is )?(not |isn['’]t |не )?(?:divisible by|делится(?: ни)? на) (${LIST})`,
);
const BASES = wholeWords(
  String.raw`(?:bases?|основани\p{L}+|осн\.) (${LIST})(?!\d| (?:passe|pass|is |пройд|проход|прош|[—-]))`,
);
const LADDER =
  /(?=\d)(?<![\d|] *)(?:\d+ *\| *\d+ *[\n;] *){2,40}(?:1(?: *\|)?|(\d+) *\| *\1(?: *[\n;] *1(?: *\|)?(?!\d))?)(?= *(?:[\n;]|$))/g;
const DECIMAL_COMMA = /(≈ ?\d+|[/√][^=,;]{1,20}= ?\d+),(\d{1,4})(?![\d^=²])/g;

/** One spelling for each symbol, from LaTeX, a program or words. Superscripts stay, since replies quote the result. */
export function plainNotation(text: string): string {
  const wide = /[\uFF01-\uFF5E\u{1D400}-\u{1D7FF}]/gu;
  const lines = cleanText(text)
    .normalize("NFC")
    .replace(/\r\n?|[\u2028\u2029]/g, "\n");
  const untexed = rewrite(
    lines.replace(wide, (letter) => letter.normalize("NFKC")),
    TEX,
  ).replace(/\\([a-z]+)/gi, (_, name: string) =>
    Object.hasOwn(TEX_SYMBOLS, name) ? `${TEX_SYMBOLS[name]}` : ` ${name}`,
  );
  const each = (list: string, write: (item: string) => string): string =>
    (list.match(/\d+/g) ?? []).map(write).join(", ");
  return rewrite(rewrite(untexed, TYPOGRAPHY), PHRASES)
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => `(${fraction.normalize("NFKC").replace("⁄", "/")})`)
    .replace(LADDER, asDivisions)
    .replace(DIVISIBLE, (_, n: string, not: string, list: string) => each(list, (p) => `${p} ${not ? "∤" : "∣"} ${n}`))
    .replace(BASES, (_, list: string) => `, ${each(list, (base) => `a = ${base}`)},`);
}

/** `69 169` and `69,169` as one number, and `9,5` as a fraction. As often they are two values, so both are tried. */
export function withGroupsJoined(line: string): string {
  return line
    .replace(/(?<![\d^.])[1-9]\d{0,2}(?:(?: \d{3})+|(?:,\d{3})+|(?:\.\d{3}){2,})(?!\d)/g, (groups) =>
      groups.replace(/\D/g, ""),
    )
    .replace(DECIMAL_COMMA, "$1.$2");
}

/** The brackets of `81 ≡ 14 (67)` as a modulus, and a slash between equations as a comma. Both are also arithmetic. */
export function withRarerSigns(line: string): string {
  return line
    .replace(/(?<=[=≡] ?-?\d+) ?\((\d+)\)(?= *(?:$|[,.⇒]))/g, " (mod $1)")
    .replace(/(?<=[=≡][^=≡]{1,40}) \/ (?=[^=≡/]{1,40}[=≡])/g, ", ");
}

/** A number factored down a column, as in `12 | 2`, `6 | 2`, `3 | 3`, `1`. Any other table stays as it is. */
function asDivisions(ladder: string): string {
  const rows = ladder.split(/[\n;]/).map((row) => (row.match(/\d+/g) ?? []).map(BigInt));
  const steps = rows.flatMap(([n = 0n, p], at) => (p ? { n, p, rest: rows[at + 1]?.[0] ?? 1n } : []));
  const exact = steps.filter(({ n, p, rest }) => n === p * rest);
  return 2 * exact.length > steps.length ? steps.map(({ n, p, rest }) => `${n} = ${p} · ${rest}`).join("\n") : ladder;
}

function rewrite(text: string, rules: readonly Rewrite[]): string {
  return rules.reduce((result, [pattern, replacement]) => result.replace(pattern, replacement), text);
}
