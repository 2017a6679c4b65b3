import { clearLine, createInterface, cursorTo } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { print, readLines } from "./text-io.js";

interface Streams {
  readonly stdin: Readable & { readonly isTTY?: boolean };
  readonly stdout: Writable;
  readonly stderr: Writable & { readonly isTTY?: boolean };
}

/** Where the chat reads and writes: a person's terminal, or pipes. */
export interface Console {
  readonly isInteractive: boolean;
  lines(onInterrupt: () => void): AsyncIterable<string>;
  /** Replies go to stdout. Resolves to false once nobody reads them. */
  reply(text: string): Promise<boolean>;
  /** Everything else goes to stderr. */
  note(text: string): Promise<void>;
}

export function createConsole(streams: Streams): Console {
  if (streams.stdin.isTTY && streams.stderr.isTTY) return interactiveConsole(streams);
  return {
    isInteractive: false,
    lines: () => readLines(streams.stdin),
    reply: (text) => print(streams.stdout, text),
    note: async (text) => void (await print(streams.stderr, text)),
  };
}

function interactiveConsole({ stdin, stdout, stderr }: Streams): Console {
  let redrawPrompt: (() => void) | undefined;
  // An answer can arrive while the next line is being typed.
  const abovePrompt = async (stream: Writable, text: string): Promise<boolean> => {
    cursorTo(stderr, 0);
    clearLine(stderr, 0);
    const isHeard = await print(stream, text);
    redrawPrompt?.();
    return isHeard;
  };
  return {
    isInteractive: true,
    async *lines(onInterrupt): AsyncGenerator<string> {
      const editor = createInterface({ input: stdin, output: stderr, prompt: "> " });
      redrawPrompt = () => editor.prompt(true);
      editor.on("SIGINT", onInterrupt).on("close", () => {
        redrawPrompt = undefined;
        stderr.write("\n");
      });
      redrawPrompt();
      for await (const line of editor) {
        redrawPrompt?.();
        yield line;
      }
    },
    reply: (text) => abovePrompt(stdout, text),
    note: async (text) => void (await abovePrompt(stderr, text)),
  };
}
