import type { DocumentBlock, PagedDocument, PseudocodeStep } from "../../reply/document/document.js";
import { lineText, type RichText } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { sliceOfLine, withoutHints } from "./report-writer.js";
import type { RunRecord } from "./run-record.js";

const INDENT = 2;

/** The title, each algorithm that was used, the runs, and a heading under which the student concludes. */
export function labReport(runs: readonly RunRecord[], words: Words): PagedDocument {
  const topics = [...new Set(runs.flatMap((run) => run.topics))];
  const methods = topics.flatMap((topic) => methodBlocks(topic, words));
  const blocks = [
    section(0, words.rich("lab-report-title")),
    ...(methods.length > 0 ? [section(1, words.rich("lab-report-algorithms")), ...methods] : []),
    section(1, words.rich("lab-report-runs")),
    ...runs.flatMap((run) => runBlocks(run, words)),
    section(1, words.rich("lab-report-conclusions")),
  ];
  return { language: words.language, blocks };
}

/** Nothing for a command that has no topic. */
function methodBlocks(topic: string, words: Words): DocumentBlock[] {
  const id = `topic-${topic}`;
  const statement = [`${id}-statement`, `${id}-text`].find((known) => words.has(known));
  if (!statement || !words.has(id)) return [];
  const part = (name: string, message: string, write: (lines: RichText[]) => DocumentBlock[]): DocumentBlock[] =>
    words.has(message) ? [section(3, words.rich(`lab-report-${name}`)), ...write(linesOf(words.rich(message)))] : [];
  const paragraphs = (lines: RichText[]): DocumentBlock[] =>
    lines.map(withoutHints).flatMap((text) => (text.length > 0 ? [{ kind: "text", text }] : []));
  return [
    section(2, words.rich(id)),
    ...part("statement", statement, paragraphs),
    ...part("pseudocode", `${id}-steps`, (lines) => [{ kind: "pseudocode", steps: lines.map(stepOf) }]),
    ...part("cost", `${id}-cost`, paragraphs),
  ];
}

function runBlocks({ line, result, working, pictures }: RunRecord, words: Words): DocumentBlock[] {
  return [
    section(2, [{ text: line, style: "code" }]),
    ...result,
    ...pictures.map((file) => ({ kind: "picture", file }) as const),
    ...(working.length > 0 ? [section(3, words.rich("export-working")), ...working] : []),
  ];
}

function section(level: 0 | 1 | 2 | 3, text: RichText): DocumentBlock {
  return { kind: "section", level, text };
}

function linesOf(message: RichText): RichText[] {
  return [...lineText(message).matchAll(/.+/g)].map(({ index, 0: line }) =>
    sliceOfLine(message, index, index + line.length),
  );
}

function stepOf(line: RichText): PseudocodeStep {
  const spaces = lineText(line).search(/\S/);
  return { depth: Math.floor(spaces / INDENT), text: sliceOfLine(line, spaces, Number.POSITIVE_INFINITY) };
}
