import type { Job } from "bullmq";
import type { AbilitiesByPlatform } from "../../chat/caller.js";
import type { ActionContext, Computed } from "../../chat/command.js";
import type { Log } from "../../chat/ports.js";
import type { Request, RequestInput } from "../../chat/request.js";
import { claimPrivateSettings, languageFor } from "../../chat/settings.js";
import { refusalReply } from "../../features/execute.js";
import { invocationOfInlineQuery, invocationOfMessage, replyToComputed, route } from "../../features/router.js";
import { InputError } from "../../input/input-error.js";
import { languageOfLocale } from "../../reply/language.js";
import type { Button, Reply } from "../../reply/reply.js";
import { type Words, wordsFor } from "../../reply/words.js";
import { aside } from "../../reply/writer.js";
import type { Store } from "../../store/store.js";
import { assertRunnable } from "../consumer.js";
import type { Outbox } from "../delivery/outbox.js";
import { Polls } from "../delivery/polls.js";
import { errorText } from "../error-text.js";
import type { RequestOrder } from "../intake/request-order.js";
import type { RequestQueue } from "../intake/request-queue.js";
import { type HeavyJob, originOf } from "../jobs.js";
import { apologise, traceLane } from "../trace.js";
import type { Computations } from "./computations.js";
import type { HeavyQueue } from "./heavy-lane.js";

type UnseenInput = Extract<RequestInput, { kind: "step" | "vote" }>;
type SeenInput = Exclude<RequestInput, UnseenInput>;

interface QuickLaneParts {
  readonly store: Store;
  readonly outbox: Outbox;
  readonly heavy: HeavyQueue;
  readonly requests: RequestQueue;
  readonly order: RequestOrder;
  readonly computations: Computations;
  readonly abilities: AbilitiesByPlatform;
  readonly log: Log;
}

/** Every request starts here, and leaves either settled or in the heavy queue. */
export class QuickLane {
  constructor(private readonly parts: QuickLaneParts) {}

  process(job: Job<Request>): Promise<void> {
    const { input } = job.data;
    if (input.kind === "step" || input.kind === "vote") return this.runUnseen(job, input);
    return this.parts.order.runInOrder(job, () => this.runSeen(job, input));
  }

  replyTo(computed: Computed, { request, invocation, language }: HeavyJob): Promise<Reply> {
    return replyToComputed(computed, invocation, this.contextOf(request, wordsFor(language)));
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
    const { store, order, log } = this.parts;
    await order.yieldToEarlierInput(job);
    try {
      assertRunnable(job);
      const polls = new Polls(store, job.data.platform);
      const placed = input.kind === "vote" ? await polls.place(job.data, input) : { request: job.data, ...input };
      if (!placed) return;
      const { request, run } = placed;
      await route(run, this.contextOf(request, wordsFor(await languageFor(store, request, request.locale))));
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
    const press = await this.whatIsAsked(input, context);
    if (!press) return aside(words, "queue-button-expired");
    if ("show" in press) return press.show;
    try {
      return await route(press.run, context);
    } catch (error) {
      if (error instanceof InputError) return refusalReply(words, error, press.run);
      throw error;
    }
  }

  private async whatIsAsked(
    input: Exclude<SeenInput, { kind: "garbled" }>,
    context: ActionContext,
  ): Promise<Button["press"] | undefined> {
    if (input.kind === "inline") return { run: invocationOfInlineQuery(input.text) };
    if (input.kind === "button") return (await this.parts.store.buttons.get(input.key))?.press;
    if (input.kind === "text") return { run: await invocationOfMessage(input.text, context) };
    const { name, text, quoted, options, attachment } = input;
    return { run: { name, text, quoted, options, attachment } };
  }

  private contextOf(request: Request, words: Words): ActionContext {
    const { store, heavy, outbox, requests, computations, abilities } = this.parts;
    const { platform, user, chat, serverId, botName, guest, seed, receivedAtMs, sentAtMs, address } = request;
    const caller = { platform, user, chat, serverId, botName, guest };
    return {
      words,
      caller,
      can: abilities[platform],
      store,
      requestId: request.id,
      seed,
      receivedAtMs,
      sentAtMs,
      compute: (invocation) => computations.run(request, invocation, words),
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
