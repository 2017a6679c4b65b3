import { Session } from "node:inspector/promises";
import { setFlagsFromString } from "node:v8";
import type { Gateway } from "../../chat/ports.js";
import type { WebhookServer } from "../../platforms/http/server.js";
import type { Role } from "../cli/arguments.js";
import { checkRole } from "../settings/bot-settings.js";
import type { Monitor } from "./monitor.js";
import { loadPlatforms, type Platform } from "./platforms.js";
import { type Host, openQueue } from "./queue-parts.js";

const LOOK_EVERY_MS = 5_000;
// Of the time since the last look. Polling alone takes up to 0.03.
const IDLE_BELOW = 0.1;
const GROWTH_BYTES = 8 * 2 ** 20;

/** Starts the parts that the role asks for, and resolves when the process is told to stop. */
export async function serve(role: Role, host: Host): Promise<void> {
  const { settings, log, lifecycle } = host;
  checkRole(role, settings);
  limitHeapGrowth();
  const monitor = await openMonitor(host);
  // The embedded database blocks the event loop while it opens, so it goes before any login.
  const queue = await openQueue(host, true);
  monitor?.watchBackend(queue.backend);
  const platforms = await loadPlatforms(host);
  const working = role === "gateway" ? undefined : queue.work().catch(lifecycle.fail);
  // On a full disk the gateways start all the same, to say so.
  if (!queue.backend.writeFault()) await working;
  if (lifecycle.isStopping()) return;
  const intake = role === "worker" ? undefined : queue.openIntake();
  const webhooks = intake && (await openWebhooks(host));
  const gateways = new Map<string, Gateway>();
  const stopped = lifecycle.stopping.then(() => false);

  /** False if the process was told to stop first. */
  async function join({ name, sender, checkToken, createGateway }: Platform): Promise<boolean> {
    const gateway = intake && createGateway(webhooks);
    if (gateway) {
      gateways.set(name, gateway);
      lifecycle.onClose("gateway", () => gateway.stop());
    }
    const proof = intake && gateway ? gateway.start(intake) : checkToken();
    // Only once the token is proved: under a wrong one, waiting answers would be refused and dropped.
    const isProved = await Promise.race([stopped, proof.then(() => true)]);
    if (isProved) await queue.deliver(name, sender);
    if (isProved && gateway) await queue.runGatewayJobs(name, gateway);
    return isProved;
  }

  // Side by side, so that a platform that is slow to start does not keep the other deaf.
  const joined = await Promise.all(platforms.map((platform) => join(platform).catch(lifecycle.fail)));
  await working;
  if (!joined.every(Boolean) || lifecycle.isStopping()) return;
  lifecycle.onClose("backend", await shrinkWhenIdle());
  monitor?.markStarted(gateways);
  const names = platforms.map(({ name }) => name);
  log.info({ role, backend: queue.backend.kind, platforms: names }, "primewitness is ready");
  await lifecycle.stopping;
}

async function openMonitor(host: Host): Promise<Monitor | undefined> {
  const address = host.settings.monitor;
  return address && (await import("./monitor.js")).startMonitor(address, host);
}

async function openWebhooks({ settings, log, lifecycle }: Host): Promise<WebhookServer | undefined> {
  if (!settings.webhooks) return undefined;
  const { startWebhookServer } = await import("../../platforms/http/server.js");
  const server = await startWebhookServer(settings.webhooks, log);
  lifecycle.onClose("gateway", () => server.close());
  log.info({ host: settings.webhooks.listen.host, port: server.port }, "listening for webhooks");
  return server;
}

/** On a machine with much memory, V8 would let garbage grow to four times the live heap. See `npm run bench load`. */
function limitHeapGrowth(): void {
  setFlagsFromString("--heap-growing-percent=50");
}

/**
 * Gives memory back whenever the process has grown and is idle. V8 does so by itself only now and then, since the
 * queue's polling looks like work to it, and meanwhile holds 40 MB for nothing.
 */
async function shrinkWhenIdle(): Promise<() => Promise<void>> {
  let shrunkBytes = await shrink();
  let last = performance.eventLoopUtilization();
  const timer = setInterval(async () => {
    const { utilization } = performance.eventLoopUtilization(last);
    last = performance.eventLoopUtilization();
    if (utilization < IDLE_BELOW && process.memoryUsage.rss() > shrunkBytes + GROWTH_BYTES)
      shrunkBytes = await shrink();
  }, LOOK_EVERY_MS).unref();
  return async () => clearInterval(timer);
}

/** This is the one collection that Node offers which also shrinks the heap. It opens no port. */
async function shrink(): Promise<number> {
  const session = new Session();
  session.connect();
  await session.post("HeapProfiler.collectGarbage");
  setImmediate(() => session.disconnect());
  return process.memoryUsage.rss();
}
