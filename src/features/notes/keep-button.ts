import { deflateRawSync, inflateRawSync } from "node:zlib";
import { runButton } from "../../chat/buttons.js";
import type { Answer, CommandInfo } from "../../chat/command.js";
import type { Block, Button, Invocation } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { digestOfJson, lineOf, type RunRecord, recordRun } from "./run-record.js";

// About 30 pages.
const MAX_RUN_CHARACTERS = 150_000;
// A button stays in the store for a month, whether or not it is pressed.
const MAX_IN_BUTTON = 25_000;

/** A run on its way to the store. It is packed in a thread, so that the event loop only passes a string on. */
export interface PackedRun {
  readonly line: string;
  /** Of its JSON, in characters. */
  readonly size: number;
  readonly packed: string;
}

export interface ShownAnswer {
  readonly answer: Answer;
  readonly command: CommandInfo;
  /** With the seed that it ran on. */
  readonly replay: Invocation;
  readonly blocks: readonly Block[];
  readonly isSlow: boolean;
}

/** It holds the run itself where computing that again would be slow or give another, and otherwise how to repeat it. */
export function keepButton({ answer, command, replay, blocks, isSlow }: ShownAnswer, words: Words): Button {
  const line = lineOf(replay, command);
  const button = (mode: Button["mode"], options: Record<string, string>): Button =>
    runButton(words.plain("button-keep"), mode, {
      name: "notes",
      text: "",
      options: { ...options, id: runId(line, blocks) },
    });
  const run = isSlow ? packRun(answer, line, words) : undefined;
  const isUnrepeatable = answer.isTimeBound || replay.attachment !== undefined;
  if (run && (isUnrepeatable || run.packed.length <= MAX_IN_BUTTON)) {
    return button("toast", { move: "keep", line, size: String(run.size), packed: run.packed });
  }
  // A toast cannot wait for a long computation.
  return button(isSlow ? "new" : "toast", { move: "repeat", run: JSON.stringify(replay), language: words.language });
}

/** The same for the same problem with the same answer on the screen, whatever its seed. */
export function runId(line: string, shown: readonly Block[]): string {
  return digestOfJson([line, shown]);
}

export function packRun(answer: Answer, line: string, words: Words): PackedRun {
  const json = JSON.stringify(recordRun(answer, line, words, MAX_RUN_CHARACTERS));
  return { line, size: json.length, packed: deflateRawSync(json).toString("base64") };
}

export function unpackRun(packed: string): RunRecord {
  return JSON.parse(inflateRawSync(Buffer.from(packed, "base64")).toString());
}
