import { randomUUID } from "node:crypto";
import { Session } from "node:inspector/promises";
import { hostname, userInfo } from "node:os";
import { setFlagsFromString } from "node:v8";
import { type Gateway, StartupError } from "../../chat/ports.js";
import { loadCommands } from "../../features/list.js";
import type { GatewayOptions } from "../../platforms/adapter.js";
import type { WebhookServer } from "../../platforms/http/server.js";
import { ADAPTERS } from "../../platforms/list.js";
import { TerminalChat } from "../../platforms/terminal/chat.js";
import { createConsole } from "../../platforms/terminal/console.js";
import { print } from "../../platforms/terminal/text-io.js";
import type { Language } from "../../reply/language.js";
import type { Words } from "../../reply/words.js";
import { allowOnly, EXIT, type ExitStatus, type Flags, type Role } from "../cli/arguments.js";
import { createLog, scrubText, sendConsoleToLog } from "../log.js";
import { botSettings, checkRole, secretsOf } from "../settings/bot-settings.js";
import { type Environment, readChecked } from "../settings/reader.js";
import { type Host, openQueue, runAndShutDown } from "./host.js";

const FLAGS = { serve: ["lang", "role"], chat: ["lang", "out"], start: ["lang", "role", "out"] } as const;

/** The commands that use the queue. */
export async function runBot(
  name: keyof typeof FLAGS,
  flags: Flags,
  environment: Environment,
  words: Words,
): Promise<ExitStatus> {
  allowOnly(FLAGS[name], flags);
  const settings = readChecked(environment, botSettings);
  const isChat = name === "chat" || (name === "start" && !(settings.discord || settings.telegram || flags.role));
  if (isChat && name === "start") await print(process.stderr, words.plain("cli-no-token"));

  const secrets = secretsOf(settings);
  const log = createLog(settings.logLevel ?? (isChat ? "warn" : "info"), secrets);
  sendConsoleToLog(log);
  try {
    return await runAndShutDown(log, (lifecycle) =>
      isChat
        ? chat(flags, words.language, { settings, log, lifecycle })
        : serve(flags.role ?? "all", { settings, log, lifecycle }),
    );
  } catch (error) {
    if (!(error instanceof StartupError)) throw error;
    await print(process.stderr, scrubText(error.wordedIn(words), secrets));
    return EXIT.fault;
  }
}

/** The whole bot for one terminal, until its input ends. */
export async function chat(flags: Flags, language: Language, host: Host): Promise<void> {
  const session = randomUUID();
  const name = userName();
  const id = `${name}@${hostname()}`;
  const terminal = new TerminalChat({
    console: createConsole(process),
    session,
    language,
    filesFolder: flags.out,
    caller: {
      user: { id, name, isAdmin: true },
      // A chat's stored language wins over its user's, so --lang needs a chat that has none.
      // Each terminal is a topic of its own, so that a quiz left unfinished in one does not block the next.
      chat: { id: flags.lang ? session : id, kind: "private", topic: session },
    },
  });
  void host.lifecycle.stopping.then(() => terminal.leave());

  const queue = await openQueue(host);
  await queue.work();
  await queue.deliver("terminal", terminal, session);
  await terminal.run(queue.openIntake());
}

function userName(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run under an id that has no name.
    return "user";
  }
}

const LOOK_EVERY_MS = 5_000;
// Of the time since the last look. Polling alone takes up to 0.03.
const IDLE_BELOW = 0.1;
const GROWTH_BYTES = 8 * 2 ** 20;

/** Starts the parts that the role asks for, and resolves when the process is told to stop. */
export async function serve(role: Role, host: Host): Promise<void> {
  const { settings, log, lifecycle } = host;
  checkRole(role, settings);
  // On a machine with much memory, V8 would let garbage grow to four times the live heap. See `npm run bench load`.
  setFlagsFromString("--heap-growing-percent=50");
  const monitor = settings.monitor && (await (await import("./monitor.js")).startMonitor(settings.monitor, host));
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

  /** False if the process was told to stop first. */
  async function join({ name, adapter, options }: Platform): Promise<boolean> {
    const webhook = webhooks?.webhook(name);
    const gateway =
      intake && (webhook ? adapter.createWebhookGateway(options, webhook) : adapter.createGateway(options));
    if (gateway) {
      gateways.set(name, gateway);
      lifecycle.onClose("gateway", () => gateway.stop());
    }
    const proof = intake && gateway ? queue.startGateway(name, gateway, intake) : adapter.checkAccount(options);
    // Only once the token is proved: under a wrong one, waiting answers would be refused and dropped.
    const isProved = await lifecycle.beforeStop(proof);
    if (isProved) await queue.deliver(name, adapter.createSender(options));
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

async function openWebhooks({ settings, log, lifecycle }: Host): Promise<WebhookServer | undefined> {
  if (!settings.webhooks) return undefined;
  const { startWebhookServer } = await import("../../platforms/http/server.js");
  const server = await startWebhookServer(settings.webhooks, log);
  lifecycle.onClose("gateway", () => server.close());
  log.info({ host: settings.webhooks.listen.host, port: server.port }, "listening for webhooks");
  return server;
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

interface Platform {
  readonly name: keyof typeof ADAPTERS;
  readonly adapter: Awaited<ReturnType<(typeof ADAPTERS)[Platform["name"]]>>;
  readonly options: GatewayOptions;
}

/** The platforms that have a token. */
async function loadPlatforms({ settings, log, lifecycle }: Host): Promise<Platform[]> {
  const { clearsWebhook } = settings;
  const common = { commands: await loadCommands(), log, clearsWebhook, onFatal: lifecycle.fail };
  const platforms: Platform[] = [];
  for (const name of ["discord", "telegram"] as const) {
    const connection = settings[name];
    if (connection) platforms.push({ name, adapter: await ADAPTERS[name](), options: { ...connection, ...common } });
  }
  return platforms;
}
