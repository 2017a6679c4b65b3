import type { Words } from "../../reply/words.js";
import type { Writer } from "../../reply/writer.js";
import type { History } from "./history.js";
import type { Standing } from "./scores.js";

const MEDALS = ["🥇", "🥈", "🥉"];
const MAX_NAME_LENGTH = 32;

/** The first `limit` lines of a ranking, and the line of `alsoId` if it comes later. */
export async function writeRanking(
  writer: Writer,
  history: History,
  standings: readonly Standing[],
  limit: number,
  alsoId?: string,
): Promise<void> {
  const shown = standings.filter(({ userId }, position) => position < limit || userId === alsoId);
  const names = await history.namesOf(shown.map(({ userId }) => userId));
  for (const [index, { place, right, answered }] of shown.entries()) {
    const letters = [...displayName(names[index] ?? "", writer.words)];
    const name = letters.length > MAX_NAME_LENGTH ? [...letters.slice(0, MAX_NAME_LENGTH - 1), "…"] : letters;
    const medal = right > 0 ? MEDALS[place - 1] : undefined;
    writer.text("ranking-line", { place: medal ?? `${place}.`, name: name.join(""), right, answered });
  }
  if (standings.length > shown.length) writer.text("ranking-more", { count: standings.length - shown.length });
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
