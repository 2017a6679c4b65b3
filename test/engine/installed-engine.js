// A thread that gives the engine in a folder one piece of work, on a machine that may lack something.
import { parentPort, setEnvironmentData, workerData } from "node:worker_threads";

const { engine, work, machine } = workerData;

function refuse(error) {
  return class {
    constructor() {
      throw error;
    }
  };
}

// A thread inherits the kernels that its parent has compiled.
for (const folder of ["polynomial", "factoring/ecm", "factoring/sieve", "proofs/prover"])
  setEnvironmentData(`primewitness ${folder}/kernel.wasm`, undefined);

if (machine === "no WebAssembly") delete globalThis.WebAssembly;
if (machine === "no memory") WebAssembly.Memory = refuse(new RangeError("could not allocate memory"));
if (machine === "no SIMD") {
  WebAssembly.validate = () => false;
  WebAssembly.Module = refuse(new WebAssembly.CompileError("Wasm SIMD unsupported"));
}

const { testPrimality } = await import(`${engine}primality/test-primality.js`);
const { ecmFactor } = await import(`${engine}factoring/ecm/ecm.js`);
const { factorize } = await import(`${engine}factoring/factorize.js`);
const { prove } = await import(`${engine}proofs/prover/prove.js`);
const { Run } = await import(`${engine}run.js`);

const WORK = {
  aks: () => testPrimality(2n ** 31n - 1n, { method: "aks-fast" }).verdict,
  ecm: () => ecmFactor(1_000_003n * (2n ** 127n - 1n), new Run({ seed: 1 })).divisor,
  // With no kernel, the curves split it.
  sieve: () => factorize(100_000_000_000_031n * (2n ** 61n - 1n), new Run({ seed: 1 })).factors[0],
  ecpp: () => prove(2n ** 255n - 19n, new Run({ seed: 1 })).kind,
  // It goes on until a helper's failure ends it. The limit only ends a hang.
  rounds: () => testPrimality(2n ** 2203n - 1n, { rounds: 100_000, threads: 2, limitSeconds: 60 }).verdict,
};

parentPort.postMessage(WORK[work]());
