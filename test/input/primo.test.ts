import { beforeAll, describe, expect, it } from "vitest";
import { findFlaw } from "../../src/engine/proofs/verifier/verify.js";
import { readAttachment } from "../../src/input/attachment.js";
import { readCertificate } from "../../src/input/certificate/read.js";
import { wordsFor } from "../../src/reply/words.js";
import { gp, seededPrime, skipPari } from "../engine/proofs/peers.js";
import { primoText, SPELLINGS, soundSteps } from "../engine/proofs/primo.js";

const wrap = (text, width, mark = "\n") => text.replace(new RegExp(`.{${width}}(?=.)`, "g"), `$&${mark}`);
const flat = (text) => text.replaceAll("\n", " ");
const unsigned = (text) => text.replace(/\[Signature.*/s, "");
const verdictOn = (text) => {
  const certificate = readCertificate(text);
  return findFlaw(certificate) ?? certificate.n;
};

/** What a terminal, an editor or a chat does to any certificate. */
const HANDLED = {
  "with CRLF and a BOM": (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`,
  "with CR": (text) => text.replaceAll("\n", "\r"),
  "double-spaced": (text) => text.replaceAll("\n", "\n\n"),
  "on one line": flat,
  ...Object.fromEntries([33, 34, 35, 40].map((width) => [`wrapped at ${width}`, (text) => wrap(text, width)])),
  "wrapped, and then on one line": (text) => flat(wrap(text, 33)),
  "quoted in an e-mail": (text) => wrap(text, 40).replace(/^/gm, "> "),
  "in a code fence among other words": (text) =>
    `Is this right?\n\`\`\`ini\n${unsigned(text)}\n\`\`\`\nA bad day, 1 of 2`,
  "before gp's prompt": (text) => `? c = primecert(p);\n${unsigned(text).trim()}\ntime = 3 ms.\n? `,
  "with a phone's dashes and spaces": (text) => text.replaceAll("-", "–").replaceAll(" ", "\u00A0"),
};

describe.skipIf(skipPari).each([3, 4])("Primo's format %i", (format) => {
  let [steps, text, clean] = [[], "", {}];
  beforeAll(() => {
    steps = soundSteps();
    text = primoText(format, steps);
    clean = readCertificate(text);
  });

  it.each(Object.keys(SPELLINGS))("is read with numbers spelled as %s", (spelling) => {
    const spelled = primoText(format, steps, { spell: SPELLINGS[spelling] });
    expect(verdictOn(spelled)).toBe(steps[0].N);
    for (const variant of [spelled, flat(wrap(unsigned(spelled), 33))]) expect(readCertificate(variant)).toEqual(clean);
  });

  it.each(
    Object.entries({
      ...HANDLED,
      "wrapped with backslashes": (source) => wrap(source, 36, "\\\n    "),
      "in lower case": (source) => source.toLowerCase(),
      "with spaces around its signs": (source) => source.replaceAll("=", " = "),
      "with plus signs": (source) => source.replace(/^S\$?=/gm, "$&+"),
      "with no Format": (source) => source.replace(/Format=\d/, ""),
      "with remarks in its steps": (source) => source.replace(/^S/gm, "Gain=19\nDiscriminant=-3\nS"),
      "with timings after the candidate": (source) => source.replace("\n[1]", "[Running Times]\nTotal=6mn 44s\n\n[1]"),
    }),
  )("is read %s", (_, change) => {
    expect(readCertificate(change(text))).toEqual(clean);
  });

  it("is read from UTF-16, and from Windows-1251 with a comment in Russian", async () => {
    const comment = String.fromCharCode(0xef, 0xf0, 0xee, 0xf1, 0xf2, 0xee, 0xe5, 0x20, 0xf7, 0xe8, 0xf1, 0xeb, 0xee);
    const files = [Buffer.from(`\uFEFF${text}`, "utf16le"), Buffer.from(text.replace("seminar", comment), "latin1")];
    for (const bytes of files) expect(readCertificate((await readAttachment([bytes])).text)).toEqual(clean);
  });

  it.each(
    [
      ["certificate-several", (source) => source + source],
      ["certificate-primo-format", (source) => source.replace(/Format=\d/, "Format=5")],
      ["certificate-primo-format", () => "PRIMO 1.0.0 - Primality Certificate\n\nCandidate 1/1\nN = 7"],
      ["certificate-primo-no-number", (source) => source.replace("[Candidate]", "")],
      ["certificate-primo-no-number", (source) => source.replace(/^N.*/m, "")],
      ["certificate-repeated-key", (source) => source.replace(/^N.*/m, "N=7\n$&")],
      ["certificate-key-bad-number", (source) => source.replace(/^N.*/m, "$&O")],
      ["certificate-step-order", (source) => source.replace(/\[2\][^[]*/, "")],
      ["certificate-step-bad-number", (source) => source.replace(/^Q.*/m, "$& l")],
      ["certificate-step-bad-number", (source) => source.replace(/^Q.*/m, "Q=1F")],
      ["certificate-stray-field", (source) => source.replace(/^S\$?=.*/m, "$&\n$&")],
      ["certificate-stray-field", (source) => source.replace(/^Q.*/m, "$&\nB=2")],
      ["certificate-stray-field", (source) => source.replace(/^J.*/m, "$&\nA=0")],
      ["certificate-stray-field", (source) => source.replace(/Format=\d/, `Format=${7 - format}`), [3]],
      ["certificate-missing-field", (source) => source.replace(/Format=\d/, `Format=${7 - format}`), [4]],
      ["certificate-missing-field", (source) => source.replace(/^T\$?=.*/m, "")],
      ["certificate-last-step-cut", (source) => source.slice(0, source.search(/^T\$?=/m))],
      ["certificate-type", (source) => source.replace("Type=2", "Type=5"), [3]],
      ["certificate-primo-after-end", (source) => source.replace(/Type=2[^[]*/, "Type=0\n"), [3]],
      ["certificate-number-too-large", (source) => source.replace(/^Q.*/m, `$&${"F".repeat(16_384)}`)],
      ["certificate-too-many-steps", (source) => unsigned(source) + "[1] S=2 B=2\n".repeat(10_000)],
      ["certificate-too-many-words", (source) => source + "0 ".repeat(500_000)],
    ].filter(([, , formats = [format]]) => formats.includes(format)),
  )("is refused with %s (%#)", (messageId, change) => {
    expect(() => readCertificate(change(text))).toThrow(expect.objectContaining({ messageId }));
    expect(wordsFor("en").has(messageId)).toBe(true);
  });
});

it("reads Primo's format 2 as format 3", () => {
  const text = primoText(3, [{ N: 2027n, S: 2n, R: 1013n, B: 2n }]);
  expect(readCertificate(text.replace("Format=3", "Format=2"))).toEqual({ ...readCertificate(text), version: 2 });
});

describe.skipIf(skipPari)("primecertexport", () => {
  const primes = [2n, 1_000_003n, ...[64, 65, 100, 160, 256].map((bits) => seededPrime(bits))];
  const exportsOf = (numbers, flag, show = "print") =>
    gp(numbers.map((n) => `${show}(primecertexport(primecert(${n}), ${flag}))\nprint("@")`).join("\n"))
      .split("@")
      .slice(0, -1);

  describe.each([0, 1, 2])("with the flag %i", (flag) => {
    const numbers = primes.filter((n) => flag < 2 || n > 2n ** 64n);
    let texts = [];
    beforeAll(() => {
      const echoed = exportsOf(numbers, flag, "").map((text) => text.trim());
      texts = [...exportsOf(numbers, flag), ...echoed, ...echoed.map((text) => `%12 = ${text}`)];
      expect(echoed.at(-1)).toMatch(/^".*"$/);
    });

    it("is valid as printed and as echoed", () => {
      expect(texts.map(verdictOn)).toEqual([...numbers, ...numbers, ...numbers]);
    });

    it.each(Object.entries(HANDLED))("is read %s", (_, change) => {
      expect(texts.map(change).map(readCertificate)).toEqual(texts.map(readCertificate));
    });
  });

  it("for people is not valid once any number in it is changed", () => {
    const [text] = exportsOf([seededPrime(128)], 0);
    const failures = [...text.matchAll(/(?<=[ -]|= \[)\d+/g)].map(({ 0: digits, index }) => {
      const changed = text.slice(0, index) + (BigInt(digits) + 6n) + text.slice(index + digits.length);
      return verdictOn(changed).condition;
    });
    expect(failures).not.toContain(undefined);
    expect(failures).toEqual(
      expect.arrayContaining(["chain-link", "derived-d", "derived-m", "derived-q", "derived-curve"]),
    );
  });

  it.each([0, 2])("with the flag %i proves nothing when it is cut", (flag) => {
    const text = exportsOf([seededPrime(100)], flag)[0].trim();
    const isProof = (length) => {
      try {
        return typeof verdictOn(text.slice(0, length)) === "bigint";
      } catch (error) {
        expect(error.name).toBe("InputError");
        return false;
      }
    };
    expect([...Array(text.length + 1).keys()].filter(isProof)).toEqual([text.length]);
  });

  it("for Magma must link each step to the one before", () => {
    const [text] = exportsOf([seededPrime(256)], 2);
    const steps = text.split(/(?<=\*\] \*\] \*\]), /);
    expect(verdictOn(steps.toSpliced(1, 1).join(", "))).toMatchObject({ index: 1, condition: "chain-link" });
  });
});

const small = (...[first, second, third]) =>
  `${first} is prime.\nIndeed, ispseudoprime(${second}) = 1 and ${third} < 2^64.`;

it("takes no word of PARI's for a small prime", () => {
  expect(verdictOn(small(561, 561, 561))).toMatchObject({ condition: "small-prime" });
});

it.each([
  ["certificate-small-differs", small(91, 97, 97)],
  ["certificate-small-differs", small(-97, 97, 97)],
  ["certificate-small-differs", small(97, 97, 91)],
  ["certificate-cut", small(97, 97, 97).slice(0, -8)],
  ["certificate-several", small(97, 97, 97) + small(91, 91, 91)],
  ["certificate-lone-number", small(...Array(3).fill(2n ** 89n - 1n))],
  ["certificate-step-order", "[2]\n N = 7"],
  ["certificate-exported-step", "[1]\n N = 7\n t = x\nP = [1, 2]"],
  ["certificate-magma-step", "[* [* 7, 3, 0, [* [* 3, 1 *] *] *] *]"],
  ["certificate-magma-small", '"Operation not supported."'],
])("an export is refused with %s (%#)", (messageId, text) => {
  expect(() => readCertificate(text)).toThrow(expect.objectContaining({ messageId }));
  expect(wordsFor("en").has(messageId)).toBe(true);
});
