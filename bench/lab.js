// How long `primewitness lab` takes over a student's Python program, right and faulty, as a function and as a command.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { MAIN } from "../test/support/bot-process.js";
import { millisecondsOf, percentile } from "./measure.js";

const PROGRAMS = [
  ["a right Miller–Rabin", "mr", "right/three-tests.py", "test_miller_rabin", undefined],
  ["a Miller–Rabin with two bugs", "mr", "faulty/mr-two-bugs.py", "miller_rabin", "squares-once"],
  ["a Solovay–Strassen with two bugs", "ss", "faulty/ss-two-bugs.py", "solovay_strassen", "jacobi"],
  ["a Jacobi symbol that hangs", "jacobi", "faulty/jacobi-jacobi-zero-2.py", "yakobi", "jacobi-zero"],
];

export async function* run() {
  const starts = [];
  while (starts.length < 9) starts.push(await millisecondsOf(() => spawnSync("python3", ["-c", "import random"])));
  const startMs = percentile(starts, 50);
  yield { name: "starting python3", value: startMs, unit: "ms" };
  for (const [name, task, file, functionName, cause] of PROGRAMS) {
    const path = fileURLToPath(new URL(`../test/fixtures/lab/${file}`, import.meta.url));
    const ways = [
      ["function", [`${path}:${functionName}`], 5],
      ["command", ["--", "python3", path], 30],
    ];
    for (const [way, args, atMost] of ways) {
      let output;
      const ms = await millisecondsOf(() => {
        output = spawnSync(process.execPath, [MAIN, "--json", "lab", task, "seed=1", ...args], {
          encoding: "utf8",
        }).stdout;
      });
      const { result } = JSON.parse(output);
      if (result?.passed !== !cause || result.causes[0] !== cause)
        throw new Error(`Not the expected report of ${file}: ${result?.causes ?? output}`);
      const note = `${result.runs} runs judged, the time of ${Math.round(ms / startMs)} starts of python3`;
      yield { name: `${name}, as a ${way}`, value: ms / 1000, unit: "s", atMost, note };
    }
  }
}
