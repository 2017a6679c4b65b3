// The library keeps a whole document as objects, three times over, and a hundred pages of equations would fill a
// thread's heap. So the bulk is turned into XML line by line, and put in place once the rest is packed.
import { type IContext, StringContainer, type XmlComponent } from "docx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

const BODY = "word/document.xml";
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export class WordParts {
  readonly #parts: string[] = [];

  /** The children of a section, with one placeholder for each stretch of XML. */
  withPlaceholders(children: readonly (XmlComponent | string)[]): XmlComponent[] {
    return children.flatMap((child, index) => {
      if (typeof child !== "string") return [child];
      if (typeof children[index - 1] !== "string")
        return [new StringContainer("part", String(this.#parts.push(child)))];
      this.#parts[this.#parts.length - 1] += child;
      return [];
    });
  }

  /** The packed file, with the XML in place of its placeholders. */
  fill(packed: Uint8Array): Buffer {
    const files = unzipSync(packed);
    const frame = strFromU8(files[BODY] as Uint8Array);
    const body = frame.replace(/<part>(\d+)<\/part>/g, (_, place) => this.#parts[place - 1] ?? "");
    return Buffer.from(zipSync({ ...files, [BODY]: strToU8(body) }));
  }
}

/** For what refers to nothing else in the file, as a list or a picture does. */
export function xmlOf(component: XmlComponent): string {
  return serialized(component.prepForXml({ stack: [] } as unknown as IContext));
}

/** An element is `{name: content}`, and its content has its attributes under `_attr`. */
function serialized(node: unknown): string {
  if (typeof node !== "object") return escaped(node ?? "");
  const [[name, content] = []] = Object.entries(node ?? {});
  const items: { _attr?: object }[] = [content].flat();
  const attributes = items
    .flatMap((item) => Object.entries(item?._attr ?? {}))
    .flatMap(([key, value]) => (value === undefined ? [] : [` ${key}="${escaped(value)}"`]));
  const inner = items.filter((item) => !item?._attr).map(serialized);
  return name ? `<${name}${attributes.join("")}>${inner.join("")}</${name}>` : "";
}

function escaped(value: unknown): string {
  return String(value).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}
