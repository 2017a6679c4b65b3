// What a student would work out, in plain arithmetic that shares no code with the bot. It reads only a variant's line.

export function power(a, e, n) {
  let value = 1;
  for (let k = 0; k < e; k++) value = (value * a) % n;
  return value;
}

export function factors(n) {
  for (let p = 2; p * p <= n; p++) if (n % p === 0) return [p, ...factors(n / p)];
  return n > 1 ? [n] : [];
}

const gcd = (a, b) => (b === 0 ? Math.abs(a) : gcd(b, a % b));
const least = (holds, from = 1) => {
  let x = from;
  while (!holds(x)) x++;
  return x;
};
const count = (below, holds) => {
  let found = 0;
  for (let k = 1; k < below; k++) found += Number(holds(k));
  return found;
};
const products = (e) => (e === 1 ? 0 : 1 + products(e % 2 ? e - 1 : e / 2));
const symbol = (a, n) => factors(n).reduce((sign, p) => sign * (power(a, (p - 1) / 2, p) === 1 ? 1 : -1), 1);

/** `a = q*b + r`, for each division. */
export function divisions(a, b) {
  return b === 0 ? [] : [`${a} = ${Math.floor(a / b)}*${b} + ${a % b}`, ...divisions(b, a % b)];
}

/** `a^2 = …`, `a^4 = …`, below the exponent. */
export function squares(a, e, n) {
  const lines = [];
  for (let k = 2; k < e; k *= 2) lines.push(`${a}^${k} = ${power(a, k, n)}`);
  return lines;
}

/** The terms of a chain for (a/n), with each sign found from the symbols' own values. */
export function symbolChain(a, n) {
  const [terms, value] = [[], symbol(a, n)];
  let flips = 0;
  for (let [top, bottom] = [a, n]; top > 1; ) {
    terms.push(`${symbol(top, bottom) === value ? "" : "-"}(${top}/${bottom})`);
    if (top > bottom) top %= bottom;
    else if (top % 2 === 0) while (top % 2 === 0) top /= 2;
    else [top, bottom, flips] = [bottom, top, flips + 1];
  }
  return { terms, value, flips };
}

const splitting = (n, steps) => ({ value: factors(n)[0], others: [factors(n)[1]], steps });
const onePower = (a, e, n) => ({ value: power(a, e, n), modulus: n, steps: products(e), working: squares(a, e, n) });

/**
 * By name, from the numbers of the line. `value` is a bare answer, and `pages` are right working where that is needed.
 * `steps` is the count that must be about the same for everybody.
 */
const ORACLES = {
  calc: (a, b, c, k, n) => ({ value: (((a * b) % n) + power(c % n, k, n)) % n, modulus: n, steps: products(k) }),
  gcd: (a, b) => ({ value: gcd(a, b), steps: divisions(a, b).length, working: divisions(a, b) }),
  egcd(a, b) {
    const x = least((x) => (a * x - gcd(a, b)) % b === 0);
    const y = (gcd(a, b) - a * x) / b;
    const pages = [
      `${x}, ${y}`,
      `y = ${y}, x = ${x}`,
      `${divisions(a, b).join("\n")}\n${gcd(a, b)} = ${x}*${a} - ${-y}*${b}`,
    ];
    return { pages, slips: [`${x}, ${y + 1}`, `x = ${-x}, y = ${-y}`], steps: divisions(a, b).length };
  },
  inverse: (a, n) => ({
    value: least((x) => (a * x) % n === 1),
    modulus: n,
    steps: divisions(n, a).length,
    working: divisions(n, a),
  }),
  powmod: onePower,
  crt(...numbers) {
    const moduli = numbers.filter((_, at) => at % 2);
    const value = least((x) => moduli.every((m, at) => x % m === numbers[2 * at]));
    return { value, modulus: moduli.reduce((x, y) => x * y), steps: moduli.length };
  },
  phi: (n) => ({ value: [...new Set(factors(n))].reduce((rest, p) => rest - rest / p, n), steps: factors(n).length }),
  order(a, p) {
    let value = 1;
    for (let y = a; y !== 1; y = (y * a) % p) value++;
    return { value, steps: factors((p - 1) / value).length };
  },
  legendre(a, p) {
    const [e, value] = [(p - 1) / 2, symbol(a, p)];
    const page = (lines, last) => [...lines, `${a}^${e} = ${last}`].join("\n");
    const lines = squares(a, e, p);
    const slipped = lines.with(1, `${a}^4 = ${(power(a, 4, p) + 1) % p}`);
    const pages = [page(lines, value), `${page(lines, (value + p) % p)}\n(${a}/${p}) = ${value}`];
    const guesses = ["1", "-1", page([], 1), page([], -1), lines.join("; "), slipped.join("; ")];
    return { key: value, pages, slips: [page(lines, -value), page(slipped, value)], guesses, steps: products(e) };
  },
  jacobi(a, n) {
    const { terms, value, flips } = symbolChain(a, n);
    const opposite = (term) => (term.startsWith("-") ? term.slice(1) : `-${term}`);
    const missed = [terms[0], ...terms.slice(1).map(opposite)];
    const own = terms[0];
    return {
      key: value,
      pages: [[...terms, value].join(" = "), [...terms, value].join("\n= "), `${terms.join(" = ")}\nОтвет: ${value}`],
      slips: [[...missed, -value].join(" = "), [...terms, -value].join(" = "), [...missed, value].join(" = ")],
      guesses: [1, -1]
        .flatMap((guess) => [
          `${guess}`,
          `${own} = ${guess}`,
          `${own} = ${own} = ${own} = ${own} = ${guess}`,
          `${own} = (${a + n}/${n}) = (${a + 2 * n}/${n}) = (${a + 3 * n}/${n}) = ${guess}`,
          `${own} = (2/10007) = (3/10009) = (5/10037) = ${guess}`,
        ])
        .concat(terms.join(" = "), missed.join(" = ")),
      steps: flips,
    };
  },
  sqrtmod(a, p) {
    const value = least((x) => (x * x) % p === a);
    return { value, others: [p - value], modulus: p, pages: [`±${value}`], steps: products((p + 1) / 4) };
  },
  rsa(p, q, e, c) {
    const d = least((x) => (x * e) % ((p - 1) * (q - 1)) === 1);
    return { ...onePower(c, d, p * q), working: [`n = ${p * q}`, `d = ${d}`] };
  },
  fermat(n, a) {
    const { value, ...rest } = onePower(a, n - 1, n);
    const pages = [`${a}^${n - 1} ≡ ${value} ≠ 1, so ${n} is composite`];
    return { value, ...rest, pages, slips: [`${value}, probably prime`], guesses: ["composite", "вероятно простое"] };
  },
  "count-liars"(n) {
    const [p, q] = factors(n);
    const modulo = (prime) => count(prime, (a) => BigInt(a) ** BigInt(gcd(n - 1, prime - 1)) % BigInt(prime) === 1n);
    return { value: modulo(p) * modulo(q), steps: factors(n).length };
  },
  ss(n, a) {
    const [e, { terms, value }] = [(n - 1) / 2, symbolChain(a, n)];
    const y = power(a, e, n);
    const whole = [...squares(a, e, n), `${a}^${e} = ${y}`, [...terms, value].join(" = "), "составное"];
    return {
      pages: [`${y}, ${value}`, `${value}, ${y}`, `${a}^${e} = ${y}; (${a}/${n}) = ${value}`, whole.join("\n")],
      slips: [`${y}, ${-value}`, `${y + 1}, ${value}`, `${value}, ${value}`, `${y}, ${value}, probably prime`],
      guesses: ["composite", "probably prime", "1", "-1", `${y}`, `${y + 1}`, `(${a}/${n}) = 1`, `(${a}/${n}) = -1`],
      hidden: y,
      steps: products(e),
    };
  },
  mr(n, a) {
    const s = factors(n - 1).filter((p) => p === 2).length;
    const d = (n - 1) / 2 ** s;
    const chain = Array.from({ length: s }, (_, j) => power(a, d * 2 ** j, n));
    const verdicts = ["composite", "probably prime"];
    const [verdict, other] = chain.includes(n - 1) ? verdicts.toReversed() : verdicts;
    const lines = chain.map((y, j) => `${j === 0 ? `${a}^${d}` : `${chain[j - 1]}^2`} ≡ ${y} (mod ${n})`);
    return {
      pages: [
        chain.join(" "),
        `${chain.map((y) => (2 * y > n ? y - n : y)).join(" → ")}, ${verdict === "composite" ? "составное" : "вероятно простое"}`,
        `${n} mr a=${a}: ${chain.join(", ")}`,
        [`${n - 1} = 2^${s} * ${d}`, `s = ${s}, d = ${d}`, ...squares(a, d, n), ...lines, verdict].join("\n"),
      ],
      slips: [
        chain.with(0, chain[0] + 1).join(", "),
        chain.with(-1, chain.at(-1) === 1 ? n - 1 : 1).join(", "),
        `${chain.join(", ")}, ${other}`,
      ],
      guesses: [...verdicts, `${chain[0]}`, `${chain[0] + 1}`, `${chain.slice(0, -1).join(", ")}, ${verdict}`],
      hidden: chain[0],
      verdict,
      steps: products(d) + s - 1,
    };
  },
  "factor-from-root"(n, near) {
    const [, q] = factors(n);
    return splitting(
      n,
      divisions(
        n,
        [near - 2, near + 2].find((other) => other % q === 0),
      ).length,
    );
  },
  "miller-bound": (n) => ({ value: least((k) => Math.exp(Math.sqrt((k + 1) / 2)) > n), steps: 1 }),
  "trial-factoring": (n) =>
    splitting(
      n,
      count(factors(n)[0] + 1, (k) => factors(k).length === 1),
    ),
  "fermat-factoring"(n) {
    const first = Math.ceil(Math.sqrt(n));
    return splitting(n, least((x) => Number.isInteger(Math.sqrt(x * x - n)), first) - first + 1);
  },
  rho(n, _two, k, c) {
    const term = (i) => (i === 0 ? c : (term(i - 1) ** 2 + k) % n);
    return splitting(
      n,
      least((i) => gcd(term(i) - term(2 * i), n) > 1),
    );
  },
  "p-1"(n, _one, a) {
    const term = (j) => (j === 1 ? a : power(term(j - 1), j, n));
    return splitting(
      n,
      least((j) => gcd(term(j) - 1, n) > 1, 2),
    );
  },
  lucas(n, a) {
    const exponents = [...new Set(factors(n - 1))].map((q) => (n - 1) / q);
    const powers = exponents.map((e) => power(a, e, n));
    const lines = [n - 1, ...exponents].map((e) => `${a}^${e} ≡ ${power(a, e, n)}`);
    return {
      pages: [powers.join(", "), powers.toReversed().join(", "), `${lines.join("\n")}\nпростое`],
      slips: [powers.with(-1, powers.at(-1) + 1).join(", ")],
      guesses: ["prime", "-1"],
      hidden: powers.at(-1),
      steps: exponents.reduce((sum, e) => sum + products(e), 0),
    };
  },
  pocklington(n, a) {
    const e = (n - 1) / factors(n - 1).at(-1);
    const y = power(a, e, n);
    const pages = [`${y}`, `${a}^${n - 1} = 1; ${a}^${e} = ${y}; gcd(${y - 1}, ${n}) = 1; prime`];
    return { pages, slips: [`${y + 1}`, `${a}^${e} = ${y + 1}`], guesses: ["prime"], hidden: y, steps: products(e) };
  },
  proth: (n, a) => ({ ...onePower(a, (n - 1) / 2, n), guesses: ["composite", "prime"] }),
};

export function oracleFor({ name, line }) {
  return ORACLES[name](...line.match(/\d+/g).map(Number));
}
