import { NEGATION } from "./conclusions.js";
import { clausesOf, endOf, type Item, isLone, itemsOf, type Placed } from "./items.js";
import { wholeWords } from "./notation.js";
import { type Expression, isOperation, type Label, partsOf, plainValue, type Statement } from "./statement.js";

/** Where a list lies among the items, and its first number. */
interface ListBounds {
  readonly from: number;
  readonly first: number;
  readonly to: number;
}

export interface Surroundings {
  readonly line: number;
  /** The number under test, if the problem is a test. */
  readonly n?: bigint;
  /** The heading of the table's column that the text stands in. */
  readonly column?: Label;
}

// From one of these to its end, a sentence states a rule.
const SUPPOSING = wholeWords(
  "if|whether|unless|suppose|assume|for every|for all|proof|если|ли|для всех|доказательство",
  "iu",
);
// These state an aim or a doubt, and reach only to the next comma.
const MODAL = wholeWords(
  "would|should|must|expected?|instead of|needs?|want|find|solve|check that|бы|долж\\p{L}+|вместо|ожида\\p{L}+|нужно|надо|найд[её]м|найти|ищем|решим|провер(?:им|яем|ить)",
  "iu",
);
const CONNECTING = wholeWords(
  `^(?:so|then|and|next|now|thus|hence|therefore|finally|first|again|also|but|since|because|as|where|with|which|that|this|it|i|we|my|the|is|are|to|get|got|gives?|giving|have|obtain|yields?|check|ok|squar(?:e|es|ed|ing)|chain|sequence|values?|powers?|numbers|row|working|значит|итак|тогда|затем|потом|далее|дальше|сначала|снова|и|а|но|то|есть|тк|так|как|где|откуда|отсюда|поэтому|следовательно|имеем|получ\\p{L}+|выш\\p{L}+|да[её]т|будет|это|у|меня|я|мы|проверка|возв\\p{L}+|в|квадрат\\p{L}*|цепочк\\p{L}|последовательность|значени\\p{L}|степени|вот|они|ещ[её]|раз)$`,
  "iu",
);
const PREPOSITION = /^(?:of|by|from|into|times|plus|minus|на|из|от|к|для|плюс|минус)$/i;
const CHAIN_WORD = /^(?:powers|chain|squar|степени|цепочк|квадрат)/i;
const OPERATOR = /^[=≡≈<>≤≥∣∤+·/^±√%\\]$|^\d|^[⁰¹²³⁴-⁹]/u;

/** The statements of one sentence, or of one cell of a table. */
export function readSentence(sentence: string, { line, n, column }: Surroundings): Statement[] {
  const items = itemsOf(sentence, n);
  const supposedFrom = SUPPOSING.exec(sentence)?.index ?? sentence.length;
  const statements: Statement[] = [];
  for (const clause of clausesOf(items)) {
    const text = sentence.slice(clause[0]?.at, endOf(clause.at(-1))).trim();
    const isModal = MODAL.test(text) || text.endsWith("?");
    const isBroken = clause.some((item) => isSign(item) && OPERATOR.test(item.text));
    if (isBroken && endOf(clause[0]) <= supposedFrom && !isModal && /\d/.test(text) && !clause.some(isProse)) {
      statements.push({ kind: "unread", line, text, isTentative: false });
      continue;
    }
    for (const item of clause) {
      const written = {
        line,
        text: item.text,
        isTentative: isModal || isBroken || item.at > supposedFrom,
      };
      const { conclusion, modulus } = item;
      if (modulus) statements.push({ ...written, kind: "modulus", modulus });
      else if (conclusion)
        statements.push({
          ...conclusion,
          ...written,
          kind: "conclusion",
          isTentative: written.isTentative || conclusion.isTentative,
        });
      else if (item.terms) statements.push(...readMathematics(items, item, written, column));
    }
  }
  return statements;
}

type Written = Pick<Statement, "line" | "text" | "isTentative">;

function readMathematics(items: readonly Placed[], item: Placed, written: Written, column?: Label): Statement[] {
  const { terms = [], relations = [], index } = item;
  const [first, second] = terms;
  if (!first) return [];
  if (isLone(item)) return [readValue(items, item, written, column)];
  if (isOperation(first, "list") && !second) return listed(first.args, written, column);
  if (!second) {
    const isArithmetic = partsOf(first).every(({ kind }) => kind !== "label") && !isOperation(first, "cut");
    return isArithmetic && !items.some(isProse) ? [{ ...written, kind: "claim", terms, relations }] : [];
  }
  if (isOperation(second, "list") && first.kind === "label" && second.args.length > 2)
    return listed(second.args, written, first);
  if (isOperation(first, "list") && isOperation(second, "list") && first.args.every(({ kind }) => kind === "label")) {
    return first.args.flatMap((label, at): Statement[] => {
      const term = second.args[at];
      return term ? [{ ...written, kind: "claim", terms: [label, term], relations: ["="] }] : [];
    });
  }
  // In "the root of 49 = 7" and "560 = 16 lots of 35", the words are part of the mathematics.
  const [before, after] = [items[index - 1], items[index + 1]];
  const isOperand = plainValue(second) !== undefined || !isProse(before) || PREPOSITION.test(before?.text ?? "");
  const lacksStart =
    plainValue(first) !== undefined && isOperand && (isProse(before) || before?.relations?.length === 0);
  const isResumed = items.slice(index + 2, index + 5).some(isLone) && !items.slice(index + 2, index + 4).some(isSign);
  const isCutOff = lacksStart || (isProse(after) && (isResumed || after?.at === endOf(item)));
  return [{ kind: "claim", terms, relations, ...written, isTentative: written.isTentative || isCutOff }];
}

/** A number by itself is a value if no prose stands at either end of the list that it is in. */
function readValue(items: readonly Placed[], { terms, index }: Placed, written: Written, column?: Label): Statement {
  const value = plainValue(terms?.[0]) ?? 0n;
  const { from, first, to } = listAround(items, index);
  const opening = items.slice(Math.max(0, from - 8), from);
  const lead = opening.slice(
    opening.findLastIndex((item) => item.text === "," || item.relations?.length || item.conclusion) + 1,
  );
  const hasColon = lead.at(-1)?.text === ":";
  const named = lead.at(hasColon ? -2 : -1)?.terms?.[0];
  const isNamed = named?.kind === "label" && (hasColon || named.name.length > 1 || lead.length === 1);
  const isChain = lead.some(({ text }) => CHAIN_WORD.test(text)) && (hasColon || to > from + 3);
  const isUnderHeading = isChain || (hasColon && lead.length === 1 && !opening.at(-2)?.conclusion);
  const isInProse = !isNamed && !isUnderHeading && (lead.some(isProse) || (hasColon && lead.length === 1));
  const isDenied = /^[≠≢]$/.test(items[index - 1]?.text ?? "") || (from === to && isNegatedAfter(items, index));
  if (
    written.isTentative ||
    isDenied ||
    isInProse ||
    /^\(?0\d{3}/.test(written.text) ||
    (isNamed && /^[ij]$/.test(named.name) && !column) ||
    isCounted(items[to + (/^[—-]$/.test(items[to + 1]?.text ?? "") ? 2 : 1)]) ||
    items[index + 1]?.text === "%"
  ) {
    const isPattern = items.slice(to + 1, to + 3).some(({ text }) => text === "…");
    const isCount = isPattern || isDenied || isNamed || isCounted(items[index + 1]) || items[index + 1]?.text === ")";
    return { ...written, kind: "mention", value, isTentative: written.isTentative || isCount };
  }
  const opener = items[from - 1];
  const listLabel =
    opener?.relations?.length === 1 && opener.terms?.[0]?.kind === "label" ? opener.terms[0] : undefined;
  const label = isNamed ? named : column;
  const between = items.slice(Math.max(0, index - 2), index).map(({ text }) => text);
  const isFirst = index === first;
  const after =
    between.at(-1) === "→"
      ? "arrow"
      : between.includes("…")
        ? "ellipsis"
        : isFirst && (hasColon || isNamed) && to > index
          ? "heading"
          : undefined;
  const isLabelShared = !isNamed || to > from;
  // V8 is several times slower to add fields after a spread than before it.
  return {
    kind: "value",
    value,
    after,
    label: label ?? (listLabel?.name === "q" ? listLabel : undefined),
    isLabelShared,
    ...written,
  };
}

/** As in "−1 так и не появилась". */
function isNegatedAfter(items: readonly Item[], index: number): boolean {
  const remark = items.slice(index + 1, index + 5).find(({ text }) => !CONNECTING.test(text));
  return isProse(remark) && NEGATION.test(remark?.text ?? "");
}

const lists = new WeakMap<Item, ListBounds>();

/** The first and last places of the run of numbers and separators. */
function listAround(items: readonly Placed[], index: number): ListBounds {
  const known = lists.get(items[index] as Item);
  if (known) return known;
  const isInList = (item: Item | undefined): boolean => isLone(item) || /^(?:[,→…|&]|and|и)$/.test(item?.text ?? "");
  const list = { from: index, first: index, to: index };
  while (isInList(items[list.from - 1])) list.from--;
  while (isInList(items[list.to + 1])) list.to++;
  // "263, 166, which is odd": a comma ends the list before the words start.
  while (!isLone(items[list.to])) list.to--;
  for (list.first = list.from; !isLone(items[list.first]); ) list.first++;
  for (const item of items.slice(list.from, list.to + 1)) lists.set(item, list);
  return list;
}

function listed(terms: readonly Expression[], written: Written, label?: Label): Statement[] {
  return terms.flatMap((term, at): Statement[] => {
    const value = plainValue(term);
    if (value === undefined) return [];
    const after = label && at === 0 ? "heading" : undefined;
    return [{ ...written, kind: "value", text: String(value), value, label, isLabelShared: true, after }];
  });
}

function isSign(item: Item): boolean {
  return !item.terms && !item.modulus && !item.conclusion && !/^\p{L}/u.test(item.text);
}

/** A word that says something of the number before it, as in "3 divisions" or "7 is odd". */
function isCounted(item: Item | undefined): boolean {
  return (
    isProse(item) ||
    /^(?:is|are|есть|это|gives|да[её]т|squar|возв|квадрат|значени|степен|раз|power|value|number|row)/.test(
      item?.terms ? "" : (item?.text ?? ""),
    )
  );
}

/** A word that may change what the numbers beside it mean. */
function isProse(item: Item | undefined): boolean {
  if (!item || item.modulus || item.conclusion || isSign(item)) return false;
  const [only, second] = item.terms ?? [];
  return (!only || (only.kind === "label" && !second)) && !CONNECTING.test(item.text);
}
