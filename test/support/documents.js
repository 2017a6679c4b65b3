// Reads a Word file with a strict XML parser, and with none of the code that writes it.
import { strFromU8, unzipSync } from "fflate";
import { SaxesParser } from "saxes";

/** Throws if any part is not well-formed. A paragraph's `text` has that of its equations too. */
export function readWord(bytes) {
  const files = unzipSync(new Uint8Array(bytes));
  const parts = Object.keys(files).filter((name) => /\.(xml|rels)$/.test(name));
  const trees = Object.fromEntries(parts.map((name) => [name, parseXml(strFromU8(files[name]))]));
  const body = trees["word/document.xml"];
  return {
    body,
    pictures: Object.keys(files).flatMap((name) => (name.endsWith(".png") ? [Buffer.from(files[name])] : [])),
    paragraphs: all(body, "w:p").map((node) => ({
      style: all(node, "w:pStyle")[0]?.attributes["w:val"],
      level: all(node, "w:ilvl")[0]?.attributes["w:val"],
      text: textOf(node),
    })),
    tables: all(body, "w:tbl").map((table) => ({
      width: all(table, "w:gridCol").reduce((sum, { attributes }) => sum + Number(attributes["w:w"]), 0),
      rows: all(table, "w:tr").map((row) => all(row, "w:tc").map(textOf)),
    })),
    text: all(body, "w:p").map(textOf).join("\n"),
  };
}

export function all(node, name) {
  return (node.children ?? []).flatMap((child) => (child.name === name ? [child] : all(child, name)));
}

export function textOf(node) {
  return typeof node === "string" ? node.replaceAll("\u200B", "") : node.children.map(textOf).join("");
}

function parseXml(xml) {
  const open = [{ children: [] }];
  const parser = new SaxesParser({ xmlns: false });
  parser.on("opentag", ({ name, attributes }) => {
    const node = { name, attributes, children: [] };
    open.at(-1).children.push(node);
    open.push(node);
  });
  parser.on("text", (text) => open.at(-1).children.push(text));
  parser.on("closetag", () => open.pop());
  parser.write(xml).close();
  return open[0];
}
