// The two things that /notes does in a thread: repeating a run to keep it, and writing the document.
import { zipSync } from "fflate";
import type { Catalog, ComputeContext } from "../../chat/command.js";
import { checkSlice } from "../../engine/time-slice.js";
import { InputError } from "../../input/input-error.js";
import { type DocumentFormat, documentFiles } from "../../reply/export.js";
import type { Language } from "../../reply/language.js";
import type { Invocation, ReplyFile } from "../../reply/reply.js";
import { type Words, wordsFor } from "../../reply/words.js";
import { Writer } from "../../reply/writer.js";
import { type PackedRun, packRun, runId, unpackRun } from "./keep-button.js";
import { labReport } from "./report.js";
import { lineOf } from "./run-record.js";

type RepeatTask = {
  readonly task: "repeat";
  readonly id: string;
  readonly run: Invocation;
  readonly language: Language;
};
type WriteTask = { readonly task: "write"; readonly format: DocumentFormat; readonly runs: readonly string[] };

export type NotesTask = RepeatTask | WriteTask;

export type NotesResult =
  | { readonly task: "repeat"; readonly id: string; readonly run: PackedRun }
  | { readonly task: "write"; readonly format: DocumentFormat; readonly file: ReplyFile };

export function doWork({ text }: Invocation, context: ComputeContext, catalog: Catalog): Promise<NotesResult> {
  const task: NotesTask = JSON.parse(text);
  return task.task === "repeat" ? repeat(task, context, catalog) : write(task, context.words);
}

/** In the language of the screen, and only if the answer comes out as it stood there. */
async function repeat(
  { id, run, language }: RepeatTask,
  context: ComputeContext,
  catalog: Catalog,
): Promise<NotesResult> {
  const [command, words] = [await catalog.load(run.name), wordsFor(language)];
  if (command.kind !== "computation") throw new RangeError(`/${command.name} has no answer to keep`);
  const answer = await command.compute(run, { ...context, words, seed: run.seed ?? context.seed });
  const [line, screen] = [lineOf(run, command), new Writer(words)];
  answer.explain(screen);
  if (runId(line, screen.blocks) !== id) throw new InputError("usage", "notes-not-the-same");
  return { task: "repeat", id, run: packRun(answer, line, words) };
}

async function write({ format, runs }: WriteTask, words: Words): Promise<NotesResult> {
  const records = runs.map((packed) => {
    checkSlice();
    return unpackRun(packed);
  });
  const files = await documentFiles("report", format, labReport(records, words));
  return { task: "write", format, file: files.length > 1 ? archiveOf(files) : files[0] };
}

/** A chat would recompress and rename loose pictures. */
function archiveOf(files: readonly ReplyFile[]): ReplyFile {
  const zip = zipSync(Object.fromEntries(files.map((file) => [file.name, Buffer.from(file.content, file.encoding)])));
  const content = Buffer.from(zip).toString("base64");
  return { name: "report.zip", mediaType: "application/zip", encoding: "base64", content };
}
