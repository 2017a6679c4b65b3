import type { PagedDocument } from "./document/document.js";
import { toLatex } from "./document/latex.js";
import { toMarkdown } from "./document/markdown.js";
import type { ReplyFile } from "./reply.js";

export { toLatex, toMarkdown };

/** Each is its file's extension. */
export const DOCUMENT_FORMATS = ["docx", "tex", "md"] as const;

export type DocumentFormat = (typeof DOCUMENT_FORMATS)[number];

const WORD_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";

export function textDocument(stem: string, format: "tex" | "md", { blocks, language }: PagedDocument): ReplyFile {
  const [mediaType, content] =
    format === "tex" ? ["application/x-tex", toLatex(blocks, language)] : ["text/markdown", toMarkdown(blocks)];
  return { name: `${stem}.${format}`, mediaType, encoding: "utf8", content };
}

/** The document, then the pictures that have to lie beside it. Only a Word file loads a library. */
export async function documentFiles(
  stem: string,
  format: DocumentFormat,
  document: PagedDocument,
): Promise<[document: ReplyFile, ...pictures: ReplyFile[]]> {
  if (format === "docx") {
    const { toWord } = await import("./document/word.js");
    const content = (await toWord(document)).toString("base64");
    return [{ name: `${stem}.docx`, mediaType: WORD_TYPE, encoding: "base64", content }];
  }
  const pictures = document.blocks.flatMap((block) => (block.kind === "picture" ? [block.file] : []));
  return [textDocument(stem, format, document), ...new Map(pictures.map((file) => [file.name, file])).values()];
}

export function isPicture({ mediaType }: ReplyFile): boolean {
  return mediaType === "image/png";
}
