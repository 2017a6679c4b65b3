import { csvFiles } from "../../reply/csv.js";
import type { ReplyFile } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";

const WRONG_COLUMNS = [1, 2, 3, 4];

/** The file to fill in. Its examples hold nothing that Excel would turn into a date, or lose outside Unicode. */
export function questionTemplate(words: Words): Promise<ReplyFile[]> {
  const say = (part: string): string => words.plain(`table-template-${part}`);
  const wrong = WRONG_COLUMNS.map((number) => words.plain("table-template-wrong", { number }));
  const table = [
    [say("question"), say("right"), ...wrong, say("explanation")],
    [say("prime"), 97, 91, 87, 57, 51, say("prime-why")],
    [say("fermat"), say("no"), say("yes"), "", "", "", say("fermat-why")],
  ];
  return csvFiles("questions", table, words.language);
}
