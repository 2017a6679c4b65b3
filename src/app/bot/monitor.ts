import type { Queue } from "bullmq";
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import type { Gateway } from "../../chat/ports.js";
import { type HttpAnswer, type ListenAddress, startHttpServer } from "../../platforms/http/server.js";
import type { Backend } from "../../queue/backends/backend.js";
import { deliveryQueueName, GATEWAY_QUEUES, HEAVY_LANE, QUICK_LANE } from "../../queue/jobs.js";
import { withDeadline } from "../../queue/timers.js";
import { type TraceEvent, traceChannel } from "../../queue/trace.js";
import type { Host } from "./host.js";

const STORE_DEADLINE_MS = 2_000;
const QUEUES = [...GATEWAY_QUEUES, QUICK_LANE, HEAVY_LANE, deliveryQueueName("discord"), deliveryQueueName("telegram")];
const JOB_STATES = ["waiting", "active", "delayed"] as const;
const BUCKET_SECONDS = [0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 120, 300, 900];

interface Monitor {
  watchBackend(backend: Backend): void;
  markStarted(gateways: ReadonlyMap<string, Gateway>): void;
}

/** Serves /healthz, /readyz and /metrics, from the start of the process to its end. */
export async function startMonitor(address: ListenAddress, { log, lifecycle }: Host): Promise<Monitor> {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  const count = createCounting(registry);
  traceChannel.subscribe(count);
  const depths = new Gauge({
    name: "primewitness_queue_jobs",
    help: "Jobs in the shared queues. Absent while the backend is away.",
    labelNames: ["queue", "state"],
    registers: [registry],
  });
  let queues: Queue[] = [];
  let backend: Backend | undefined;
  let gateways: ReadonlyMap<string, Gateway> | undefined;

  /** Queue depths are those of the whole backend. All else counts this process alone. */
  async function readMetrics(): Promise<HttpAnswer> {
    const reachable = backend?.isReachable() ? queues : [];
    const counting = reachable.map(async (queue) => [queue.name, await queue.getJobCounts(...JOB_STATES)] as const);
    const counts = await withDeadline(Promise.all(counting), STORE_DEADLINE_MS).catch(() => []);
    depths.reset();
    for (const [queue, jobs] of counts) for (const state of JOB_STATES) depths.set({ queue, state }, jobs[state] ?? 0);
    return { status: 200, content: { type: registry.contentType, text: await registry.metrics() } };
  }

  async function whyNotReady(): Promise<string[]> {
    if (lifecycle.isStopping()) return ["stopping"];
    // A real write, since a server can be connected and yet silent, or full.
    const write =
      gateways && backend?.isReachable() && withDeadline(backend.store.probes.set("", {}), STORE_DEADLINE_MS);
    const isAnswering = write && (await write.then(() => true).catch(() => false));
    const fault = backend?.writeFault();
    const cause = backend?.kind === "redis" ? "redis refuses writes" : "the disk is full or failing";
    if (fault) return [`${cause} (${fault}): cannot store anything`];
    if (!backend || !gateways) return ["starting"];
    const away = [...gateways].filter(([, gateway]) => gateway.isConnected?.() === false).map(([name]) => name);
    if (!isAnswering) away.push(backend.kind);
    return away.map((name) => `${name} is away`);
  }

  const server = await startHttpServer(address, log, async ({ method, route }) => {
    if (method !== "GET" && method !== "HEAD") return { status: 405 };
    if (route === "healthz") return say(200, "ok");
    if (route === "metrics") return readMetrics();
    if (route !== "readyz") return { status: 404 };
    const reasons = await whyNotReady();
    return reasons.length === 0 ? say(200, "ready") : say(503, reasons.join("\n"));
  });
  lifecycle.onClose("intake", async () => {
    traceChannel.unsubscribe(count);
    await Promise.all(queues.splice(0).map((queue) => queue.close()));
  });
  lifecycle.onClose("backend", () => server.close());
  log.info({ host: address.host, port: server.port }, "serving health and metrics");

  return {
    watchBackend(opened): void {
      backend = opened;
      queues = QUEUES.map((name) => opened.openQueue(name));
    },
    markStarted(started): void {
      gateways = started;
    },
  };
}

function say(status: number, line: string): HttpAnswer {
  return { status, content: { type: "text/plain; charset=utf-8", text: `${line}\n` } };
}

function createCounting(registry: Registry): (event: unknown) => void {
  const registers = [registry];
  const intake = new Counter({
    name: "primewitness_intake_total",
    help: "Requests that arrived.",
    labelNames: ["platform", "outcome"],
    registers,
  });
  const lanes = new Histogram({
    name: "primewitness_request_seconds",
    help: "Time from a request's arrival until it left a lane.",
    labelNames: ["lane", "outcome"],
    buckets: BUCKET_SECONDS,
    registers,
  });
  const deliveries = new Counter({
    name: "primewitness_deliveries_total",
    help: "Attempts to send an answer.",
    labelNames: ["platform", "outcome"],
    registers,
  });
  return (message) => {
    const event = message as TraceEvent;
    const { platform, outcome } = event;
    if (event.step === "lane") lanes.observe({ lane: event.lane, outcome }, event.seconds);
    else (event.step === "intake" ? intake : deliveries).inc({ platform, outcome });
  };
}
