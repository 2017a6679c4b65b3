const TAGS = ["b", "i", "u", "s", "code", "pre", "blockquote"];
const STYLES = { b: "bold", i: "italic", u: "underline", s: "strikethrough" };
const CHARACTERS = { "&lt;": "<", "&gt;": ">", "&amp;": "&", "&quot;": '"' };

/**
 * Telegram's HTML as `{ text, entities }`. It throws on what Telegram refuses, and also on what Telegram would let
 * pass but only an escaping fault can produce: a bare `&` or `>`, or a tag in or around code.
 */
export function parseHtml(html) {
  let text = "";
  const [entities, open] = [[], []];
  for (const [token, slash, tag] of html.matchAll(/<(\/?)([a-z]+)>|&[a-z]+;|[^<>&]+|[<>&]/g)) {
    if (tag === undefined) {
      if (/^[<>&]/.test(token) && !CHARACTERS[token]) throw new Error(`unescaped "${token}"`);
      text += token.startsWith("&") ? CHARACTERS[token] : token;
    } else if (slash) {
      const entity = open.pop();
      if (entity?.tag !== tag) throw new Error(`unmatched end tag "${tag}"`);
      entities.push({ ...entity, length: text.length - entity.offset });
    } else {
      if (!TAGS.includes(tag)) throw new Error(`unsupported start tag "${tag}"`);
      open.push({ tag, offset: text.length });
      if (open.length > 1 && open.some(isCode)) throw new Error("code is nested with another entity");
    }
  }
  if (open.length > 0) throw new Error(`can't find end tag corresponding to start tag "${open[0].tag}"`);
  return { text, entities };
}

/** The entities that come with a message of the bot's when someone replies to it. */
export function stylesOf(html) {
  return parseHtml(html).entities.map(({ tag, ...span }) => ({ type: STYLES[tag] ?? tag, ...span }));
}

/** The `@names` and mistaken commands, such as `/2`, that Telegram would make live: those that touch no code. */
export function liveLinks({ text, entities }) {
  const code = entities.filter(isCode);
  return [...text.matchAll(/(?<![\p{L}\p{N}_])(?:@\w{2,}|\/[^\Wa-z]\w*)/gu)]
    .filter(
      ({ index, 0: link }) => !code.some((at) => at.offset < index + link.length && index < at.offset + at.length),
    )
    .map(([link]) => link);
}

function isCode({ tag }) {
  return tag === "code" || tag === "pre";
}
