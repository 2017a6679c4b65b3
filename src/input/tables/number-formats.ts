import type { SheetCell } from "./rows.js";
import { attributeOf, tagsIn } from "./xml-tags.js";

const BUILT_IN: Readonly<Record<string, string>> = { 1: "0", 2: "0.00", 3: "0", 4: "0.00", 9: "0%", 10: "0.00%" };
const BUILT_IN_FRACTIONS: Readonly<Record<string, string>> = { 12: "# ?/?", 13: "# ??/??" };
const MAX_CODE_LENGTH = 255;
const EXCEL_DIGITS = 15;
// A colour or a locale, and padding.
const DECORATION = /\[[^\]]*\]|[_*]./g;
const TOKEN = /"[^"]*"|\\.|./g;
const FRACTION = /^(#\\? +)?[?#]+\/(?:([?#]{1,3})|([1-9]\d{0,2}))$/;

/** For each style of a workbook, its number format, if `numberCell` can follow it. A date's is never among them. */
export function formatsOfStyles(stylesXml: string): (string | undefined)[] {
  const codes = new Map(Object.entries({ ...BUILT_IN, ...BUILT_IN_FRACTIONS }));
  const ids: string[] = [];
  let isCellStyle = false;
  for (const tag of tagsIn(stylesXml, "numFmt", "cellStyleXfs", "cellXfs", "xf", "dxfs")) {
    const id = attributeOf(tag, "numFmtId") ?? "";
    if (tag.name === "dxfs") break;
    if (tag.name === "numFmt") codes.set(id, attributeOf(tag, "formatCode")?.slice(0, MAX_CODE_LENGTH) ?? "");
    else if (tag.name !== "xf") isCellStyle = tag.name === "cellXfs";
    else if (isCellStyle) ids.push(id);
  }
  const formats = new Map([...codes].map(([id, code]) => [id, followable(code)]));
  return ids.map((id) => formats.get(id));
}

function followable(code: string): string | undefined {
  const [positive = ""] = code.replace(DECORATION, "").split(";");
  const symbols = positive.replace(/"[^"]*"|\\./g, "");
  return FRACTION.test(positive) || (symbols.includes("0") && !/[a-z?@]/i.test(symbols)) ? positive : undefined;
}

/** A stored number as its format shows it, but with no thousands separators and no exponent. */
export function numberCell(stored: string, format?: string): SheetCell {
  const value = Number(stored);
  if (!Number.isFinite(value)) return { text: stored, damage: "error" };
  if (Math.abs(value) < 10 ** EXCEL_DIGITS) {
    return { text: format === undefined ? decimal(value) : formatted(value, format), isNumber: true };
  }
  // Excel keeps 15 digits and zeroes the rest. A script may have written more, and a round number loses nothing.
  const text = /^-?\d+$/.test(stored) ? stored : decimal(value);
  const digits = text.replace(/^-|(?<!0)0+$/g, "").length;
  return digits > EXCEL_DIGITS || digits < EXCEL_DIGITS / 2 ? { text } : { text, damage: "rounded" };
}

const DECIMAL = new Intl.NumberFormat("en", { useGrouping: false, maximumSignificantDigits: EXCEL_DIGITS });

function decimal(value: number): string {
  return Number.isSafeInteger(value) ? String(value) : DECIMAL.format(value);
}

function formatted(value: number, format: string): string {
  const fraction = FRACTION.exec(format);
  const text = fraction ? asFraction(Math.abs(value), fraction) : inPlaces(Math.abs(value), format);
  return value < 0 && /[1-9]/.test(text) ? `-${text}` : text;
}

/** Fills the `0` and `#` of a format such as `000000`, `"B"00-000` or `0.0%`. */
function inPlaces(value: number, format: string): string {
  const tokens: string[] = format.match(TOKEN)?.filter((token) => token !== ",") ?? [];
  const isPlace = (token: string): boolean => token === "0" || token === "#";
  const literal = (token: string): string => token.replace(/^\\|^"|"$/g, "");
  const point = tokens.includes(".") ? tokens.indexOf(".") : tokens.length;
  const [before, after] = [tokens.slice(0, point), tokens.slice(point + 1)];
  const places = after.filter(isPlace).length;
  // Rounding the decimal digits, as a spreadsheet does: `toFixed` makes 1.00 of 1.005.
  const scaled = Number((value * 10 ** (places + (tokens.includes("%") ? 2 : 0))).toPrecision(EXCEL_DIGITS));
  const digits = [...decimal(Math.round(scaled)).padStart(places + 1, "0")];
  const decimals = digits.splice(digits.length - places);
  while (decimals.at(-1) === "0" && after.filter(isPlace)[decimals.length - 1] === "#") decimals.pop();

  const firstPlace = before.findIndex(isPlace);
  let text = decimals.length > 0 ? "." : "";
  for (const [at, token] of [...before.entries()].reverse()) {
    const own = isPlace(token) ? digits.splice(at === firstPlace ? 0 : -1).join("") : literal(token);
    text = (own || (token === "0" ? token : "")) + text;
  }
  return (text + after.map((token) => (isPlace(token) ? (decimals.shift() ?? "") : literal(token))).join("")).trim();
}

/** The nearest fraction whose denominator fits the format. */
function asFraction(value: number, [, hasWhole, places = "", fixed]: RegExpExecArray): string {
  const errorOf = (denominator: number): number => Math.abs(value - Math.round(value * denominator) / denominator);
  let denominator = Number(fixed ?? 1);
  for (let next = 2; next < 10 ** places.length; next++) if (errorOf(next) < errorOf(denominator)) denominator = next;
  const numerator = Math.round(value * denominator);
  const [whole, rest] = [Math.floor(numerator / denominator), numerator % denominator];
  if (rest === 0) return String(whole);
  return hasWhole && whole > 0 ? `${whole} ${rest}/${denominator}` : `${numerator}/${denominator}`;
}
