import { conclusionsIn, type FoundConclusion } from "./conclusions.js";
import { type Expression, isOperation, plainValue, type Relation } from "./statement.js";
import { lex, TermReader } from "./terms.js";

/** A stretch of a sentence: mathematics, a conclusion, or one word or sign. */
export interface Item {
  readonly text: string;
  readonly at: number;
  readonly terms?: readonly Expression[];
  readonly relations?: readonly Relation[];
  readonly modulus?: Expression;
  readonly conclusion?: FoundConclusion;
}

export type Placed = Item & { readonly index: number };

export function itemsOf(sentence: string, n: bigint | undefined): Placed[] {
  const conclusions = conclusionsIn(sentence, n);
  const masked = conclusions.reduce(
    (text, { from, to }) => text.slice(0, from) + "§".padEnd(to - from) + text.slice(to),
    sentence,
  );
  const reader = new TermReader(lex(masked));
  const items: Item[] = [];
  for (let lexeme = reader.lexemes[0]; lexeme; lexeme = reader.lexemes[reader.at]) {
    const { at } = lexeme;
    const modulus = reader.modulus();
    const chain = modulus ? undefined : reader.chain();
    if (!modulus && !chain) reader.at++;
    const conclusion = lexeme.text === "§" ? conclusions.find(({ from }) => from === at) : undefined;
    const text = sentence.slice(at, conclusion?.to ?? endOf(reader.lexemes[reader.at - 1]));
    const [only, second] = chain?.terms ?? [];
    // "a", "I" and their Russian kin are words, unless something is said of them.
    const isWord =
      only?.kind === "label" && !second && /^[aiавиксуоя]$/i.test(text) && reader.lexemes[reader.at]?.text !== ":";
    items.push({ text, at, modulus, conclusion, ...(!isWord && chain) });
  }
  return joinResults(items, sentence).map((item, index) => ({ index, ...item }));
}

/** `2^35 → 263`, `2^35: 263`, `pow(2, 35, 561) # 263` and `Answer — 15` say what an expression gives. */
function joinResults(items: readonly Item[], sentence: string): Item[] {
  const joined: Item[] = [];
  for (const [index, item] of items.entries()) {
    const [left, link] = [joined.at(-2), joined.at(-1)];
    const [source] = left?.terms?.slice(-1) ?? [];
    const isOpen = left?.relations?.every((relation) => relation === "→") && /^[→⇒:#—]$/.test(link?.text ?? "");
    const isExpression =
      source?.kind === "operation" && source.op !== "list" && (!isLone(left) || left?.relations?.length === 0);
    const isResult = isExpression
      ? item.relations?.length === 0 && !isOperation(item.terms?.[0], "list")
      : source?.kind === "label" &&
        source.name.length > 1 &&
        (link?.text === "—" || (source.name === "answer" && !isLone(item) && !isName(item)));
    const opensList = isLone(items[index + (items[index + 1]?.text === "," ? 2 : 1)]);
    const call = link?.relations?.length === 0 && link.terms?.[0];
    if (call && isLone(item) && /^\p{L}+\(/u.test(link.text)) {
      // A spreadsheet's formula, with its value in the next cell.
      joined.splice(-1, 1, {
        at: link.at,
        text: sentence.slice(link.at, endOf(item)),
        terms: [call, ...(item.terms ?? [])],
        relations: ["→"],
      });
    } else if (
      left &&
      isOpen &&
      item.terms &&
      isResult &&
      !(link?.text === ":" && isExpression && opensList) &&
      !(isLone(left) && link?.text !== "#")
    ) {
      const relations = [...(left.relations ?? []), isExpression ? "→" : "=", ...(item.relations ?? [])] as const;
      joined.splice(-2, 2, {
        at: left.at,
        text: sentence.slice(left.at, endOf(item)),
        terms: [...(left.terms ?? []), ...item.terms],
        relations,
      });
    } else {
      joined.push(item);
    }
  }
  return joined;
}

export function clausesOf(items: readonly Placed[]): Placed[][] {
  const clauses: Placed[][] = [[]];
  for (const item of items) {
    if (/^[,:⇒]$/.test(item.text)) clauses.push([]);
    else clauses.at(-1)?.push(item);
  }
  return clauses;
}

export function endOf(item: Pick<Item, "at" | "text"> | undefined): number {
  return item ? item.at + item.text.length : 0;
}

/** One number, perhaps with `(mod n)` after it. `1071 mod 462` is an expression instead. */
export function isLone(item: Item | undefined): boolean {
  return item?.terms?.length === 1 && plainValue(item.terms[0]) !== undefined && !/^[^(]*(?:mod|%)/i.test(item.text);
}

/** As the second word of "Answer: order 22". */
function isName({ terms = [] }: Item): boolean {
  return terms.length === 1 && terms[0]?.kind === "label";
}
