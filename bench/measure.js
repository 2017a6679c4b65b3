import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Redis } from "ioredis";

export async function millisecondsOf(work) {
  const startMs = performance.now();
  await work();
  return performance.now() - startMs;
}

export function processorMs(work) {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** What a program prints, run from this folder. */
export function wordsFrom(program, args, input) {
  const cwd = fileURLToPath(new URL(".", import.meta.url));
  return execFileSync(program, args, { cwd, input, encoding: "utf8" }).trim().split(" ");
}

/** By nearest rank: `percentile(values, 50)` is the median. */
export function percentile(values, rank) {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * rank) / 100) - 1];
}

/** A process's resident memory, its threads included. Needs `ps`. */
export function residentMegabytes(pid) {
  const kibibytes = Number(execFileSync("ps", ["-o", "rss=", "-p", String(pid)], { encoding: "utf8" }));
  return (kibibytes * 1024) / 1e6;
}

export async function redisBytes(url) {
  const redis = new Redis(url);
  const info = await redis.info("memory").finally(() => redis.disconnect());
  return Number(/used_memory:(\d+)/.exec(info)[1]);
}
