import { type HttpAnswer, type ListenAddress, startHttpServer } from "../../platforms/http/server.js";
import type { Backend } from "../../queue/backends/backend.js";
import type { Gateway } from "../../queue/ports.js";
import { withDeadline } from "../../queue/timers.js";
import type { Host } from "../bot/queue-parts.js";
import { createMetrics } from "./metrics.js";

const STORE_DEADLINE_MS = 2_000;

export interface Monitor {
  watchBackend(backend: Backend): void;
  markStarted(gateways: ReadonlyMap<string, Gateway>): void;
}

/** Serves /healthz, /readyz and /metrics, from the start of the process to its end. */
export async function startMonitor(address: ListenAddress, { log, lifecycle }: Host): Promise<Monitor> {
  const metrics = createMetrics();
  let backend: Backend | undefined;
  let gateways: ReadonlyMap<string, Gateway> | undefined;

  async function whyNotReady(): Promise<string[]> {
    if (lifecycle.isStopping()) return ["stopping"];
    const isAnswering = backend && gateways && (await answers(backend));
    const fault = backend?.writeFault();
    if (fault)
      return [
        `${backend?.kind === "redis" ? "redis refuses writes" : "the disk is full or failing"} (${fault}): cannot store anything`,
      ];
    if (!backend || !gateways) return ["starting"];
    const away = [...gateways].filter(([, gateway]) => gateway.isConnected?.() === false).map(([name]) => name);
    if (!isAnswering) away.push(backend.kind);
    return away.map((name) => `${name} is away`);
  }

  const server = await startHttpServer(address, log, async ({ method, route }) => {
    if (method !== "GET" && method !== "HEAD") return { status: 405 };
    if (route === "healthz") return say(200, "ok");
    if (route === "metrics") return { status: 200, content: await metrics.read() };
    if (route !== "readyz") return { status: 404 };
    const reasons = await whyNotReady();
    return reasons.length === 0 ? say(200, "ready") : say(503, reasons.join("\n"));
  });
  lifecycle.onClose("intake", () => metrics.close());
  lifecycle.onClose("backend", () => server.close());
  log.info({ host: address.host, port: server.port }, "serving health and metrics");

  return {
    watchBackend(opened): void {
      backend = opened;
      metrics.watchQueues(opened);
    },
    markStarted(started): void {
      gateways = started;
    },
  };
}

/** A real write, since a server can be connected and yet silent, or full. */
async function answers(backend: Backend): Promise<boolean> {
  if (!backend.isReachable()) return false;
  return withDeadline(backend.store.probes.set("", {}), STORE_DEADLINE_MS).then(
    () => true,
    () => false,
  );
}

function say(status: number, line: string): HttpAnswer {
  return { status, content: { type: "text/plain; charset=utf-8", text: `${line}\n` } };
}
