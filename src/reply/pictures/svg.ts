import { FONT_FAMILY } from "./png.js";

// A phone shows a picture at about a third of this size, and the type is sized for that.
export const WIDTH = 1080;
export const MARGIN = 40;

interface Frame {
  readonly title: string;
  readonly subtitle: string;
  readonly height: number;
}

/** A whole picture. Its two headings take the top 130 pixels. */
export function svg({ title, subtitle, height }: Frame, body: readonly string[]): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="'${FONT_FAMILY}'">`,
    text(MARGIN, 70, title, 'font-size="56" font-weight="bold"'),
    text(MARGIN, 120, subtitle, 'font-size="34" fill="#444444"'),
    ...body,
    "</svg>",
  ].join("\n");
}

export function text(x: number, y: number, content: string, style: string): string {
  return `<text x="${x}" y="${y}" ${style}>${content.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</text>`;
}
