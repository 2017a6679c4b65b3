// The real thread, except that `/explain <fault>` misbehaves as no real command does on purpose.
import { parentPort } from "node:worker_threads";
import compute from "../../dist/queue/lanes/thread.js";

export { warmUp } from "../../dist/queue/lanes/thread.js";

const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
const say = (text) => ({ language: "en", blocks: [{ kind: "text", text: [{ text }] }] });

const faults = {
  throw() {
    throw new RangeError("a bug");
  },
  hog() {
    for (const kept = []; ; ) kept.push(new Array(1_000_000).fill(0.5));
  },
  /** Never yields and never ends. Its one report shows the seed. */
  hang({ id, seed }, limitSeconds = "300") {
    const count = { done: seed, total: "7", unit: "checks" };
    parentPort.postMessage({ id, progress: { elapsedSeconds: 0, limitSeconds: Number(limitSeconds), count } });
    block();
  },
  nap({ seed }, ms) {
    block(Number(ms));
    return say(`seed ${seed}`);
  },
};

export default function run(input) {
  const [fault, argument] = input.invocation.text.split(" ");
  if (!Object.hasOwn(faults, fault)) return compute(input);
  parentPort.postMessage({ id: input.id });
  return faults[fault](input, argument);
}
