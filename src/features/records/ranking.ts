import type { Words } from "../../reply/words.js";
import type { Writer } from "../../reply/writer.js";
import type { History } from "./history.js";
import type { Standing } from "./scores.js";

export const TOP_LINES = 20;

const MEDALS = ["🥇", "🥈", "🥉"];
const MAX_NAME_LENGTH = 32;

/** The first `limit` lines of a ranking, and the line of `alsoId` if it comes later. */
export async function writeRanking(
  writer: Writer,
  history: Pick<History, "namesOf">,
  standings: readonly Standing[],
  limit: number,
  alsoId?: string,
): Promise<void> {
  const shown = standings.filter(({ userId }, position) => position < limit || userId === alsoId);
  const names = await history.namesOf(shown.map(({ userId }) => userId));
  for (const [index, { place, right, answered }] of shown.entries()) {
    const name = shortName(names[index] ?? "", writer.words);
    writer.text("ranking-line", { place: placeText(place, right), name, right, answered });
  }
  if (standings.length > shown.length) writer.text("ranking-more", { count: standings.length - shown.length });
}

/** Names alone, and no shared places, since those would tell each of them the others' scores. */
export async function writeLeaders(
  writer: Writer,
  history: Pick<History, "namesOf">,
  standings: readonly Standing[],
): Promise<void> {
  const names = await history.namesOf(standings.map(({ userId }) => userId));
  for (const [index, name] of names.entries())
    writer.text("ranking-leader", { place: `${index + 1}.`, name: shortName(name, writer.words) });
}

/** Nothing earns no medal. */
export function placeText(place: number, score: number): string {
  return (score > 0 && MEDALS[place - 1]) || `${place}.`;
}

/** A display name that leaves room for a score on a phone. */
export function shortName(name: string, words: Words): string {
  const letters = [...displayName(name, words)];
  return (letters.length > MAX_NAME_LENGTH ? [...letters.slice(0, MAX_NAME_LENGTH - 1), "…"] : letters).join("");
}

/** On one line, and without the marks that would turn the text after it around. */
export function displayName(name: string, words: Words): string {
  const plain = name.replace(/\p{Bidi_Control}/gu, "").replace(/[\s\p{Cc}]+/gu, " ");
  return plain.trim() || words.plain("ranking-no-name");
}

/** A stored mistake may outlive its message. */
export function mistakeName(mistake: string, words: Words): string {
  return words.has(`mistake-${mistake}`) ? words.plain(`mistake-${mistake}`) : mistake;
}
