// `npm run bench [name…]` runs the named benchmarks, or all. It exits with 1 if a figure misses its target.
import { availableParallelism, cpus, loadavg } from "node:os";

// Each is bench/<name>.js. Its `run()` yields figures: { name, value, unit, atMost?, atLeast?, note? }.
const BENCHMARKS = [
  "responsiveness",
  "memory",
  "lanes",
  "load",
  "recovery",
  "hall",
  "daily",
  "course",
  "marking",
  "lab",
  "powers",
  "aks",
  "aks-threads",
  "aks-large",
  "aks-reach",
  "records",
  "sieve",
  "sieve-shapes",
  "genprime",
  "proofs",
];

const names = process.argv.length > 2 ? process.argv.slice(2) : BENCHMARKS;
const unknown = names.find((name) => !BENCHMARKS.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${BENCHMARKS.join(", ")}.`);
  process.exit(2);
}

const load = loadavg()[0].toFixed(1);
console.log(`Node ${process.version}, ${availableParallelism()} × ${cpus()[0]?.model}, load average ${load}`);
for (const name of names) {
  console.log(`\n${name}`);
  const { run } = await import(`./${name}.js`);
  for await (const figure of run()) {
    const isMet = !(figure.value > figure.atMost || figure.value < figure.atLeast || Number.isNaN(figure.value));
    console.log(`  ${describe(figure, isMet)}`);
    if (!isMet) process.exitCode = 1;
  }
}

function describe({ name, value, unit, atMost, atLeast, note }, isMet) {
  const bound = atMost === undefined ? atLeast !== undefined && `at least ${atLeast}` : `at most ${atMost}`;
  const remarks = [bound && `target ${bound}: ${isMet ? "met" : "MISSED"}`, note].filter(Boolean);
  return `${name}: ${Number(value.toPrecision(3))} ${unit}${remarks.length > 0 ? ` (${remarks.join("; ")})` : ""}`;
}
