import { topicOf } from "../../algorithms/question-kinds.js";
import { workedKindOf } from "../../algorithms/question-subjects.js";
import { commandButton } from "../../chat/buttons.js";
import type { Button, Invocation } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";
import type { Topic } from "../../teaching/questions/question.js";

const BY_TOPIC: Readonly<Record<Topic, string>> = {
  basics: "explain trial",
  congruences: "explain crt",
  fermat: "explain carmichael",
  jacobi: "explain jacobi",
  mr: "demo 561 mr a=2",
  guarantees: "explain error",
  factoring: "demo factor 8051 rho",
  proofs: "explain prove",
  aks: "explain aks",
};

const BY_KIND: Readonly<Record<string, string>> = {
  "modular-power": "demo powmod 3 13 23",
  "binary-gcd": "explain gcd",
  phi: "explain phi",
  egcd: "demo gcd 240 46 extended",
  squares: "demo powmod 3 13 23 squares",
  "right-to-left": "demo powmod 3 13 23 right-to-left",
  crt: "demo crt 2 mod 3, 3 mod 5, 2 mod 7",
  "interpret-fermat": "demo 341 fermat a=2,3",
  "ss-round": "demo 21 ss a=8",
  "pick-witness": "explain witness",
  "break-program": "explain mr",
  "tests-fooled": "explain compare",
  "miller-bound": "explain miller",
  pocklington: "explain pocklington",
  "lucas-lehmer": "demo prove 127 lucas-lehmer",
};

const BY_PROBLEM: Readonly<Record<string, string | undefined>> = {
  egcd: BY_KIND.egcd,
  powmod: BY_KIND["modular-power"],
  crt: BY_KIND.crt,
  fermat: BY_KIND["interpret-fermat"],
  ss: BY_KIND["ss-round"],
  mr: BY_TOPIC.mr,
  rho: BY_TOPIC.factoring,
  "count-liars": "explain pseudoprimes",
  "factor-from-root": "explain witness",
  "miller-bound": BY_KIND["miller-bound"],
};

/** The demonstration or the page that teaches what a kind of question asks. */
export function reteaching(kind: string): Invocation {
  return invocationOf(BY_KIND[workedKindOf(kind)] ?? BY_TOPIC[topicOf(kind)]);
}

/** The same for a homework's problem, most of which have a page under its own name. */
export function reteachingProblem(name: string): Invocation {
  return invocationOf(BY_PROBLEM[name] ?? `explain ${name}`);
}

/** `lessons` gathers a row of buttons for each line. */
export function writeLesson(writer: Writer, { name, text }: Invocation, lessons: Map<string, Button[]>): void {
  const line = `/${name} ${text}`;
  writer.text("report-reteach", { line });
  lessons.set(line, [commandButton(line, name, text)]);
}

function invocationOf(line: string): Invocation {
  const [name = "", ...words] = line.split(" ");
  return { name, text: words.join(" ") };
}
