import { threadId } from "node:worker_threads";

/** Indexes into the shared `counts`. */
export const [HELPER_TOOK_LAST, LINGERED] = [0, 1];

const COUNT = 5;

/**
 * Each item gives its thread's id. The caller holds its second item until the helper has taken the last one, so that
 * the helper finishes the task. A helper takes `bytes` of memory, and says if it is still there half a second later.
 */
export function prepare({ counts, callerId, bytes }) {
  const isHelper = threadId !== callerId;
  const memory = new Uint8Array(isHelper ? bytes : 0).fill(1);
  return (index) => {
    if (isHelper && index === COUNT - 1) {
      setTimeout(() => Atomics.store(counts, LINGERED, memory.length), 500).unref();
      Atomics.store(counts, HELPER_TOOK_LAST, 1);
      Atomics.notify(counts, HELPER_TOOK_LAST);
    }
    // The first item is slow enough to call for a helper.
    if (!isHelper && index < COUNT - 1) Atomics.wait(counts, HELPER_TOOK_LAST, 0, index === 0 ? 100 : 60_000);
    return threadId;
  };
}

export function threadIdsTask({ bytes = 0 } = {}) {
  const counts = new Int32Array(new SharedArrayBuffer(8));
  return { module: import.meta.url, prepare, input: { counts, callerId: threadId, bytes }, count: COUNT };
}
