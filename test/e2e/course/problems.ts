// A student's own reading and arithmetic. It shares no code with the bot.
import { ascii } from "../../algorithms/questions/reading.js";

export function power(base, exponent, modulus) {
  let result = 1n;
  for (let step = 0n; step < exponent; step++) result = (result * base) % modulus;
  return result;
}

function chain(a, n) {
  let odd = n - 1n;
  while (odd % 2n === 0n) odd /= 2n;
  const values = [];
  for (let exponent = odd; exponent < n - 1n; exponent *= 2n) {
    values.push(power(a, exponent, n));
    if ([1n, n - 1n].includes(values.at(-1))) break;
  }
  return values;
}

/** The problem that a message sets: its numbers as shown, its line and answer in the key, and answers to send. */
export function problemIn({ text }) {
  const read = (pattern) => pattern.exec(ascii(text))?.slice(1).map(BigInt);
  const [powmod, round] = [read(/(\d+)\^(\d+) mod (\d+)\./), read(/n = (\d+) \D+ a = (\d+)\./)];
  if (!powmod && !round) throw new Error(`No problem in: ${text}`);
  const n = powmod ? powmod[2] : round[0];
  const values = powmod ? [power(...powmod)] : chain(round[1], n);
  const right = values.join(", ");
  const passes = values[0] === 1n || values.at(-1) === n - 1n;
  return {
    numbers: (powmod ?? round).join(" "),
    line: powmod ? `powmod ${powmod.join(" ")}` : `isprime ${n} mr a=${round[1]}`,
    key: powmod ? right : `${right}; ${passes ? "probably prime" : "composite"}`,
    right,
    wrong: (slip) => values.map((value) => (value + BigInt(slip)) % n).join(", "),
  };
}
