import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { prove } from "../../src/engine/proofs/prover/prove.js";
import { findFlaw } from "../../src/engine/proofs/verifier/verify.js";
import { Run } from "../../src/engine/run.js";
import { certificateText } from "../../src/features/proofs/certificate.js";
import { readAttachment, textOfAttachment } from "../../src/input/attachment.js";
import { readCertificate } from "../../src/input/certificate/read.js";
import { InputError } from "../../src/input/input-error.js";
import { wordsFor } from "../../src/reply/words.js";
import { gp, mpu, seededPrime, skipMpu, skipPari } from "../engine/proofs/peers.js";

const { certificate } = prove(2n ** 255n - 19n, new Run({ seed: 1 }));
const text = certificateText(certificate);
const PARI = "[[10007, 16, 8, 2, [0, 2]]]";
const wrap = (source, width) => source.replace(new RegExp(`.{${width}}(?=.)`, "g"), "$&\n");
const inBase = (base, write) =>
  text.replace(/(?<= )\d+$/gm, (digits) => write(BigInt(digits))).replace("Proof", `Base ${base}\nProof`);
const hex = inBase(16, (value) => value.toString(16).toUpperCase());
const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const base62 = (value) => (value >= 62n ? base62(value / 62n) : "") + DIGITS[Number(value % 62n)];
const head = (n) => `[MPU - Primality Certificate]\nProof for:\nN ${n}\n`;
const verdictOn = (source) => {
  const read = readCertificate(source);
  return findFlaw(read) ?? read.n;
};

describe("an MPU certificate", () => {
  it.each(
    Object.entries({
      "as it was written": text,
      "with CRLF and a BOM": `\uFEFF${text.replaceAll("\n", "\r\n")}`,
      "with CR": text.replaceAll("\n", "\r"),
      wrapped: wrap(text, 33),
      "wrapped with backslashes": text.replace(/\d{30}(?=\d)/g, "$&\\\n"),
      "wrapped at spaces": text.replace(/ (?=\d{20})/g, "\n"),
      "on one line": text.replaceAll("\n", " "),
      "wrapped, and then on one line": wrap(text, 33).replaceAll("\n", " "),
      "with comments": text.replaceAll("Type", "# step 1 of N\nType"),
      "with comments, on one line": text.replaceAll("Type", "# step 1 of N\nType").replaceAll("\n", " "),
      "in a code fence among other words": `Is this type right?\n\`\`\`text\n${text}\`\`\`\nThanks`,
      "quoted in an e-mail": text.replace(/^/gm, "> "),
      "with a phone's dashes and spaces": text.replace("----", "——").replace(" - ", " – ").replaceAll(" ", "\u00A0"),
      "in lower case, with tabs": text.toLowerCase().replaceAll(" ", "\t"),
      "in base 16": hex,
      "in base 16, on one line": hex.replaceAll("\n", " "),
      "in base 16, wrapped": wrap(hex, 33),
      "in base 62": inBase(62, base62),
    }),
  )("is read %s", (_, variant) => {
    expect(readCertificate(variant)).toEqual(certificate);
  });

  it("tells a wrapped hexadecimal A from the field A", () => {
    const { blocks } = readCertificate(`${head(11)}Base 16\nType BLS3\nN 1\nA\nQ B\nA A`);
    expect(blocks).toEqual([{ type: "BLS3", n: 26n, q: 11n, a: 10n }]);
  });

  it("takes 2 for a base that BLS5 leaves out", () => {
    const [{ factors }] = readCertificate(`${head(31)}Type BLS5\nN 31\nQ[1] 5\nA[0] 3\n----`).blocks;
    expect(factors).toEqual([
      { q: 2n, a: 3n },
      { q: 5n, a: 2n },
    ]);
  });

  it("is never proof of a composite, and never crashes the reader, however it is garbled", () => {
    const words = text.split(/\s+/);
    const junk = fc.constantFrom("", "0", "-1", "1", "4", "Type", "N", "Q", "Q[1]", "A[3]", "Base 16", "ECPP4", "[[1,");
    const edits = fc.array(fc.tuple(fc.nat(words.length - 1), fc.oneof(junk, fc.constantFrom(...words))), {
      minLength: 1,
      maxLength: 3,
    });
    const primes = [...certificate.blocks.flatMap((block) => [block.n, block.q])];
    const property = fc.property(edits, (changes) => {
      const garbled = changes.reduce((list, [index, word]) => list.with(index, word), words).join(" ");
      try {
        const verdict = verdictOn(garbled);
        return typeof verdict !== "bigint" || verdict < 2n ** 64n || primes.includes(verdict);
      } catch (error) {
        return error instanceof InputError;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

it.each([PARI, `%3 = ${PARI}`, `c = ${PARI};\r\n`, `\u001b[0;35m${PARI}\u001b[0m`, wrap(PARI, 4), `\`${PARI}\``])(
  "reads PARI's %j",
  (variant) => {
    expect(verdictOn(variant)).toBe(10_007n);
  },
);

it.each([
  ["hello", "certificate-unknown"],
  [String(2n ** 89n - 1n), "certificate-lone-number"],
  ["[1267650601408821022214114508991, [2, 3, 5]]", "certificate-pari-n-minus-1"],
  [PARI.slice(0, -4), "certificate-cut"],
  [`${head(7)}Type BLS3\nN 7\nQ 3`, "certificate-cut"],
  [text + text, "certificate-several"],
  [PARI + PARI, "certificate-several"],
  ["[MPU - Primality Certificate]\nType Small\nN 7", "certificate-no-number"],
  [`${head(7)}Base 8`, "certificate-base"],
  [`${head(7)}Type constructor\nN 7`, "certificate-type"],
  [`${head(7)}Type Small\nN 7\nN 9`, "certificate-stray-field"],
  [`${head(7)}Type BLS5\nN 7\nQ[99999999999] 3\n----`, "certificate-missing-field"],
  [`${head(7)}Type Small\nN 7l`, "certificate-bad-number"],
  [head(2n ** 65_536n), "certificate-number-too-large"],
  ["[[10007, 16, 8, [0, 2]]]", "certificate-pari-step"],
])("refusal %# names its cause", (source, messageId) => {
  expect(() => readCertificate(source)).toThrow(expect.objectContaining({ messageId }));
  expect(wordsFor("en").has(messageId)).toBe(true);
});

describe("a file", () => {
  const utf16 = (source) => Buffer.from(source, "utf16le");

  it.each(
    Object.entries({
      "UTF-8": Buffer.from(`\uFEFF${text}`),
      "UTF-16LE": utf16(`\uFEFF${text}`),
      "UTF-16BE": utf16(`\uFEFF${text}`).swap16(),
      "UTF-16LE with no mark": utf16(text),
      "UTF-16BE with no mark": utf16(text).swap16(),
    }),
  )("in %s is read", async (_, bytes) => {
    expect(await readAttachment([bytes.subarray(0, 1), bytes.subarray(1)])).toEqual({ text });
  });

  it.each(["97", "4567".repeat(20)])("of digits alone in UTF-16 with no mark is read: %s", async (digits) => {
    expect(await readAttachment([utf16(digits)])).toEqual({ text: digits });
    expect(await readAttachment([utf16(digits).swap16()])).toEqual({ text: digits });
  });

  it.each([
    [1, {}],
    [8, { isCertificate: true }],
  ])("may fill %i MB as %j, and is not read past it", async (megabytes, use) => {
    const full = Buffer.from(text.padEnd(megabytes * 2 ** 20));
    expect(readCertificate(textOfAttachment(await readAttachment([full], use)))).toEqual(certificate);
    let chunks = 0;
    const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: full, done: ++chunks > 5 }) }) };
    expect([await readAttachment(endless, use), chunks]).toEqual([{ refusal: "too-large" }, 2]);
  });

  it("is dropped if it is a private key or no text", async () => {
    const key = Buffer.from(["-----BEGIN RSA", "PRIVATE KEY-----\nAAAA"].join(" "));
    expect(await readAttachment([key])).toEqual({ refusal: "private-key" });
    expect(await readAttachment([Buffer.from([0x50, 0x4b, 3, 4, 0, 0])])).toEqual({ refusal: "not-text" });
  });
});

describe("other programs' certificates", () => {
  const primes = [40, 65, 70, 80, 100, 128, 160, 200, 256, 384].map((bits) => seededPrime(bits));

  it.skipIf(skipMpu)("are accepted from Math::Prime::Util", () => {
    const small = primes.slice(1, 3);
    const by = (name) => `(Math::Prime::Util::PrimalityProving::${name}(Math::BigInt->new($_)))[1]`;
    const texts = [
      ...mpu("prime_certificate($_)", primes),
      ...mpu(by("primality_proof_lucas"), small),
      ...mpu(by("primality_proof_bls75"), small),
    ];
    expect(texts.map(verdictOn)).toEqual([...primes, ...small, ...small]);
    for (const type of ["Small", "Lucas", "BLS3", "BLS5", "BLS15", "ECPP"]) expect(texts.join()).toContain(type);
  });

  it.skipIf(skipMpu)("get MPU's own verdict in Primo's two kinds of curve step", () => {
    const steps = ["ECPP3\nN 10007\nS 8\nR 1249\nA 2\nB 4", "ECPP4\nN 10007\nS 8\nR 1249\nJ 4260"];
    const texts = steps.flatMap((step) => [0, 1, 2, 3, 4, 5].map((T) => `${head(10_007)}Type ${step}\nT ${T}\n`));
    const ours = texts.map((source) => Number(verdictOn(source) === 10_007n)).join("");
    expect(ours).toBe(mpu("verify_prime($_)", texts).join(""));
    for (const half of [ours.slice(0, 6), ours.slice(6)]) expect(new Set(half)).toEqual(new Set("01"));
  });

  it.skipIf(skipPari)("are accepted from PARI/GP, as a vector and as primecertexport prints it", () => {
    const script = primes.map(
      (n) => `c = primecert(${n}); print(c, "@", if(type(c) == "t_INT", c, primecertexport(c)), "@")`,
    );
    const texts = gp(script.join("\n")).split("@").slice(0, -1);
    expect(texts.map(verdictOn)).toEqual(primes.flatMap((n) => [n, n]));
  });
});
