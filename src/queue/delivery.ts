import type { PlatformName } from "../chat/caller.js";
import type { Backend } from "./backend.js";
import { startConsumer } from "./consumer.js";
import { withDeadline } from "./deadline.js";
import { type DeliveryJob, deliveryQueueName } from "./delivery-job.js";

import { Dispatcher } from "./dispatcher.js";
import { errorText } from "./error-text.js";
import type { Log, Sender } from "./ports.js";
import { sendingFromShelf } from "./shelf.js";
import { Steps } from "./steps.js";

const SENDS_AT_ONCE = 64;
const REMOVE_DEADLINE_MS = 2_000;

export interface DeliveryOptions {
  readonly backend: Backend;
  readonly log: Log;
  readonly platform: PlatformName;
  readonly sender: Sender;
  /** For the terminal: takes the replies to requests whose `address.session` is this, and no others. */
  readonly session?: string;
}

/** Sends one platform's replies. Any number of processes may do so at once. */
export async function startDelivery(options: DeliveryOptions): Promise<{ close(): Promise<void> }> {
  const { backend, log, platform, session } = options;
  const sender = sendingFromShelf(backend.shelf, options.sender);
  const name = deliveryQueueName(platform, session);
  const isTemporary = name !== deliveryQueueName(platform);
  if (isTemporary) {
    await backend.store.closedQueues.delete(name);
    await backend.store.terminalQueues.add("", name, { atMs: Date.now() });
  }

  const queue = backend.openQueue<DeliveryJob>(name);
  await queue.waitUntilReady();
  const steps = new Steps(backend);
  const dispatcher = new Dispatcher({ queue, store: backend.store, log, platform, sender, steps });
  const consumer = await startConsumer<DeliveryJob>(options, name, SENDS_AT_ONCE, (job) => dispatcher.process(job));

  const removeQueue = async (): Promise<void> => {
    await backend.store.closedQueues.set(name, {});
    await queue.obliterate({ force: true });
    await backend.store.terminalQueues.deleteFields("", [name]);
  };
  return {
    async close(): Promise<void> {
      await consumer.close();
      if (isTemporary) {
        await withDeadline(removeQueue(), REMOVE_DEADLINE_MS).catch((error) =>
          log.warn({ reason: errorText(error) }, "could not remove the terminal's queue"),
        );
      }
      await Promise.all([queue.close(), steps.close()]);
    },
  };
}
