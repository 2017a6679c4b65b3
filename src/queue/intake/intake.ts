import type { Job } from "bullmq";
import type { PlatformName } from "../../chat/caller.js";
import type { Intake, Refusal } from "../../chat/ports.js";
import type { IncomingRequest, Request, RequestInput } from "../../chat/request.js";
import { languageFor, moveChatRecords } from "../../chat/settings.js";
import { freshSeed } from "../../engine/random.js";
import { errorReply } from "../../features/execute.js";
import { cleanText, refusalOfLine } from "../../input/guard.js";
import { languageOfLocale } from "../../reply/language.js";
import { type Words, wordsFor } from "../../reply/words.js";
import { notice } from "../../reply/writer.js";
import { UnreadableRowError } from "../../store/storage.js";
import { recordsOf } from "../../store/store.js";
import type { Closable, QueueOptions } from "../backends/backend.js";
import { Outbox } from "../delivery/outbox.js";
import { Polls } from "../delivery/polls.js";
import { LineDeadline, withDeadline } from "../timers.js";
import { apologise, errorText, trace } from "../trace.js";
import { DEFAULT_USE_POLICY, FairUse, type UsePolicy } from "./fair-use.js";
import type { Presence } from "./presence.js";
import { RequestQueue, takePlaceInOrder } from "./request-queue.js";
import { TurnedAway } from "./turned-away.js";

// A refusal has to fit in the 3 s that Discord allows for a first response.
const LANGUAGE_DEADLINE_MS = 500;
const BACKEND_DEADLINE_MS = 3_000;
// In a crowd each call stands behind hundreds, and a backend that is working through them is not away.
const CROWD_DEADLINE_MS = 20_000;
// Longer than Discord waits for an acknowledgement.
const HOLD_MS = 5_000;

interface IntakeOptions extends QueueOptions {
  readonly policy?: UsePolicy;
  /** Of the platforms whose outages are noted. */
  readonly presences?: ReadonlyMap<PlatformName, Presence>;
}

export function createIntake(options: IntakeOptions): Intake & Closable {
  const { backend, log, policy = DEFAULT_USE_POLICY, presences } = options;
  const requests = new RequestQueue(backend);
  const outbox = new Outbox(backend);
  const fairUse = new FairUse(backend, requests.quickLane, policy);
  const turnedAway = new TurnedAway(backend);
  const deadline = new LineDeadline(BACKEND_DEADLINE_MS, CROWD_DEADLINE_MS);

  const wordsOf = async (request: IncomingRequest): Promise<Words> => {
    const ownLanguage = languageOfLocale(request.locale);
    if (!backend.isReachable()) return wordsFor(ownLanguage);
    const language = withDeadline(languageFor(backend.store, request, request.locale), LANGUAGE_DEADLINE_MS);
    return wordsFor(await language.catch(() => ownLanguage));
  };
  const tryAgain = async (request: IncomingRequest, cause?: string): Promise<Refusal> => {
    const reason = cause ?? backend.writeFault() ?? "Redis is away";
    log.warn({ requestId: request.id, reason }, "could not queue a request");
    if (!presences?.has(request.platform)) turnedAway.note(request);
    const messageId = backend.writeFault() ? "queue-cannot-store" : "queue-try-again";
    return { ...notice(await wordsOf(request), messageId), isQueueAway: true };
  };

  const refusalByPolicy = async (request: IncomingRequest): Promise<Refusal | undefined> => {
    try {
      const reason = await deadline.wait(fairUse.reasonToRefuse(request));
      if (!reason) return undefined;
      return { ...notice(await wordsOf(request), reason.id, reason.args), isRepeat: reason.isRepeat };
    } catch (error) {
      if (error instanceof UnreadableRowError)
        return apologise(log, request.id, languageOfLocale(request.locale), error);
      return tryAgain(request, errorText(error));
    }
  };

  const check = async (request: IncomingRequest): Promise<Refusal | undefined> => {
    const refusal = backend.isReachable() ? await refusalByPolicy(request) : undefined;
    if (refusal) return refusal;
    const mistake = typedTexts(request.input).map(refusalOfLine).find(Boolean);
    if (mistake) return errorReply(await wordsOf(request), mistake);
    return backend.isReachable() ? undefined : tryAgain(request);
  };

  const add = async (request: IncomingRequest, delayMs = 0): Promise<{ job?: Job; refusal?: Refusal }> => {
    // A job added now would land when the store is back, long after the user was told to try again.
    if (!backend.isReachable()) return { refusal: await tryAgain(request) };
    try {
      const payload = toPayload(request);
      const presence = presences?.get(request.platform);
      await deadline.wait(presence ? presence.noteServing() : turnedAway.store());
      const after = await deadline.wait(takePlaceInOrder(backend.store, request));
      // A vote takes no place, and so has not asked the backend yet.
      if (request.input.kind !== "vote") deadline.noteAnswer();
      const job = await deadline.wait(requests.add({ ...payload, after }, delayMs));
      deadline.noteAnswer();
      return { job };
    } catch (error) {
      return { refusal: await tryAgain(request, errorText(error)) };
    }
  };

  /** For what can be done without: nothing if the backend is away, slow or refuses. */
  const ifPossible = async <T>(work: () => Promise<T> | undefined): Promise<T | undefined> =>
    backend.isReachable()
      ? withDeadline(Promise.resolve(work()), BACKEND_DEADLINE_MS).catch(() => undefined)
      : undefined;

  const traceIntake = ({ id: requestId, platform }: IncomingRequest, refusal?: Refusal): Refusal | undefined => {
    trace(log, { requestId, platform, step: "intake", outcome: refusal ? "refused" : "queued" });
    return refusal;
  };

  return {
    admit: (request) => check(request).then((refusal) => refusal && traceIntake(request, refusal)),

    submit: async (request) => traceIntake(request, (await add(request)).refusal),

    refuse: async (request, refusal) =>
      (await ifPossible(() => outbox.refuse(request, refusal).then(() => true))) ?? false,

    async hold(request) {
      const { job, refusal } = await add(request, HOLD_MS);
      traceIntake(request, refusal);
      return { refusal, release: () => ifPossible(() => job?.promote()), drop: () => ifPossible(() => job?.remove()) };
    },

    recall: (table, id) => ifPossible(() => recordsOf(backend.store, table).get(id)),

    remember: (table, id, row) => ifPossible(() => recordsOf(backend.store, table).set(id, row)),

    notePoll: (platform, pollId, text) => ifPossible(() => new Polls(backend.store, platform).recognise(pollId, text)),

    async moveChat(platform, fromId, toId) {
      if (!backend.isReachable()) return false;
      return withDeadline(moveChatRecords(backend.store, platform, fromId, toId), BACKEND_DEADLINE_MS).then(
        () => true,
        (error) => {
          log.warn({ platform, reason: errorText(error) }, "could not move a chat's records");
          return error instanceof UnreadableRowError;
        },
      );
    },

    close: async () => void (await Promise.all([requests.close(), outbox.close(), turnedAway.close()])),
  };
}

function typedTexts(input: RequestInput): string[] {
  if (input.kind === "command") return [input.text, input.quoted ?? "", ...Object.values(input.options ?? {})];
  return "text" in input ? [input.text] : [];
}

function toPayload({ address, ...request }: IncomingRequest): Request {
  // Every string, since a display name can break the embedded database as well as a command can.
  // JSON writes all that is unsafe as a \u escape, and most requests have none.
  const json = JSON.stringify(request);
  const cleaned = json.includes("\\u")
    ? JSON.parse(json, (_, value) => (typeof value === "string" ? cleanText(value) : value))
    : request;
  const receivedAtMs = Date.now();
  // The platform's clock may be ahead of this machine's.
  const sentAtMs = request.sentAtMs && Math.min(request.sentAtMs, receivedAtMs);
  return { ...cleaned, address, v: 1, seed: freshSeed(), receivedAtMs, sentAtMs };
}
