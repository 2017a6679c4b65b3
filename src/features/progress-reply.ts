import type { Progress } from "../engine/progress.js";
import { writeProgress } from "../reply/progress-text.js";
import type { Reply } from "../reply/reply.js";
import type { Words } from "../reply/words.js";
import { Writer } from "../reply/writer.js";

/** Stands in for an answer that takes long. It never hints at a verdict. */
export function progressReply(words: Words, requestId: string, progress?: Progress): Reply {
  const writer = new Writer(words);
  writer.verdict("⏳", "working");
  if (progress) {
    writeProgress(writer, progress);
    writer.text("progress-clock", { elapsed: Math.floor(progress.elapsedSeconds), limit: progress.limitSeconds });
  }
  const run = { name: "cancel", text: "", options: { request: requestId } };
  return {
    language: words.language,
    blocks: writer.blocks,
    buttons: [[{ label: words.plain("button-cancel"), mode: "toast", press: { run } }]],
  };
}
