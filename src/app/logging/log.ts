import { format } from "node:util";
import { type DestinationStream, destination, pino, stdSerializers, stdTimeFunctions } from "pino";
import type { Log } from "../../queue/ports.js";
import type { LogLevel } from "../settings/bot-settings.js";
import { scrubLine } from "./scrub.js";

/** JSON lines on stderr. Each finished line is scrubbed, so it does not matter where in an object a secret hides. */
export function createLog(
  level: LogLevel,
  secrets: readonly string[],
  output: DestinationStream = batching(standardError()),
): Log {
  return pino(
    {
      level,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: stdSerializers.err, error: stdSerializers.err },
      hooks: { streamWrite: (line) => scrubLine(line, secrets) },
    },
    output,
  );
}

/** It may be a file on a full disk. The lines then wait, and go out with the first that can. */
function standardError(): DestinationStream {
  return destination({ dest: 2, sync: true }).on("error", () => {});
}

/** Nearly all lines are the steps of requests. Those of one turn of the event loop go out in one write. */
function batching(output: DestinationStream): DestinationStream {
  let waiting = "";
  const flush = (): void => {
    if (waiting !== "") output.write(waiting);
    waiting = "";
  };
  process.once("exit", flush);
  return {
    write(line): void {
      if (waiting === "") setImmediate(flush);
      waiting += line;
      if (!line.includes('"step":')) flush();
    },
  };
}

/** Libraries print warnings and whole error objects to the console, which would bypass the scrubbing. */
export function sendConsoleToLog(log: Log): void {
  const levels = { debug: "debug", log: "info", info: "info", warn: "warn", error: "error" } as const;
  for (const method of Object.keys(levels) as (keyof typeof levels)[]) {
    console[method] = (...parts: unknown[]): void => log[levels[method]]({ source: "console" }, format(...parts));
  }
}
