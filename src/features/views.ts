import { isDeepStrictEqual } from "node:util";
import type { Answer } from "../chat/command.js";
import { toLatex } from "../reply/export/latex.js";
import { toMarkdown } from "../reply/export/markdown.js";
import { asTextFile } from "../reply/plain-text.js";
import type { Block, Reply, ReplyFile, View } from "../reply/reply.js";
import type { Words } from "../reply/words.js";
import { type NumberLength, Writer } from "../reply/writer.js";

// Under Discord's 10 MiB, with room for characters of several bytes.
const MAX_FILE_CHARACTERS = 6_000_000;
// About 300 pages.
const MAX_DOCUMENT_CHARACTERS = 1_000_000;

/** An answer for the command line, where the steps keep every digit. */
export function answerBlocks(answer: Answer, words: Words, view: View): Block[] {
  return view === "steps" ? wholeAnswer(answer, words) : write(answer, words, view, "short").blocks;
}

/** Everything that `--out` saves. */
export function answerFiles(answer: Answer, words: Words): ReplyFile[] {
  return [stepsFile(answer, words), ...documents(answer, words), ...(answer.files ?? [])];
}

/** The working for a phone, with the whole of it in a file if anything had to be left out. */
export function stepsReply(answer: Answer, words: Words): Reply {
  const { blocks, hasShortened } = write(answer, words, "steps", "short");
  return { language: words.language, blocks, files: hasShortened ? [stepsFile(answer, words)] : [] };
}

export function exportReply(answer: Answer, words: Words): Reply {
  const blocks: Block[] = [{ kind: "text", text: words.rich("export-ready") }];
  return { language: words.language, blocks, files: documents(answer, words) };
}

/** The answer for a chat, and whether the working holds anything that it does not. */
export function briefAnswer(answer: Answer, words: Words): { blocks: Block[]; hasMoreSteps: boolean } {
  const { blocks, hasShortened } = write(answer, words, "answer", "short");
  if (hasShortened || answer.hasMoreSteps) return { blocks, hasMoreSteps: true };
  if (!answer.steps) return { blocks, hasMoreSteps: false };
  const whole = write(answer, words, "steps", "short");
  return { blocks, hasMoreSteps: whole.hasShortened || !isDeepStrictEqual(blocks, whole.blocks) };
}

function write(answer: Answer, words: Words, view: View, length: NumberLength): Writer {
  const writer = new Writer(words, length);
  if (view === "steps" && answer.steps) answer.steps(writer);
  else answer.explain(writer);
  return writer;
}

/** The working with every digit. It is read without the short answer, which comes first if it has a table of its own. */
function wholeAnswer(answer: Answer, words: Words): Block[] {
  const working = write(answer, words, "steps", "full");
  if (!answer.steps) return working.blocks;
  const brief = write(answer, words, "answer", "full");
  const isMissing = (block: Block): boolean => !working.blocks.some((other) => isDeepStrictEqual(block, other));
  if (!brief.blocks.some((block) => block.kind === "table" && isMissing(block))) return working.blocks;
  brief.gap();
  brief.heading("export-working");
  return [...brief.blocks, ...working.blocks];
}

function stepsFile(answer: Answer, words: Words): ReplyFile {
  return asTextFile({ blocks: fullWorking(answer, words, MAX_FILE_CHARACTERS) }, "steps.txt");
}

function documents(answer: Answer, words: Words): ReplyFile[] {
  const blocks = fullWorking(answer, words, MAX_DOCUMENT_CHARACTERS);
  const pictures = (answer.files ?? []).filter(({ mediaType }) => mediaType === "image/png").map(({ name }) => name);
  return [
    {
      name: "answer.tex",
      mediaType: "application/x-tex",
      encoding: "utf8",
      content: toLatex(blocks, words.language, pictures),
    },
    { name: "answer.md", mediaType: "text/markdown", encoding: "utf8", content: toMarkdown(blocks, pictures) },
  ];
}

/** Every digit, up to the block or the table's row at which `maxCharacters` runs out. */
function fullWorking(answer: Answer, words: Words, maxCharacters: number): Block[] {
  const kept: Block[] = [];
  let room = maxCharacters;
  const fits = (part: unknown): boolean => {
    room -= JSON.stringify(part).length;
    return room >= 0;
  };
  for (const block of wholeAnswer(answer, words)) {
    if (block.kind === "table") kept.push({ ...block, rows: block.rows.filter(fits) });
    else if (fits(block)) kept.push(block);
    if (room < 0) return [...kept, { kind: "text", text: words.rich("file-cut") }];
  }
  return kept;
}
