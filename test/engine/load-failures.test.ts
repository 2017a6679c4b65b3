import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
import { describe, expect, it, onTestFinished } from "vitest";

const [POLYNOMIAL, ECM] = ["polynomial/kernel.wasm", "factoring/ecm/kernel.wasm"];

/** A copy of the built engine, whose files a test may damage. */
function installedEngine() {
  const root = mkdtempSync(join(tmpdir(), "primewitness-engine-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const folder = join(root, "dist", "engine");
  cpSync(new URL("../../dist/engine", import.meta.url), folder, { recursive: true });
  writeFileSync(join(root, "package.json"), '{ "type": "module" }');
  return {
    remove: (file) => rmSync(join(folder, file)),
    rewrite: (file, change) => writeFileSync(join(folder, file), change(readFileSync(join(folder, file)))),
    /** In a thread of its own, so that nothing has been loaded or compiled before. */
    compute: (work, machine) =>
      new Promise((resolve, reject) => {
        const workerData = { engine: pathToFileURL(`${folder}/`).href, work, machine };
        new Worker(new URL("installed-engine.js", import.meta.url), { workerData })
          .on("message", resolve)
          .on("error", reject);
      }),
  };
}

describe.each([
  [POLYNOMIAL, "aks", "prime"],
  [ECM, "ecm", 1_000_003n],
  ["factoring/sieve/kernel.wasm", "sieve", 100_000_000_000_031n],
  ["proofs/prover/kernel.wasm", "ecpp", "chain"],
])("the kernel %s", (file, work, answer) => {
  const failure = (cause) => new RegExp(`the WebAssembly kernel ${file} failed to load: .*${cause}`);

  it("fails the computation when it is missing", async () => {
    const engine = installedEngine();
    expect(await engine.compute(work)).toBe(answer);
    engine.remove(file);
    await expect(engine.compute(work)).rejects.toThrow(failure("ENOENT"));
  });

  it("fails the computation when it is cut short", async () => {
    const engine = installedEngine();
    engine.rewrite(file, (bytes) => bytes.subarray(0, 200));
    await expect(engine.compute(work)).rejects.toThrow(failure("CompileError"));
  });

  it("fails the computation when it wants an import that it is not given", async () => {
    const engine = installedEngine();
    engine.rewrite(file, (bytes) => Buffer.from(bytes.toString("latin1").replace("memory", "memoir"), "latin1"));
    await expect(engine.compute(work)).rejects.toThrow(failure("LinkError"));
  });

  it.each(["no WebAssembly", "no SIMD", "no memory"])("gives way to BigInt on a machine with %s", async (machine) => {
    expect(await installedEngine().compute(work, machine)).toBe(answer);
  });

  it("is missed even on a machine with no SIMD", async () => {
    const engine = installedEngine();
    engine.remove(file);
    await expect(engine.compute(work, "no SIMD")).rejects.toThrow(failure("ENOENT"));
  });
});

describe("a helper thread", () => {
  it("fails the computation when its own file is missing", async () => {
    const engine = installedEngine();
    engine.remove("threads/helper.cjs");
    await expect(engine.compute("rounds")).rejects.toThrow(
      /helper thread .* failed to load: .*Cannot find .*helper\.cjs/,
    );
  });

  it("fails the computation when its own file is damaged", async () => {
    const engine = installedEngine();
    engine.rewrite("threads/helper.cjs", (bytes) => `${bytes}\n}`);
    await expect(engine.compute("rounds")).rejects.toThrow(/helper thread .* failed to load: SyntaxError/);
  });

  it("fails the computation when the packed copy of its task is damaged", async () => {
    const engine = installedEngine();
    engine.rewrite("primality/rounds.cjs", (bytes) => `${bytes}\n}`);
    await expect(engine.compute("rounds")).rejects.toThrow(/helper thread .* failed to load: SyntaxError/);
  });
});
