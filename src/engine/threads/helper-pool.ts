import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { sharedCount } from "../run.js";
import { claimItem, type Finished, type HelperData, HelperState, type ThreadTask } from "./task.js";

// Always the built files, since a thread cannot load TypeScript. The path holds from src/ and from dist/.
const BUILT_ENGINE = "../../../dist/engine/";
const HEAP_LIMIT_MB = 256;

interface Helper {
  /** Absent if the system refused the thread. */
  readonly worker?: Worker;
  readonly port: MessagePort;
  readonly state: Int32Array;
}

/** The helper threads of one task. Nothing here needs the event loop, which the calling thread never returns to. */
export class HelperPool<Input, Result> {
  readonly #helpers: Helper[] = [];
  readonly #slots = new Map<number, Helper>();
  readonly #cursor = new BigInt64Array(new SharedArrayBuffer(BigInt64Array.BYTES_PER_ELEMENT));
  readonly #posted = sharedCount(0);
  #collected = 0;

  constructor(
    private readonly task: ThreadTask<Input, Result>,
    firstIndex: number,
    private readonly allowance: Int32Array,
  ) {
    this.#cursor[0] = BigInt(firstIndex);
  }

  get unclaimed(): number {
    return Math.max(0, this.task.count - Number(Atomics.load(this.#cursor, 0)));
  }

  get working(): number {
    return this.#helpers.filter(({ state }) => Atomics.load(state, 0) === HelperState.working).length;
  }

  isClaimed(index: number): boolean {
    return index < this.task.count - this.unclaimed;
  }

  claim(): number | undefined {
    return claimItem(this.#cursor, this.task.count);
  }

  /** Fills the first `size` slots. A helper that failed keeps its slot, since the next would fail too. */
  grow(size: number): void {
    for (let slot = 1; slot <= size; slot++) {
      const current = this.#slots.get(slot);
      if (current && Atomics.load(current.state, 0) !== HelperState.left) continue;
      const helper = this.#start(slot);
      this.#slots.set(slot, helper);
      this.#helpers.push(helper);
    }
  }

  *collect(): Generator<Finished<Result>, void> {
    this.#collected = Atomics.load(this.#posted, 0);
    for (const { port } of this.#helpers) {
      for (let received = receiveMessageOnPort(port); received; received = receiveMessageOnPort(port))
        yield received.message;
    }
  }

  /** Returns early when there is something new to collect. */
  wait(ms: number): void {
    Atomics.wait(this.#posted, 0, this.#collected, ms);
  }

  stop(): void {
    for (const { worker, port } of this.#helpers) {
      void worker?.terminate();
      port.close();
    }
  }

  #start(slot: number): Helper {
    const { port1, port2 } = new MessageChannel();
    const helper = { port: port1, state: sharedCount(HelperState.starting) };
    const engine = new URL(BUILT_ENGINE, import.meta.url);
    const workerData: HelperData = {
      moduleUrl: this.task.module.replace(/\/src\/(engine\/.*)\.ts$/, "/dist/$1.js"),
      input: this.task.input,
      count: this.task.count,
      slot,
      allowance: this.allowance,
      state: helper.state,
      cursor: this.#cursor,
      posted: this.#posted,
      port: port2,
    };
    // Whatever a helper fails to do, the calling thread does, and there a true fault shows itself.
    try {
      const worker = new Worker(new URL("threads/helper.js", engine), {
        workerData,
        transferList: [port2],
        resourceLimits: { maxOldGenerationSizeMb: HEAP_LIMIT_MB },
        execArgv: [],
        env: {},
      });
      worker.on("error", () => {}).unref();
      return { ...helper, worker };
    } catch {
      return helper;
    }
  }
}
