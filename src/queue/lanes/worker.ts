import type { Job } from "bullmq";
import type { AbilitiesByPlatform, PlatformName } from "../../chat/caller.js";
import type { ActionContext, Computed } from "../../chat/command.js";
import type { RankLookup } from "../../chat/ports.js";
import type { Request, RequestInput } from "../../chat/request.js";
import { claimPrivateSettings, languageFor } from "../../chat/settings.js";
import { refusalReply } from "../../features/execute.js";
import {
  invocationOfCommand,
  invocationOfInlineQuery,
  invocationOfMessage,
  replyToComputed,
  route,
} from "../../features/router.js";
import { InputError } from "../../input/input-error.js";
import type { TimeLimits } from "../../input/limits.js";
import { languageOfLocale } from "../../reply/language.js";
import type { Button, Invocation, Reply } from "../../reply/reply.js";
import { type Words, wordsFor } from "../../reply/words.js";
import { aside } from "../../reply/writer.js";
import type { Store } from "../../store/store.js";
import type { Closable, QueueOptions } from "../backends/backend.js";
import { assertRunnable, startConsumer } from "../consumer.js";
import { Outbox } from "../delivery/outbox.js";
import { Polls } from "../delivery/polls.js";
import type { UsePolicy } from "../intake/fair-use.js";
import { RequestOrder, RequestQueue } from "../intake/request-queue.js";
import { HEAVY_LANE, type HeavyJob, originOf, QUICK_LANE } from "../jobs.js";
import { startSweeping } from "../sweep.js";
import { apologise, errorText, traceLane } from "../trace.js";
import { startAlarmClock } from "./alarm-clock.js";
import { HeavyLane, HeavyQueue, type LaneParts } from "./heavy-lane.js";
import { ThreadPool } from "./thread-pool.js";
import { Computations, MAX_WAITING } from "./time-slices.js";

// Always the built file, since a thread cannot load TypeScript. The path holds from src/ and from dist/.
const THREAD_FILE = new URL("../../../dist/queue/lanes/thread.js", import.meta.url);
// Two at least, so that one is always left for short slices.
const MIN_QUICK_THREADS = 2;
// A job spends most of its time waiting for the backend, and an action such as Cancel needs no thread at all.
const QUICK_JOBS_PER_THREAD = 16;
// Left alone, it would grow to 48 MB in each thread over the first thousands of requests.
const QUICK_YOUNG_HEAP_MB = 6;
// Long work gives way to quick requests, and still gets a tenth of a core that another program keeps busy.
const HEAVY_NICENESS = process.platform === "linux" ? 10 : 0;

export type RankLookups = Readonly<Partial<Record<PlatformName, RankLookup>>>;

interface WorkerOptions extends QueueOptions {
  /** The most threads that heavy jobs keep busy between them. */
  readonly threads: number;
  readonly limits: TimeLimits;
  readonly abilities: AbilitiesByPlatform;
  readonly ranks?: RankLookups;
  readonly policy?: UsePolicy;
  /** A module with the exports of thread.ts, to run in its place. */
  readonly threadFile?: URL;
}

/** Answers requests from both lanes. `close` lets quick jobs finish and returns heavy jobs to the queue. */
export async function startWorker(options: WorkerOptions): Promise<Closable> {
  const { backend, log, threads, limits, abilities, ranks = {}, policy, threadFile = THREAD_FILE } = options;
  const quickThreads = Math.max(MIN_QUICK_THREADS, threads);
  const quick = { minThreads: MIN_QUICK_THREADS, maxThreads: quickThreads, youngHeapMb: QUICK_YOUNG_HEAP_MB };
  const quickPool = new ThreadPool(threadFile, quick, log);
  await quickPool.warmUp().catch(async (error) => {
    await quickPool.close();
    throw error;
  });
  const long = { minThreads: 0, maxThreads: threads, niceIncrement: HEAVY_NICENESS };
  const heavyPool = new ThreadPool(threadFile, long, log);

  const outbox = new Outbox(backend);
  const heavy = new HeavyQueue(backend, outbox, policy?.maxWaitingComputations);
  const requests = new RequestQueue(backend);
  const replyTo: LaneParts["replyTo"] = (computed, job) => quickLane.replyTo(computed, job);
  const parts = { store: backend.store, outbox, heavy, requests, limits, abilities, ranks, replyTo, log };
  const quickLane = new QuickLane({ ...parts, pool: quickPool, threads: quickThreads });
  const heavyLane = new HeavyLane({ ...parts, pool: heavyPool, threads });
  const quickJobs = quickThreads * QUICK_JOBS_PER_THREAD + MAX_WAITING;
  const consumers = await Promise.all([
    startConsumer<Request>(options, QUICK_LANE, quickJobs, (job) => quickLane.process(job)),
    startConsumer<HeavyJob>(options, HEAVY_LANE, threads, (job) => heavyLane.process(job)),
  ]);

  const sweeper = startSweeping(options);
  const clock = startAlarmClock({ ...options, ring: (request, run) => quickLane.runStep(request, run) });

  return {
    async close(): Promise<void> {
      const closed = Promise.all([...consumers, sweeper, clock].map((part) => part.close()));
      quickLane.computations.close();
      heavyLane.returnJobs();
      await closed;
      await Promise.all([quickPool.close(), heavyPool.close(), heavy.close(), requests.close(), outbox.close()]);
    },
  };
}

type UnseenInput = Extract<RequestInput, { kind: "step" | "vote" }>;
type SeenInput = Exclude<RequestInput, UnseenInput>;

interface QuickLaneParts extends LaneParts {
  readonly store: Store;
  readonly requests: RequestQueue;
  readonly abilities: AbilitiesByPlatform;
  readonly ranks: RankLookups;
}

/** Every request starts here, and leaves either settled or in the heavy queue. */
class QuickLane {
  readonly computations: Computations;
  private readonly order: RequestOrder;

  constructor(private readonly parts: QuickLaneParts) {
    this.computations = new Computations(parts);
    this.order = new RequestOrder(parts.requests);
  }

  process(job: Job<Request>): Promise<void> {
    const { input } = job.data;
    if (input.kind === "step" || input.kind === "vote") return this.runUnseen(job, input);
    return this.order.runInOrder(job, () => this.runSeen(job, input));
  }

  replyTo(computed: Computed, { request, invocation, language }: HeavyJob): Promise<Reply> {
    return replyToComputed(computed, invocation, this.contextOf(request, wordsFor(language)));
  }

  async runStep(request: Request, run: Invocation): Promise<void> {
    await route(run, this.contextOf(request, wordsFor(await languageFor(this.parts.store, request, request.locale))));
  }

  private async runSeen(job: Job<Request>, input: SeenInput): Promise<void> {
    const { store, outbox, log } = this.parts;
    const request = job.data;
    if (await outbox.isSettled(request)) return;
    let language = languageOfLocale(request.locale);
    try {
      await claimPrivateSettings(store, request);
      language = await languageFor(store, request, request.locale);
      assertRunnable(job);
      const reply = await this.answer(request, input, wordsFor(language));
      if (reply) await outbox.settle(request, reply);
      traceLane(log, request, "quick", reply ? "answered" : "passed");
    } catch (error) {
      traceLane(log, request, "quick", "failed");
      await outbox.settle(request, apologise(log, request.id, language, error));
    }
  }

  /** Nobody waits for a reply to a step or a vote, so a fault in one is left to BullMQ to retry. */
  private async runUnseen(job: Job<Request>, input: UnseenInput): Promise<void> {
    const { store, log } = this.parts;
    await this.order.yieldToEarlierInput(job);
    try {
      assertRunnable(job);
      const polls = new Polls(store, job.data.platform);
      const placed = input.kind === "vote" ? await polls.place(job.data, input) : { request: job.data, ...input };
      if (!placed) return;
      await this.runStep(placed.request, placed.run);
      // A timer's wait is not a delay.
      if (input.kind === "vote" || !input.isTimer) traceLane(log, job.data, "quick", "passed");
    } catch (error) {
      log.error({ requestId: job.id, reason: errorText(error) }, `a ${input.kind} failed`);
      throw error;
    }
  }

  private async answer(request: Request, input: SeenInput, words: Words): Promise<Reply | undefined> {
    if (input.kind === "garbled") return aside(words, input.messageId);
    const context = this.contextOf(request, words);
    let asked: Invocation = { name: "", text: "" };
    try {
      const press = await this.whatIsAsked(input, context);
      if (!press) return aside(words, "queue-button-expired");
      if ("show" in press) return press.show;
      asked = press.run;
      return await route(asked, context);
    } catch (error) {
      if (error instanceof InputError) return refusalReply(words, error, asked);
      throw error;
    }
  }

  private async whatIsAsked(
    input: Exclude<SeenInput, { kind: "garbled" }>,
    context: ActionContext,
  ): Promise<Button["press"] | undefined> {
    if (input.kind === "inline") return { run: invocationOfInlineQuery(input.text) };
    if (input.kind === "button") return (await this.parts.store.buttons.get(input.key))?.press;
    if (input.kind === "form") {
      const press = (await this.parts.store.buttons.get(input.key))?.press;
      return press && "run" in press ? { run: { ...press.run, text: input.text } } : press;
    }
    if (input.kind === "text") return { run: await invocationOfMessage(input.text, context) };
    const { name, text, quoted, options, attachment, mentions } = input;
    return { run: invocationOfCommand({ name, text, quoted, options, attachment, mentions }) };
  }

  private contextOf(request: Request, words: Words): ActionContext {
    const { store, heavy, outbox, requests, abilities, ranks } = this.parts;
    const { platform, user, chat, serverId, botName, guest, isUnseen } = request;
    const { seed, receivedAtMs, sentAtMs, isEdit, address } = request;
    const caller = { platform, user, chat, serverId, botName, guest, isUnseen };
    return {
      words,
      caller,
      can: abilities[platform],
      store,
      requestId: request.id,
      seed,
      receivedAtMs,
      sentAtMs,
      isEdit,
      compute: (invocation, options) => this.computations.run(request, invocation, words, options?.keepsItsTurn),
      // A step has no user.
      rankIn: async (place) => (user.id === "" ? undefined : ranks[platform]?.(user.id, place)),
      cancel: (id) => heavy.cancel(caller, id),
      followUp: {
        post: (post) => outbox.post(request, post),
        schedule: (id, step, delayMs) => requests.addStep(id, step, originOf(request), address, { delayMs }),
        afterCatchUp: (id, step, delayMs = 0) =>
          requests.addStep(id, step, originOf(request), address, { delayMs, awaitsCatchUp: true }),
        wake: (id) => requests.wake(id),
      },
    };
  }
}
