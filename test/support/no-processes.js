// Runs before each quick test file. groups.js cannot see a process that src/ or a package starts.
import childProcess from "node:child_process";
import { syncBuiltinESMExports } from "node:module";
import { afterAll, afterEach } from "vitest";

// Files share a worker, and with it any module that has kept one of the functions below.
globalThis.refusedProcesses ??= [];
const refusals = globalThis.refusedProcesses;

for (const name of ["exec", "execFile", "execFileSync", "execSync", "fork", "spawn", "spawnSync"]) {
  childProcess[name] = (program) => {
    const error = new Error(`a quick test started ${program}: see "Tests" in docs/architecture.md`);
    refusals.push(error);
    throw error;
  };
}
syncBuiltinESMExports();

// The code under test may have caught the error.
function failIfRefused() {
  const [first] = refusals.splice(0);
  if (first) throw first;
}

afterEach(failIfRefused);
afterAll(failIfRefused);
