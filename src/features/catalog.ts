import type { Command } from "../chat/command.js";
import { InputError } from "../input/input-error.js";
import { suggest } from "../input/suggest.js";

// Menus and help keep this order. Each command loads on first use, so that a one-shot run pays for one.
const loaders: Readonly<Record<string, () => Promise<Command>>> = {
  isprime: async () => (await import("./primality/isprime.js")).isprime,
  compare: async () => (await import("./primality/compare.js")).compare,
  prove: async () => (await import("./proofs/prove.js")).prove,
  verify: async () => (await import("./proofs/verify.js")).verify,
  factor: async () => (await import("./factoring/factor.js")).factor,
  nextprime: async () => (await import("./search/nextprime.js")).nextprime,
  prevprime: async () => (await import("./search/prevprime.js")).prevprime,
  genprime: async () => (await import("./search/genprime.js")).genprime,
  explain: async () => (await import("./explain/explain.js")).explain,
  check: async () => (await import("./check/check.js")).check,
  jacobi: async () => (await import("./worked/jacobi.js")).jacobi,
  powmod: async () => (await import("./worked/powmod.js")).powmod,
  gcd: async () => (await import("./worked/gcd.js")).gcd,
  inverse: async () => (await import("./worked/inverse.js")).inverse,
  phi: async () => (await import("./worked/phi.js")).phi,
  order: async () => (await import("./worked/order.js")).order,
  demo: async () => (await import("./demo/demo.js")).demo,
  liars: async () => (await import("./lecture/liars.js")).liars,
  carmichael: async () => (await import("./lecture/carmichael.js")).carmichael,
  pseudoprimes: async () => (await import("./lecture/pseudoprimes.js")).pseudoprimes,
  example: async () => (await import("./lecture/example.js")).example,
  primes: async () => (await import("./lecture/primes.js")).primes,
  quiz: async () => (await import("./quiz/quiz.js")).quiz,
  practice: async () => (await import("./practice/practice.js")).practice,
  top: async () => (await import("./records/top.js")).top,
  report: async () => (await import("./records/report.js")).report,
  forgetme: async () => (await import("./records/forgetme.js")).forgetme,
  help: async () => (await import("./general/help.js")).help,
  start: async () => (await import("./general/start.js")).start,
  language: async () => (await import("./general/language.js")).language,
  formulas: async () => (await import("./general/formulas.js")).formulas,
  cancel: async () => (await import("./general/cancel.js")).cancel,
};

export const COMMAND_NAMES: readonly string[] = Object.keys(loaders);

const MAX_ECHOED_NAME = 32;

// Even a repeated `import()` resolves its path anew.
const loaded = new Map<string, Command>();

export async function loadCommand(name: string): Promise<Command> {
  const load = Object.hasOwn(loaders, name) ? loaders[name] : undefined;
  if (load) {
    const command = loaded.get(name) ?? (await load());
    loaded.set(name, command);
    return command;
  }
  const typed = [...name].slice(0, MAX_ECHOED_NAME).join("");
  const suggestion = suggest(name, COMMAND_NAMES);
  if (suggestion) throw new InputError("unknown-command", "unknown-command-suggestion", { typed, suggestion });
  throw new InputError("unknown-command", "unknown-command", { typed });
}

export function loadCommands(): Promise<Command[]> {
  return Promise.all(COMMAND_NAMES.map(loadCommand));
}
