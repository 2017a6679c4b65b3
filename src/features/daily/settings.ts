// What may follow /daily.
import { findSubject, readSubjects } from "../../algorithms/question-subjects.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError, tried } from "../../input/input-error.js";
import { findSpelling } from "../../input/suggest.js";
import { findZone, refuseZone } from "./zones.js";

/** What is unset was not given. */
export interface DailySettings {
  readonly minute?: number;
  readonly zone?: string;
  readonly subjects: readonly string[];
}

const OFF = { off: ["stop", "выкл", "стоп", "выключить", "отключить"] };
const FILLERS = /^(?:at|on|in|в|по)$/i;
const ZONE_KEY = /(?<!\S)(?:tz|timezone|zone|пояс)\s*[=:]\s*/giu;
const TOPIC_KEY = /(?<!\S)(?:topic|тема)\s*=\s*/giu;
const TIME = /^(\d{1,2})(?:[:.-]?(\d\d))?(am|pm)?$/i;
// The longest city has three words.
const ZONE_WORDS = 3;

export function isOff(text: string): boolean {
  return findSpelling(text.trim(), OFF) !== undefined;
}

/** Reads `09:00 [topics] [tz=Europe/Moscow]` in any order. `namedZone` is Discord's own option. */
export function readDailySettings(text: string, namedZone?: string): DailySettings {
  const line = `${text.normalize("NFKC")} ${namedZone === undefined ? "" : `tz=${namedZone.trim()}`}`
    .replace(ZONE_KEY, "tz=")
    .replace(TOPIC_KEY, "")
    .replace(/(?<=\d)\s*([ap])\.?m\.?(?!\p{L})/giu, "$1m")
    .replace(/(?<=utc|gmt|msk|мск)\s*([+−-])\s*(?=\d)/giu, "$1");
  const words = line.split(/[\s,]+/).filter((word) => word !== "" && !FILLERS.test(word));
  const [times, zones, others] = [new Set<number>(), new Set<string>(), [] as string[]];
  while (words.length > 0) {
    const zone = takeZone(words);
    if (zone) zones.add(zone);
    else if (/^\d/.test(words[0] ?? "")) times.add(readTime(words.shift() ?? ""));
    else others.push(words.shift() ?? "");
  }
  if (times.size > 1 || zones.size > 1)
    throw new InputError("bad-option", times.size > 1 ? "daily-two-times" : "daily-two-zones");
  if (others.length > 0 && times.size === 0 && !tried(() => readSubjects(others.join(" "))))
    refuseTime(others.join(" "));
  return { minute: [...times][0], zone: [...zones][0], subjects: readSubjects(others.join(" ")) };
}

/** Takes the words of a zone off the start, if it is one. With `tz=`, a slash or a sign, it has to be. */
function takeZone(words: string[]): string | undefined {
  const [first = ""] = words;
  if (/^\d/.test(first) || findSubject(first)) return undefined;
  for (let length = Math.min(ZONE_WORDS, words.length); length > 0; length--) {
    const zone = findZone(words.slice(0, length).join(" ").replace(/^tz=/, ""));
    if (!zone) continue;
    words.splice(0, length);
    return zone;
  }
  return /^tz=|\/|[+−-]\d|^[A-Z]{1,3}T$/.test(first) ? refuseZone(first.replace(/^tz=/, "")) : undefined;
}

function readTime(text: string): number {
  const [, hours, minutes = "0", half] = TIME.exec(text) ?? refuseTime(text);
  const [hour, minute] = [Number(hours), Number(minutes)];
  if (minute > 59 || (half ? hour < 1 || hour > 12 : hour > 23)) refuseTime(text);
  return (half ? (hour % 12) + (half.toLowerCase() === "pm" ? 12 : 0) : hour) * 60 + minute;
}

function refuseTime(text: string): never {
  throw new InputError("bad-option", "daily-bad-time", { typed: excerpt(text) });
}
