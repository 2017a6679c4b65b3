// Each worked algorithm's values against PARI/GP, on seeded inputs from hand size up.
import { describe, expect, it } from "vitest";
import { Random } from "../../src/engine/random.js";
import { gp, seededPrime, skipPari } from "../engine/proofs/peers.js";
import { ask, jsonOf } from "../features/answers.js";

/** `count` inputs, whose size in bits goes round `sizes`. */
function drawn(name, count, sizes, draw) {
  const random = new Random(`pari ${name}`);
  return Array.from({ length: count }, (_, at) => {
    const bits = sizes[at % sizes.length];
    const between = (low, high) => random.between(BigInt(low), BigInt(high));
    const prime = (size = bits) => seededPrime(size, `${name} ${between(0, 1e9)}`);
    return draw({ at, bits, between, prime, number: (low = 1) => between(low, 1n << BigInt(bits)) });
  });
}

const upTo = (last, first = 1) => Array.from({ length: last - first + 1 }, (_, at) => BigInt(first + at));

/** Each case is a line for the bot and an expression for gp. `read` puts the bot's result as gp prints its own. */
async function expectAgreement(cases, read, definitions = "") {
  const printed = gp(`${definitions}\n${cases.map(([, expression]) => `print(${expression})`).join("\n")}`);
  const expected = printed.replaceAll(/[ "]/g, "").trim().split("\n");
  expect(expected).toHaveLength(cases.length);
  for (const [at, [line]] of cases.entries()) expect(String(read(await jsonOf(line))), line).toBe(expected[at]);
}

const vector = (values) => `[${values.map((value) => (Array.isArray(value) ? vector(value) : String(value)))}]`;

describe.skipIf(skipPari)("PARI/GP agrees with", { timeout: 120_000 }, () => {
  it("gcd, extended and of several numbers", async () => {
    const pairs = drawn("egcd", 150, [4, 10, 40, 300], ({ number, between }) => {
      const shared = between(1, 30);
      return [shared * number() * (between(0, 3) ? 1n : -1n), shared * number() * (between(0, 3) ? 1n : -1n)];
    });
    await expectAgreement(
      [...pairs, [0n, 5n], [5n, 0n], [0n, 0n], [-7n, 7n]].map(([a, b]) => [
        `gcd ${a}, ${b} extended`,
        `gcdext(${a}, ${b})`,
      ]),
      ({ x, y, value }) => vector([x, y, value]),
    );
    const lists = drawn("gcd", 60, [5, 30, 200], ({ number, between }) => {
      const shared = number();
      return upTo(Number(between(3, 6))).map(() => shared * between(-40, 40));
    });
    await expectAgreement(
      lists.map((list, at) => [`gcd ${list.join(", ")} ${at % 2 ? "binary" : ""}`, `gcd(${vector(list)})`]),
      ({ value }) => value,
    );
  });

  it("powmod in each layout, inverse, jacobi, legendre and phi", async () => {
    const cases = drawn("small", 60, [5, 12, 48], ({ at, number, prime }) => {
      const [a, e, n, p] = [number(), number(0), number(), prime()];
      const layout = ["", "right-to-left", "squares"][Math.floor(at / 3) % 3];
      return [
        [`powmod ${a}, ${e}, ${n} ${layout}`, `lift(Mod(${a}, ${n})^${e})`],
        [`inverse ${a * p + 1n}, ${p * p}`, `lift(1/Mod(${a * p + 1n}, ${p * p}))`],
        [`jacobi ${a}, ${n | 1n}`, `kronecker(${a}, ${n | 1n})`],
        [`legendre ${a}, ${p}`, `kronecker(${a}, ${p})`],
        [`phi ${n}`, `eulerphi(${n})`],
      ];
    });
    await expectAgreement(cases.flat(), ({ value }) => value);
  });

  it("calc, on random expressions and on towers", async () => {
    const cases = drawn("calc", 300, [4, 9, 70], ({ at, number, between }) => {
      const expression = (depth) => {
        if (depth === 0) return String(between(0, 30));
        const [a, b] = [expression(depth - 1), expression(Number(between(0, depth - 1)))];
        return [
          `${a} + ${b}`,
          `${a} - (${b})`,
          `(${a})*(${b})`,
          `(${a})^${between(0, 12)}`,
          `-(${a})`,
          `${between(0, 25)}!`,
          `((${a})*6)/3`,
        ][between(0, 6)];
      };
      const [text, n] = [expression(3), number()];
      return at % 4 ? [`calc ${text} mod ${n}`, `(${text}) % ${n}`] : [`calc ${text}`, text];
    });
    const towers = drawn("towers", 100, [3, 7, 20, 60], ({ number, between }) => {
      const [a, b, e, n] = [between(0, 12), between(2, 12), between(70_000, 80_000), number()];
      return [
        [`calc ${a}^${b}^${e} mod ${n}`, `lift(Mod(${a}, ${n})^(${b}^${e}))`],
        [
          `calc ${a}^(${b}^${e} - 1) + ${a}^(${e}^9) mod ${n}`,
          `lift(Mod(${a}, ${n})^(${b}^${e} - 1) + Mod(${a}, ${n})^(${e}^9))`,
        ],
        [`calc (${b}^${e} - 1)/${b - 1n} mod ${n}`, `((${b}^${e} - 1)/${b - 1n}) % ${n}`],
        [
          `calc ${a}/${b * n + 1n} + ${b * n - 1n}^-${a} mod ${n}`,
          `lift(${a}/Mod(${b * n + 1n}, ${n}) + Mod(${b * n - 1n}, ${n})^-${a})`,
        ],
      ];
    });
    await expectAgreement(
      [...cases, ...towers.flat(), ["calc 10000! mod 10007", "10000! % 10007"]],
      ({ value }) => value,
    );
  });

  it("crt", async () => {
    const systems = drawn("crt", 200, [3, 5, 8, 90], ({ at, number, between }) => {
      const x = number() * number() * number();
      return upTo(Number(between(1, 4))).map(() => [at % 3 ? x : between(-50, 50), number()]);
    });
    await expectAgreement(
      systems.map((system) => [
        `crt ${system.map(([r, m]) => `${r} mod ${m}`).join(", ")}`,
        `[iferr(lift(chinese([${system.map(([r, m]) => `Mod(${r}, ${m})`)}])), E, null), lcm([${system.map(([, m]) => m)}])]`,
      ]),
      ({ value, modulus }) => vector([value, modulus]),
    );
  });

  it("crt with coefficients, against a search", async () => {
    const systems = drawn("linear", 200, [3, 4, 5], ({ number, between }) =>
      upTo(Number(between(1, 3))).map(() => [between(-9, 40), between(-20, 60), number()]),
    );
    await expectAgreement(
      systems.map((system) => [
        `crt ${system.map(([a, r, m]) => `${a}x = ${r} mod ${m}`).join("; ")}`,
        `search(${vector(system)})`,
      ]),
      ({ value, modulus }) => (value === null ? "none" : vector([value, modulus])),
      "search(s) = my(m = lcm([c[3] | c <- s]), v = [x | x <- [0..m-1], !#[c | c <- s, (c[1]*x - c[2]) % c[3]]]); if(#v, [v[1], m / #v], none);",
    );
  });

  it("the list of all primitive roots", async () => {
    for (const n of [5, 19, 25, 41, 50, 54, 79]) {
      const roots = gp(`print([g | g <- [1..${n}], gcd(g, ${n}) == 1 && znorder(Mod(g, ${n})) == eulerphi(${n})])`);
      expect((await ask(`primroot ${n}`)).text.split("\n")).toContain(roots.trim().slice(1, -1));
    }
  });

  it("sqrtmod, for every small modulus and for large ones", async () => {
    const small = [...upTo(40), 64n, 72n, 81n, 125n, 128n, 144n].flatMap((n) =>
      upTo(Number(n) - 1, 0).map((a) => [a, n]),
    );
    const middling = drawn("sqrtmod", 100, [9, 13], ({ at, number }) => [
      at % 4 ? number() ** 2n : -number(),
      number(),
    ]);
    await expectAgreement(
      [...small, ...middling, [0n, 2n ** 22n], [1n, 3n * 5n * 7n * 11n * 13n * 16n]].map(([a, n]) => [
        `sqrtmod ${a}, ${n}`,
        `least(${a}, ${n})`,
      ]),
      ({ roots }) => vector(roots),
      "least(a, n) = my(v = List()); for(x = 0, n - 1, if((x^2 - a) % n == 0, listput(v, x); if(#v == 1000, break))); Vec(v);",
    );
    const powers = drawn("sqrtmod of a power", 60, [6, 20, 130], ({ at, number, prime }) => {
      const p = at % 5 === 0 ? 3n * 2n ** 30n + 1n : prime();
      return [(number() * p + 1n + BigInt(at % 2)) ** 2n + p * number(), p, 1 + (at % 4)];
    });
    await expectAgreement(
      powers.map(([a, p, k]) => [`sqrtmod ${a}, ${p}^${k}`, `both(${a}, ${p}, ${k})`]),
      ({ roots }) => vector(roots),
      "both(a, p, k) = my(r = lift(sqrt(a + O(p^k)))); vecsort([r, p^k - r]);",
    );
  });

  it("sqrtmod, on the least of very many roots", async () => {
    await expectAgreement(
      [["sqrtmod 1, 47#/2", "least()"]],
      ({ roots, count }) => vector([count, roots]),
      "least() = my(v = [Mod(0, 1)]); forprime(p = 3, 47, v = concat([[chinese(x, Mod(1, p)), chinese(x, Mod(-1, p))] | x <- v])); [#v, vecsort(lift(v))[1..1000]];",
    );
  });

  it("primroot", async () => {
    const large = drawn(
      "primroot",
      30,
      [20, 60],
      ({ at, prime }) => BigInt(1 + (at % 2)) * prime() ** BigInt(1 + (at % 3)),
    );
    await expectAgreement(
      [...upTo(300, 2), ...large, 40487n ** 2n].map((n) => [`primroot ${n}`, `least(${n})`]),
      ({ value }) => value,
      "least(n) = if(#znstar(n).cyc > 1, return(null)); my(o = eulerphi(n)); for(g = 1, n, if(gcd(g, n) == 1 && znorder(Mod(g, n)) == o, return(g)));",
    );
  });

  it("the four ways to factor by hand, past their last written row too", async () => {
    const numbers = [...upTo(60, 3), ...drawn("split", 40, [7, 12, 26], ({ prime }) => prime() * prime())];
    const lastRow = ({ divisor, table }) =>
      vector([divisor, table.rows.at(-1)?.[0] ?? null, table.rows.length + (table.omitted ?? 0)]);
    await expectAgreement(
      numbers.map((n, at) => [
        `factor ${n} rho f=x^2+${1 + (at % 3)} c=${at % 5}`,
        `rho(${n}, ${1 + (at % 3)}, ${at % 5})`,
      ]),
      lastRow,
      "rho(n, k, c) = my(a = Mod(c, n), b = a, d); for(i = 1, oo, a = a^2 + k; b = (b^2 + k)^2 + k; d = gcd(lift(a - b), n); if(d > 1, return([if(d < n, d, null), i, i])));",
    );
    const odd = [
      ...numbers.filter((n) => n % 2n === 1n && n < 2n ** 30n),
      ...drawn("smooth", 12, [16], ({ prime }) => prime() * prime(17)),
    ];
    await expectAgreement(
      odd.map((n) => [`factor ${n} p-1`, `pm1(${n})`]),
      lastRow,
      "pm1(n) = my(a = Mod(2, n), d); for(j = 2, oo, a = a^j; d = gcd(lift(a - 1), n); if(d > 1, return([if(d < n, d, null), j, j - 1])));",
    );
    await expectAgreement(
      [...odd, 3n * 100003n, 1000003n, 48n, ...drawn("close", 10, [24], ({ prime }) => prime() * prime())].map((n) => [
        `factor ${n} fermat`,
        `nearest(${n})`,
      ]),
      lastRow,
      "nearest(n) = my(d = vecmax([d | d <- divisors(n), d^2 <= n && (n/d - d) % 2 == 0]), x = (d + n/d)/2); [d, x, x - sqrtint(n - 1)];",
    );
    await expectAgreement(
      numbers.filter((n) => n < 2n ** 30n).map((n) => [`factor ${n} trial`, `factor(${n})[1, 1]`]),
      ({ divisor }) => divisor,
    );
  });

  it("the five proofs by name", async () => {
    const carmichael = [561n, 1729n, 252601n, 3215031751n, 27087080174965444609n];
    const any = [
      ...upTo(400, 2),
      ...carmichael,
      ...drawn("proofs", 40, [20, 64, 100], ({ at, prime }) => prime() + BigInt(2 * (at % 2))),
    ];
    const proth = [...upTo(9), 40n, 189n].flatMap((m) =>
      upTo(31).flatMap((k) => (k % 2n && k < 2n ** m ? [k * 2n ** m + 1n] : [])),
    );
    const cases = [
      ...any.flatMap((n) => [`${n} lucas`, `${n} pocklington`]),
      ...proth.map((n) => `${n} proth`),
      ...upTo(130, 2).map((p) => `2^${p}-1 lucas-lehmer`),
      ...upTo(10, 0).map((k) => `2^2^${k}+1 pepin`),
    ];
    await expectAgreement(
      cases.map((line) => [`prove ${line}`, `if(isprime(${line.split(" ")[0]}), "prime", "composite")`]),
      ({ verdict }) => verdict,
    );
  });

  it("a prime that is built by Pocklington's theorem, and each step of its chain", async () => {
    const built = [];
    for (const bits of [...upTo(24, 2), 64n, 255n])
      for (const seed of [1, 2, 3]) built.push(await jsonOf(`genprime ${bits} pocklington seed=${seed}`));
    const stepHolds = ({ n, q, r }) =>
      `isprime(${q}) && ${n} == ${r}*${q} + 1 && (${q} + 1)^2 > ${n} && gcd(lift(Mod(2, ${n})^${r}) - 1, ${n}) == 1`;
    const checks = built.map(
      ({ bits, value, chain }) =>
        `print(isprime(${value}) && #binary(${value}) == ${bits} && ${chain.map(stepHolds).join(" && ")})`,
    );
    expect(gp(checks.join("\n")).trim().split("\n")).toEqual(built.map(() => "1"));
  });

  it("rsa, from each set of values", async () => {
    const keys = drawn("rsa", 45, [6, 11, 24], ({ bits, prime, between }) => {
      const [p, q] = [prime(), prime(bits + 1)];
      return { p, q, e: prime(bits + 2), m: between(0, p * q - 1n) };
    });
    const key =
      "key(p, q, e, m) = my(n = p*q, f = eulerphi(n)); [p, q, n, f, lift(1/Mod(e, f)), m, lift(Mod(m, n)^e)];";
    const known = gp(`${key}\n${keys.map(({ p, q, e, m }) => `print(key(${p}, ${q}, ${e}, ${m}))`).join("\n")}`)
      .trim()
      .split("\n");
    for (const [at, { e }] of keys.entries()) {
      const [p, q, n, phi, d, m, c] = known[at].match(/\d+/g);
      for (const given of [
        `p=${p} q=${q} e=${e} m=${m}`,
        `n=${n} e=${e} c=${c}`,
        `n=${n} phi=${phi} e=${e} c=${c}`,
        `p=${p} q=${q} d=${d} c=${c}`,
      ])
        expect(await jsonOf(`rsa ${given}`), given).toMatchObject({ p, q, n, phi, d, m, c });
    }
  });
});
