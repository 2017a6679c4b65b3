const alone = (letters: string): string => String.raw`(?<!\p{L})(?:${letters})(?!\p{L})`;

/** Miller–Rabin comes before Miller's own test. */
const NAMES = {
  fermat: "ferma|ферма",
  ss: String.raw`solov[a-z]*(?:\W{1,3}s[ch]*trass)?|strass|солов\p{L}*(?:\P{L}{1,3}штрасс)?|штрасс|${alone("s-?s|с-?ш")}`,
  mr: String.raw`(?:miller|миллера?)\P{L}{0,3}(?:rabb?in|рабин)|(?:rabb?in|рабина?)(?:\P{L}{0,3}(?:miller|миллер))?|${alone("m-?r|м-?р")}`,
  miller: "miller|миллер",
  aks: alone("aks|акс"),
  jacobi: "[jy]a[ck]obi|якоби",
  gcd: `gcd|${alone("nod|нод")}`,
  powmod: "pow_?mod|mod_?(?:pow|exp)",
};

let anyName: RegExp | undefined;

/** The tasks that a line or a function's name mentions, in order, and where. */
export function tasksNamedIn(text: string): { task: string; index: number }[] {
  anyName ??= new RegExp(
    Object.entries(NAMES)
      .map(([task, source]) => `(?<${task}>${source})`)
      .join("|"),
    "giu",
  );
  return [...text.matchAll(anyName)].map(({ groups = {}, index }) => ({
    task: Object.keys(groups).find((name) => groups[name] !== undefined) ?? "",
    index,
  }));
}
