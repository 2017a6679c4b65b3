// A page is a problem, a colon, and then lines of working.

export function hasWorking(text: string): boolean {
  return /[:：\n]\s*\S/.test(text);
}

/** Joins the two parts where they came apart, as in a form or as a file with its caption. */
export function pageOf(problem: string, working: string): string {
  const stated = withoutColon(problem);
  return stated === "" ? working : `${stated}:\n${working}`;
}

export function withoutColon(problem: string): string {
  return problem
    .trim()
    .replace(/[:：]$/, "")
    .trimEnd();
}
