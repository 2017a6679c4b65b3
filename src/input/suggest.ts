const LATIN_KEYS = "qwertyuiop[]asdfghjkl;'zxcvbnm,.";
const RUSSIAN_KEYS = "йцукенгшщзхъфывапролджэячсмитьбю";
const OTHER_LAYOUT = letterMap(LATIN_KEYS + RUSSIAN_KEYS, RUSSIAN_KEYS + LATIN_KEYS);
const LATIN_LOOK_ALIKE = letterMap("авеёкмнорстух", "abeekmhopctyx");
const MAX_WORD_LENGTH = 40;

/** The candidate nearest to a mistyped word, if one is near: within one slip, or two in a long word. */
export function suggest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > MAX_WORD_LENGTH) return undefined;
  const readings = [skeleton(word), skeleton(retyped(word))];
  let best: { candidate: string; distance: number } | undefined;
  for (const candidate of candidates) {
    const target = skeleton(candidate);
    const distance = Math.min(...readings.map((reading) => editDistance(reading, target)));
    const allowed = Math.min(target.length > 5 ? 2 : 1, target.length - 1, word.length - 1);
    if (distance <= allowed && distance < (best?.distance ?? Infinity)) best = { candidate, distance };
  }
  return best?.candidate;
}

/** As `suggest`, among names and their spellings. A Russian spelling gives way to its name, which suits any chat. */
export function suggestSpelling(
  word: string,
  spellings: Readonly<Record<string, readonly string[]>>,
): string | undefined {
  const names = Object.keys(spellings);
  const nearest = suggest(word, [...names, ...Object.values(spellings).flat()]);
  return nearest && /[а-яё]/i.test(nearest) ? names.find((name) => spellings[name]?.includes(nearest)) : nearest;
}

/** The name that a word spells, in any case, with look-alike letters or on the wrong keyboard layout. */
export function findSpelling<Name extends string>(
  word: string,
  spellings: Readonly<Partial<Record<Name, readonly string[]>>>,
): Name | undefined {
  if (word.length > MAX_WORD_LENGTH) return undefined;
  const names = Object.keys(spellings) as Name[];
  const find = (matches: (spelling: string) => boolean): Name | undefined =>
    names.find((name) => matches(name) || spellings[name]?.some(matches));
  const lower = word.toLowerCase();
  const exact = find((spelling) => spelling.length === lower.length && spelling.toLowerCase() === lower);
  if (exact) return exact;
  const [shape, other] = [skeleton(word), skeleton(retyped(word))];
  return find((spelling) => skeleton(spelling) === shape) ?? find((spelling) => skeleton(spelling) === other);
}

/** What is left of a word without its case, its hyphens and the choice between look-alike letters. */
function skeleton(word: string): string {
  return translate(word.toLowerCase().replace(/[\s_-]/g, ""), LATIN_LOOK_ALIKE);
}

/** What the same keys give in the other layout. */
export function retyped(word: string): string {
  return translate(word.toLowerCase(), OTHER_LAYOUT);
}

function translate(word: string, letters: ReadonlyMap<string, string>): string {
  let result = "";
  for (const letter of word) result += letters.get(letter) ?? letter;
  return result;
}

export function letterMap(from: string, to: string): ReadonlyMap<string, string> {
  return new Map([...from].map((letter, index) => [letter, to.charAt(index)]));
}

/** Insertions, deletions, substitutions and swaps of neighbours count one each. */
export function editDistance(a: string, b: string): number {
  const rows: number[][] = [];
  const at = (i: number, j: number): number => rows[i]?.[j] ?? Infinity;
  for (let i = 0; i <= a.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= b.length; j++) {
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Infinity;
      row.push(Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]), swap));
    }
  }
  return at(a.length, b.length);
}
