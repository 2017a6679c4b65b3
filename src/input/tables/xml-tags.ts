/** An opening tag of a workbook's XML. */
export interface XmlTag {
  readonly name: string;
  readonly attributes: string;
  /** Everything up to the next tag that was asked for. */
  readonly following: string;
}

const ENTITIES: Readonly<Record<string, string>> = { quot: '"', apos: "'", lt: "<", gt: ">", amp: "&" };

/** The opening tags with these names, in any namespace. No search passes a `<`, so the time is linear on any input. */
export function* tagsIn(xml: string, ...names: string[]): Generator<XmlTag> {
  const pattern = new RegExp(`<(?:[^\\s<>/]*:)?(${names.join("|")})(?=[\\s/>])([^<>]*)>`, "g");
  for (let match = pattern.exec(xml); match; ) {
    const [, name = "", attributes = ""] = match;
    const end = pattern.lastIndex;
    match = pattern.exec(xml);
    yield { name, attributes, following: xml.slice(end, match?.index) };
  }
}

export function attributeOf({ attributes }: XmlTag, name: string): string | undefined {
  for (const [, key, double, single] of attributes.matchAll(/\s([\w:]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g)) {
    if (key === name) return (double ?? single)?.replace(/&(\w+);/g, (whole, entity) => ENTITIES[entity] ?? whole);
  }
  return undefined;
}
