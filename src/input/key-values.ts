import { excerpt } from "./excerpt.js";
import { InputError } from "./input-error.js";
import { findSpelling, suggestSpelling } from "./suggest.js";

/** Each option's name, with its other spellings. The name itself need not be among them. */
export type OptionSpecs<Name extends string> = Readonly<Record<Name, readonly string[]>>;

export interface KeyValues<Name extends string> {
  /** The text before, between and after the options. */
  readonly stretches: readonly string[];
  readonly values: Partial<Record<Name, string>>;
}

const KEY = /(?:--)?(?<![\p{L}\d])(\p{L}[\p{L}\d]*)\s?=(?!>)\s?/gu;

/** Finds the `key=value` options in normalized text. */
export function splitKeyValues<Name extends string>(line: string, specs: OptionSpecs<Name>): KeyValues<Name> {
  const { stretches, options } = partOptions(line);
  const values: Partial<Record<Name, string>> = {};
  for (const { key: typed, value } of options) {
    const key = excerpt(typed);
    const name = findSpelling(key, specs) ?? refuseKey(key, specs);
    if (Object.hasOwn(values, name)) throw new InputError("bad-option", "input-option-repeated", { key });
    if (value === "") throw new InputError("bad-option", "input-option-empty", { key });
    values[name] = value;
  }
  return { stretches: stretches.map((stretch) => stretch.trim()).filter(Boolean), values };
}

/** As `splitKeyValues`, for a line whose keys are not known yet. Option i stands after stretch i. */
export function partOptions(line: string): { stretches: string[]; options: { key: string; value: string }[] } {
  const keys = line.includes("=") ? [...line.matchAll(KEY)] : [];
  const stretches = [line.slice(0, keys[0]?.index)];
  const options = keys.map((match, index) => {
    const tail = line.slice(match.index + match[0].length, keys[index + 1]?.index);
    const length = valueLength(tail);
    stretches.push(tail.slice(length));
    return { key: match[1] ?? "", value: tail.slice(0, length).replace(/(?<![\s,;])[\s,;]+$/, "") };
  });
  return { stretches, options };
}

/** A value ends at a colon or a space, except for the spaces in `2, 3`, `2^61 - 1`, `( 2 )` and `1 000`. */
function valueLength(tail: string): number {
  const isWords = /^\p{L}{2}/u.test(tail);
  let depth = 0;
  for (let at = 0; at < tail.length; at++) {
    const character = tail.charAt(at);
    if ("([{".includes(character)) depth++;
    else if (")]}".includes(character)) depth--;
    else if (character === ":") return at;
    else if (depth <= 0 && /\s/.test(character)) {
      const [before, after] = [tail.charAt(at - 1), tail.slice(at + 1, at + 5)];
      const goesOn =
        (/[,;]/.test(before) && isWords === /^\p{L}{2}/u.test(after)) ||
        /[-+*/^<]/.test(before) ||
        /^(?:[,;*/^<]|[-+]\s)/.test(after) ||
        (/\d/.test(before) &&
          (character === " " ? /^0\d\d(?!\d)/ : /^\d{3}(?!\d)/).test(after) &&
          !/[\n\t]/.test(character));
      if (!goesOn) return at;
    }
  }
  return tail.length;
}

function refuseKey<Name extends string>(key: string, specs: OptionSpecs<Name>): never {
  const names = Object.keys(specs);
  if (names.length === 0) throw new InputError("bad-option", "input-option-none", { key });
  const suggestion = suggestSpelling(key, specs);
  if (suggestion) throw new InputError("bad-option", "input-option-misspelt", { key, suggestion });
  throw new InputError("bad-option", "input-option-unknown", {
    key,
    options: names.map((name) => `${name}=`).join(" "),
  });
}
