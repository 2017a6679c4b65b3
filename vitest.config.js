import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { CrashReporter } from "./test/support/crash-reporter.js";
import { groupTests } from "./test/support/groups.js";

const files = groupTests(fileURLToPath(new URL(".", import.meta.url)));
const quick = { setupFiles: ["test/support/no-processes.js"], sequence: { groupOrder: 1 } };
// These spend much of their time waiting, so a core can serve more than one.
const together = { sequence: { groupOrder: 2 }, maxWorkers: 2 * availableParallelism() };

function group(name, options) {
  // The timeouts only end a hang. Speed is measured in bench/, never asserted here.
  return { test: { name, include: files[name], testTimeout: 120_000, hookTimeout: 120_000, ...options } };
}

export default defineConfig({
  test: {
    reporters: ["default", new CrashReporter()],
    tags: [{ name: "slow", description: "Computes for seconds, so `npm run test:quick` leaves it out." }],
    maxWorkers: availableParallelism(),
    projects: [
      // Loading the source once for each file would take a quarter of their time. A mock needs a fresh load.
      group("quick", { ...quick, isolate: false }),
      group("quick-mocked", quick),
      // These two share their workers, and start in the order of their names.
      group("first-together", together),
      group("together", together),
      // A file starts several bots at once. Starved of a core, their jobs stall, and the retries change what is seen.
      group("processes", { sequence: { groupOrder: 3 }, maxWorkers: Math.max(1, availableParallelism() - 1) }),
      group("alone", { sequence: { groupOrder: 4 }, maxWorkers: 1 }),
    ],
  },
});
