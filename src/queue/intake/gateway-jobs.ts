import type { Job } from "bullmq";
import type { PlatformName } from "../../chat/caller.js";
import { cleanText } from "../../input/guard.js";
import type { Backend } from "../backends/backend.js";
import { type Consumer, postpone, startConsumer } from "../consumer.js";
import { gatewayQueueName } from "../jobs.js";
import type { Gateway, Log } from "../ports.js";
import type { Request } from "../request.js";
import { RequestQueue } from "./request-queue.js";

// They only wait for the network, and games that wait together share one catch-up.
const JOBS_AT_ONCE = 64;
const AFTER_STOP_MS = 1_000;

/** Does for waiting requests what only a running gateway can: downloads a file, or catches up with its platform. */
export async function startGatewayJobs(
  backend: Backend,
  log: Log,
  platform: PlatformName,
  gateway: Gateway,
): Promise<Consumer> {
  const requests = new RequestQueue(backend);

  async function prepared(job: Job<Request>): Promise<Request> {
    const { file, ...request } = job.data;
    const { input } = request;
    if (input.kind === "step") {
      await gateway.catchUp?.().catch(() => postpone(job, Date.now() + AFTER_STOP_MS));
      return { ...request, input: { ...input, awaitsCatchUp: undefined }, receivedAtMs: Date.now() };
    }
    if (input.kind !== "command" || !file || !gateway.download) return request;
    const read = await gateway.download(file);
    return { ...request, input: { ...input, attachment: "text" in read ? { text: cleanText(read.text) } : read } };
  }

  const consumer = await startConsumer<Request>(
    { backend, log },
    gatewayQueueName(platform),
    JOBS_AT_ONCE,
    async (job) => {
      await requests.add(await prepared(job));
    },
  );
  return { close: () => consumer.close().then(() => requests.close()) };
}
