import type { Language } from "../language.js";
import type { Block, ReplyFile, RichText } from "../reply.js";

/** What a page has beside the blocks of a message. */
export type DocumentBlock =
  | Block
  /** Level 0 is the document's title. Levels 1 and 2 are numbered. */
  | { readonly kind: "section"; readonly level: 0 | 1 | 2 | 3; readonly text: RichText }
  | { readonly kind: "pseudocode"; readonly steps: readonly PseudocodeStep[] }
  | { readonly kind: "picture"; readonly file: ReplyFile };

export interface PseudocodeStep {
  /** From 0. At most one more than that of the step before. */
  readonly depth: number;
  readonly text: RichText;
}

export interface PagedDocument {
  readonly language: Language;
  readonly blocks: readonly DocumentBlock[];
}

/** Returns a function that numbers the items of an outline in turn, by their depth: `1`, `2`, `2.1`, `3`. */
export function outlineCounter(): (depth: number) => string {
  let counts: number[] = [];
  return (depth) => {
    counts = [...counts.slice(0, depth), (counts[depth] ?? 0) + 1];
    return counts.join(".");
  };
}

// XML forbids most of these, and the rest would reorder the text around them.
const UNPRINTABLE = /(?!\n)[\p{Cc}\p{Cs}\p{Bidi_Control}\uFFFE\uFFFF]/gu;

/** Text that any file can hold. Line feeds stay. */
export function fitForFile(text: string): string {
  return text.replaceAll("\t", " ").replace(UNPRINTABLE, "\uFFFD");
}
