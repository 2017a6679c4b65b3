import { threadId } from "node:worker_threads";

/** Indexes into the shared `counts`. */
export const [HELPER_ITEMS, HELPER_BEATS] = [0, 1];

const pause = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

/** Squares, slowly. From its third item on, the caller holds back until a helper has taken one. */
export function prepare({ counts, callerId, helper }) {
  const isHelper = threadId !== callerId;
  if (isHelper && helper === "cannot start") throw new Error("no start");
  return (index, run) => {
    if (isHelper) {
      Atomics.add(counts, HELPER_ITEMS, 1);
      misbehave(helper, counts, run);
    }
    while (index > 1 && Atomics.load(counts, HELPER_ITEMS) === 0) pause(5);
    pause(index === 0 ? 25 : 5);
    return { square: index * index, isHelper };
  };
}

function misbehave(helper, counts, run) {
  if (helper === "throws") throw new Error("a fault");
  if (helper === "exits") process.exit(1);
  for (const hoard = []; helper === "hoards"; ) hoard.push(Array(1e4).fill(0.5));
  while (helper === "never ends") {
    Atomics.add(counts, HELPER_BEATS, 1);
    run.checkTime();
    pause(1);
  }
}

export function squaresTask(helper, count = 40, counts = new Int32Array(new SharedArrayBuffer(8))) {
  return { module: import.meta.url, prepare, input: { counts, callerId: threadId, helper }, count };
}
