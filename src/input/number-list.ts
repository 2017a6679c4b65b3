import { MAX_LIST_LENGTH } from "./limits.js";
import {
  evaluateAll,
  isPlain,
  joinGroups,
  joinSureGroups,
  joinWrappedLines,
  numberText,
  splitAt,
  splitAtGaps,
  unwrapList,
} from "./number.js";
import { type Tokens, tokenize } from "./tokens.js";

/** The numbers of `91, 221`, `12 18` or `90..110`, and the words after them. Nothing for a line about one number. */
export function readListed(text: string): { numbers: bigint[]; words: string } | undefined {
  const line = numberText(text, true);
  const tokens = tokenize(line);
  const word = tokens.find(({ kind, gap }, at) => kind === "word" && (at === 0 || gap !== "none"));
  const listed = joinWrappedLines(unwrapList(word ? tokens.slice(0, tokens.indexOf(word)) : tokens));
  const pieces = splitAt(listed, [",", ";"]).flatMap(itemsOf);
  if (pieces.length < 2 && !listed.some((token) => token.text === "..")) return undefined;
  return {
    numbers: evaluateAll(pieces, MAX_LIST_LENGTH, "input-list-too-long"),
    words: word ? line.slice(word.start) : "",
  };
}

/** `999 983` is one number, but in `91 221 1001` the spaces part them. */
function itemsOf(part: Tokens): Tokens[] {
  const grouped = splitAtGaps(joinGroups(part), isPlain);
  if (grouped.length === 1) return grouped;
  const isColumn = grouped.slice(1).every(([first]) => first?.gap === "line" || first?.gap === "cell");
  if (isColumn) return grouped;
  const apart = splitAtGaps(joinSureGroups(part), isPlain);
  // The 0003 of `1 000 0003` is a slip in one number.
  return apart.some(([first]) => /^0\d/.test(first?.text ?? "")) ? [part] : apart;
}
