import { FixedOffsetZone, IANAZone } from "luxon";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { suggest } from "../../input/suggest.js";

const MOSCOW = /^(?:msk|мск|москва|москве)$/i;
const OFFSET = /^(utc|gmt|msk|мск)?(?:([+-])(\d{1,2})(?::?([0-5]\d))?)?$/i;
const MOSCOW_HOURS = 3;
const OFFSET_MINUTES = { min: -12 * 60, max: 14 * 60 };

/**
 * The zone that a name, a city or an offset stands for. Abbreviations are left out: `IST` and `BST` each name several,
 * and `EST` would not follow daylight saving.
 */
export function findZone(typed: string): string | undefined {
  const text = typed.replace(/\p{Pd}|−/gu, "-").replaceAll(" ", "_");
  if (MOSCOW.test(text)) return "Europe/Moscow";
  const offset = text === "" ? null : OFFSET.exec(text);
  if (offset) return fixedZone(offset);
  const isNamed = (zone: string): boolean => `/${zone.toLowerCase()}`.endsWith(`/${text.toLowerCase()}`);
  // The list has one name for each zone, and leaves out others that are as valid, such as Europe/Kyiv.
  return (
    Intl.supportedValuesOf("timeZone").find(isNamed) ??
    (text.includes("/") && IANAZone.isValidZone(text) ? text : undefined)
  );
}

export function refuseZone(typed: string): never {
  const zones = Intl.supportedValuesOf("timeZone");
  const cityOf = (zone: string): string => zone.slice(zone.lastIndexOf("/") + 1);
  const city = suggest(cityOf(typed), zones.map(cityOf));
  const nearest = zones.find((zone) => cityOf(zone) === city);
  if (nearest) throw new InputError("bad-option", "daily-mistyped-zone", { typed: excerpt(typed), nearest });
  throw new InputError("bad-option", "daily-bad-zone", { typed: excerpt(typed) });
}

function fixedZone([, origin = "", sign = "+", hours = "0", minutes = "0"]: RegExpExecArray): string | undefined {
  const total =
    Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) + (MOSCOW.test(origin) ? MOSCOW_HOURS * 60 : 0);
  if (total < OFFSET_MINUTES.min || total > OFFSET_MINUTES.max) return undefined;
  return FixedOffsetZone.instance(total).name;
}
