import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import getRawBody from "raw-body";
import { type Log, StartupError } from "../../chat/ports.js";
import { errorText } from "../../queue/trace.js";

const ROUTES = ["discord", "telegram"] as const;

// Far above any update or interaction.
const MAX_BODY_BYTES = 2 ** 20;
const TIMEOUTS = {
  headersTimeout: 10_000,
  requestTimeout: 10_000,
  connectionsCheckingInterval: 2_000,
  // Longer than a proxy keeps an idle connection, so that none is closed just as the proxy sends on it.
  keepAliveTimeout: 130_000,
};
const CLOSE_GRACE_MS = 5_000;

export interface ListenAddress {
  /** The setting that gave it, to be named if the port is taken. */
  readonly setting: string;
  readonly host: string;
  readonly port: number;
}

export interface HttpCall {
  readonly method: string;
  /** The last part of the path, since a proxy may keep or strip a prefix. */
  readonly route: string;
  header(name: string): string;
  /** Nothing is read until this is called. A body over the cap ends the call with 413. */
  body(): Promise<Buffer>;
}

export interface HttpAnswer {
  readonly status: number;
  readonly content?: { readonly type: string; readonly text: string };
}

type HttpHandler = (call: HttpCall) => Promise<HttpAnswer>;

interface HttpServer {
  readonly port: number;
  /** Takes no new call, and gives those in hand a few seconds. */
  close(): Promise<void>;
}

/** Ends a call with this status. */
export class HttpRefusal extends Error {
  constructor(readonly status: number) {
    super(`HTTP ${status}`);
  }
}

/** Plain HTTP: TLS is the job of a proxy in front. */
export async function startHttpServer(address: ListenAddress, log: Log, handle: HttpHandler): Promise<HttpServer> {
  const server = createServer(TIMEOUTS, async (request, response) => {
    const { status, content } = await handle(toCall(request)).catch((error: unknown): HttpAnswer => {
      if (error instanceof HttpRefusal) return { status: error.status };
      log.error({ reason: errorText(error) }, "could not answer an HTTP call");
      return { status: 500 };
    });
    // A connection that stayed open would have to read the rest of a refused body.
    if (status >= 400 || !server.listening) response.setHeader("connection", "close");
    response.writeHead(status, content && { "content-type": content.type }).end(content?.text);
  });
  const { setting: name, host, port } = address;
  await once(server.listen(port, host), "listening").catch((error: NodeJS.ErrnoException) => {
    const reason = error.code ?? error.message;
    throw new StartupError("startup-cannot-listen", { name, address: `${host}:${port}`, reason });
  });
  server.on("error", (error) => log.warn({ reason: errorText(error) }, "could not accept a connection"));
  return {
    port: (server.address() as { port: number }).port,
    async close(): Promise<void> {
      const timer = setTimeout(() => server.closeAllConnections(), CLOSE_GRACE_MS);
      await once(server.close(), "close");
      clearTimeout(timer);
    },
  };
}

/** The body as a JSON object. Anything else ends the call with 400. */
export function parseObject(body: Buffer): object {
  try {
    const value: unknown = JSON.parse(body.toString());
    if (typeof value === "object" && value !== null) return value;
  } catch {
    // The parser's message would quote the body.
  }
  throw new HttpRefusal(400);
}

function toCall(request: IncomingMessage): HttpCall {
  return {
    method: request.method ?? "",
    route: request.url?.split("?")[0]?.split("/").at(-1) ?? "",
    header: (name) => String(request.headers[name] ?? ""),
    body: () =>
      getRawBody(request, { length: request.headers["content-length"], limit: MAX_BODY_BYTES }).catch((error) => {
        throw new HttpRefusal(error.status === 413 ? 413 : 400);
      }),
  };
}

type Route = (typeof ROUTES)[number];

/** One platform's place on the webhook server. */
export interface Webhook {
  /** Where the platform is told to send its events. */
  readonly url: string;
  /** With no handler the answer is 503, which a proxy or the platform may try again elsewhere. */
  handleWith(handler: HttpHandler | undefined): void;
}

export interface WebhookSettings {
  /** The public address that leads to `listen`. */
  readonly url: string;
  readonly listen: ListenAddress;
}

export interface WebhookServer extends HttpServer {
  webhook(route: Route): Webhook;
}

export async function startWebhookServer(settings: WebhookSettings, log: Log): Promise<WebhookServer> {
  const handlers = new Map<string, HttpHandler | undefined>();
  const server = await startHttpServer(settings.listen, log, async (call) => {
    if (!ROUTES.some((route) => route === call.route)) return { status: 404 };
    if (call.method !== "POST") return { status: 405 };
    return handlers.get(call.route)?.(call) ?? { status: 503 };
  });
  return {
    ...server,
    webhook: (route) => ({
      url: webhookUrl(settings, route),
      handleWith: (handler) => void handlers.set(route, handler),
    }),
  };
}

export function webhookUrl({ url }: WebhookSettings, route: Route): string {
  return `${url}/${route}`;
}
