import { randomUUID } from "node:crypto";
import { hostname, userInfo } from "node:os";
import { StartupError } from "../../chat/ports.js";
import { TerminalChat } from "../../platforms/terminal/chat.js";
import { createConsole } from "../../platforms/terminal/console.js";
import { print } from "../../platforms/terminal/text-io.js";
import type { Language } from "../../reply/language.js";
import type { Words } from "../../reply/words.js";
import { allowOnly, EXIT, type ExitStatus, type Flags } from "../cli/arguments.js";
import { createLog, scrubText, sendConsoleToLog } from "../log.js";
import { botSettings, secretsOf } from "../settings/bot-settings.js";
import { type Environment, readChecked } from "../settings/reader.js";
import { runAndShutDown } from "./lifecycle.js";
import { type Host, openQueue } from "./queue-parts.js";
import { serve } from "./serve.js";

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
