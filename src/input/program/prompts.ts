// The requests for input in a program's output.

const ASKING = String.raw`(?<!\p{L})(?:enter|type|give|choose|select|press|input(?! ?[:=] ?-?\d)|how many|try again|vvedite|введи(?:те)?|укажи(?:те)?|задай(?:те)?|выбери(?:те)?|нажми(?:те)?|повтори(?:те)?|сколько)(?!\p{L})`;
const PROMPT = new RegExp(String.raw`${ASKING}(?:[^:?\n]{0,160}[:?]+(?: ?\(.{1,7}\):?)?|[^\n]{0,160})`, "giu");
const ANY_PROMPT = new RegExp(ASKING, "iu");

/** One that ends in a colon or a question mark, so that whatever follows on its line is no part of it. */
export const CLOSED_PROMPT = new RegExp(String.raw`${ASKING}[^:?\n]{0,160}[:?]+`, "giu");

const AGAIN = /again|another|ещ[её]|снова/i;
const ROUNDS =
  /round|iterat|repet|trials|tests|times|accuracy|certainty|(?:of|many) (?:random )?bases|раунд|итерац|повтор[ео]|проверок|тестов|испытан|точност|над[её]жност|оснований|(?<!\p{L})[kt](?!\p{L})/iu;
const BASE = /\bbase\b|witness|random|основание|свидетел|случайн|(?:enter|введи\p{L}*|число|^) ?[aа] ?[:=(]/iu;

export function promptsIn(output: string): { text: string; index: number }[] {
  return [...output.matchAll(PROMPT)].map(({ 0: text, index }) => ({ text, index }));
}

export function hasPrompt(line: string): boolean {
  return ANY_PROMPT.test(line);
}

/** What a test's prompt asks for, if that is not its number. */
export function wantOf(prompt: string): "rounds" | "base" | undefined {
  if (AGAIN.test(prompt)) return undefined;
  return ROUNDS.test(prompt) ? "rounds" : BASE.test(prompt) ? "base" : undefined;
}
