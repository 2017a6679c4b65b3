// A student's answer, worked from the message that shows the problem. It shares no code with the bot.
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

const WORKERS = [
  [/Find (\d+)\^(\d+) mod (\d+)/, (error, base, exponent, n) => `${(power(base, exponent, n) + error) % n}`],
  [/Find the Jacobi symbol \((\d+)\/(\d+)\)/, jacobiChain],
  [/Miller–Rabin on n = (\d+) with the base a = (\d+)/, strongChain],
];

export function answerTo(shown, isRight) {
  const text = shown
    .replace(/\s/g, " ")
    .replace(/[⁰¹²³⁴-⁹]+/g, (digits) => `^${[...digits].map((digit) => SUPERSCRIPTS.indexOf(digit)).join("")}`);
  for (const [statement, work] of WORKERS) {
    const numbers = statement.exec(text)?.slice(1).map(BigInt);
    if (numbers) return work(isRight ? 0n : 1n, ...numbers);
  }
  throw new Error(`No problem in: ${shown}`);
}

function power(base, exponent, n) {
  if (exponent === 0n) return 1n;
  return (power((base * base) % n, exponent / 2n, n) * (exponent % 2n === 1n ? base : 1n)) % n;
}

function jacobiChain(error, top, bottom) {
  let [a, n, sign] = [top, bottom, 1n];
  const links = [];
  while (a > 1n) {
    links.push(`${sign < 0n ? "-" : ""}(${a}/${n})`);
    if (a >= n) a %= n;
    else if (a % 2n === 0n) [a, sign] = [a / 2n, [3n, 5n].includes(n % 8n) ? -sign : sign];
    else [a, n, sign] = [n, a, a % 4n === 3n && n % 4n === 3n ? -sign : sign];
  }
  const value = a * sign;
  return [...links, error ? -value || 1n : value].join(" = ");
}

function strongChain(error, n, a) {
  let [d, s] = [n - 1n, 0];
  while (d % 2n === 0n) [d, s] = [d / 2n, s + 1];
  const chain = [power(a, d, n)];
  while (chain.length < s && ![1n, n - 1n].includes(chain.at(-1))) chain.push(chain.at(-1) ** 2n % n);
  // A slip that ended the chain at its first value would be a bare guess, which is not marked.
  if (error) chain[0] = chain[0] === 2n ? 3n : 2n;
  return chain.join(", ");
}
