import { createRequire } from "node:module";
import { checkSlice } from "../../engine/time-slice.js";
import type { ReplyFile } from "../reply.js";

export const FONT_FAMILY = "Source Sans 3";

const FONT_FILES = ["source-sans/TTF/SourceSans3-Regular.ttf", "source-sans/TTF/SourceSans3-Bold.ttf"];
const DRAWING_MS = 80;

/** A picture that is drawn when its content is first read, so that an answer given as JSON loads no renderer. */
export function pngFile(name: string, drawSvg: () => string): ReplyFile {
  let content: string | undefined;
  return {
    name,
    mediaType: "image/png",
    encoding: "base64",
    get content(): string {
      content ??= render(drawSvg()).toString("base64");
      return content;
    },
  };
}

function render(svg: string): Buffer {
  checkSlice(DRAWING_MS);
  const require = createRequire(import.meta.url);
  const { Resvg } = require("@resvg/resvg-js") as typeof import("@resvg/resvg-js");
  // With no system fonts, a picture is the same on every machine, a bare container included.
  const font = { loadSystemFonts: false, fontFiles: FONT_FILES.map((file) => require.resolve(file)) };
  return new Resvg(svg, { font, background: "white" }).render().asPng();
}
