// What a student scores who does no mathematics.
import { InputError } from "../../../src/input/input-error.js";
import { upTo } from "./brute-force.js";
import { ascii, numbersIn } from "./reading.js";

const COMMONEST_KEYS = 8;
const FIXED_REPLIES = {
  1: upTo(-1, 9).map(String),
  2: ["1 1", "1 -1", "-1 1", "1 -2", "-1 2", "-2 3", "4 1", "7 2", "13 2", "17 3", "41 3", "97 5"],
  3: ["1 1 1", "2 5 3", "5 26 7"],
};

function bySize(first, second) {
  return first.map((value, at) => value - (second[at] ?? 0)).find((gap) => gap !== 0) ?? 0;
}

/** For each option, the habits that would pick it. Options are sized by their first number, then by their second. */
function habitsOf(options) {
  const texts = options.map(({ text }) => text);
  const lengths = texts.map((text) => text.length);
  const plain = texts.map(ascii);
  const sizes = plain.map(numbersIn);
  const sized = sizes.filter((size) => size.length > 0);
  return plain.map((text, at) => {
    const words = text.toLowerCase().match(/\p{L}{2,}/gu) ?? [];
    // A number has any place by size, and a sentence or a polynomial only the first or the last.
    const places = Object.entries({ largest: 1, smallest: -1 })
      .map(([end, side]) => [end, sized.filter((size) => side * bySize(size, sizes[at]) > 0).length])
      .filter(([, place]) => sizes[at].length > 0 && (place === 0 || !/\p{L}{2}|x/u.test(text)));
    return new Set([
      `position ${at + 1}`,
      `text ${text}`,
      `wording ${text.replace(/\d+/g, "#")}`,
      ...words.map((word) => `word ${word}`),
      ...(lengths[at] === Math.max(...lengths) ? ["longest"] : []),
      ...(lengths[at] === Math.min(...lengths) ? ["shortest"] : []),
      ...places.map(([end, place]) => `${end} but ${place}`),
    ]);
  });
}

/** The best habit, and its points in 100 above a guess. It guesses among the options that it likes, or among all. */
export function bestHabit(questions) {
  const gains = new Map();
  for (const { options, correct } of questions) {
    const habits = habitsOf(options);
    for (const habit of new Set(habits.flatMap((each) => [...each]))) {
      const score = habits[correct].has(habit) ? 1 / habits.filter((each) => each.has(habit)).length : 0;
      gains.set(habit, (gains.get(habit) ?? 0) + score - 1 / options.length);
    }
  }
  const [habit, gain] = [...gains].reduce((best, next) => (next[1] > best[1] ? next : best));
  return { habit, points: (100 * gain) / questions.length };
}

function wins(typed, reply) {
  try {
    return typed.check(reply).isRight;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** The best of some fixed replies and of the commonest keys, and the percentage that it wins. */
export function bestReply(questions) {
  const count = questions[0].typed.fields.length;
  const keys = new Map();
  for (const { options, correct } of questions) {
    const key = numbersIn(ascii(options[correct].text)).slice(0, count).join(", ");
    keys.set(key, (keys.get(key) ?? 0) + 1);
  }
  const commonest = [...keys].sort((a, b) => b[1] - a[1]).slice(0, COMMONEST_KEYS);
  return [...new Set([...FIXED_REPLIES[count], ...commonest.map(([key]) => key)])]
    .map((reply) => ({
      reply,
      percent: (100 * questions.filter(({ typed }) => wins(typed, reply)).length) / questions.length,
    }))
    .reduce((best, next) => (next.percent > best.percent ? next : best));
}

/** What tells a question from another for a reader: its prompt, and the answer where the numbers are in the options. */
export function asRead({ prompt, options, correct }) {
  return /^Which of these|^A faulty/.test(prompt) ? `${prompt} ${options[correct].text}` : prompt;
}
