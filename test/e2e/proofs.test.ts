import { describe, expect, it } from "vitest";
import { wordsFor } from "../../src/reply/words.js";
import { primoText } from "../engine/proofs/primo.js";
import { useSchool } from "../support/classroom.js";
import { answerOf, PLATFORMS } from "../support/conversation.js";

// 2027 − 1 = 2 · 1013
const SOUND = "Proof for:\nN 2027\n\nType Pocklington\nN 2027\nQ 1013\nA 2\n";

const PRIMO = [
  { N: 12_163n, S: 6n, R: 2027n, B: 2n },
  { N: 2027n, S: 2n, R: 1013n, B: 2n },
];
const MAX_FILE_BYTES = 8 * 2 ** 20;

const school = useSchool("embedded");

const fileOf = (text) => ({ name: "certificate.txt", content: Buffer.from(text) });
const withFile = (exchange, name) => exchange.message(({ files }) => files.some((file) => file.name === name));

describe.each(PLATFORMS.flatMap((platform) => ["en", "ru"].map((language) => [platform, language])))(
  "proofs on %s, in %s",
  (platform, language) => {
    const words = wordsFor(language);
    const newUser = () => school.fakes[platform].user({ locale: language });
    const press = (user, message, id) => user.press(message, words.plain(id));
    const verify = async (file) => (await answerOf(newUser().send("/verify", { file }))).text;

    it("go from a probable prime to a certificate that /verify takes back, as Windows saves it", async () => {
      const user = newUser();
      const tested = await answerOf(user.send("/isprime 10^50+151"));
      const proof = await withFile(await press(user, tested, "button-prove"), "certificate.txt");
      expect(proof.text).toMatch(/^✅/);
      const certificate = String(proof.files[0].content);
      expect(certificate).toContain(`N ${10n ** 50n + 151n}`);
      expect((await answerOf(press(user, proof, "button-steps"))).text).not.toBe(proof.text);
      await withFile(await press(user, proof, "button-export"), "answer.md");

      const file = fileOf(`\uFEFF${certificate.replaceAll("\n", "\r\n")}`);
      const verdict = await answerOf(user.send("/verify", { file }));
      expect(verdict.text).toMatch(/^✅/);
      expect((await answerOf(press(user, verdict, "button-steps"))).text).toMatch(/^✅/);
      await withFile(await press(user, verdict, "button-export"), "answer.md");
    });

    it("name the flaw of a pasted certificate, and offer a proof of their own", async () => {
      const user = newUser();
      const verdict = await answerOf(user.send(`/verify ${SOUND.replace("Q 1013", "Q 1019")}`));
      expect(verdict.text).toMatch(/^🚫.*N − 1.*Q = 1019/s);
      expect((await answerOf(press(user, verdict, "button-prove"))).text).toMatch(/^✅ 2027/);
    });

    it("take Primo's .out file in UTF-16, or its text on one line, and name a broken step", async () => {
      const content = Buffer.from(`\uFEFF${primoText(3, PRIMO).replaceAll("\n", "\r\n")}`, "utf16le");
      expect(await verify({ name: "primo-B1-001.out", content })).toMatch(/^✅.*12163.*Primo/s);
      const broken = primoText(4, PRIMO.with(1, { ...PRIMO[1], B: 2026n })).replaceAll("\n", " ");
      expect((await answerOf(newUser().send(`/verify ${broken}`))).text).toMatch(/^🚫.*2 (of|из) 2.*B = 2026/s);
    });

    it("take a file up to the limit, and refuse a larger one whatever size it claims", async () => {
      const tooLarge = words.plain("file-too-large", { limit: 8 });
      expect(await verify(fileOf(SOUND.padEnd(MAX_FILE_BYTES, "\n")))).toMatch(/^✅/);
      expect(await verify({ name: "large.txt", size: MAX_FILE_BYTES + 1 })).toBe(tooLarge);
      expect(await verify({ ...fileOf(SOUND.padEnd(MAX_FILE_BYTES + 1, "\n")), size: 100 })).toBe(tooLarge);
    });

    it("say why a file is of no use", async () => {
      expect(await verify({ name: "gone.txt", size: 100 })).toBe(words.plain("file-download-failed"));
      expect(await verify(fileOf("PK\x03\x04\0\0"))).toBe(words.plain("file-not-text"));
      expect(await verify(fileOf("-----BEGIN PRIVATE KEY-----\nMIIB"))).toBe(words.plain("input-private-key"));
    });
  },
);

describe("/verify as a reply in Telegram", () => {
  it("reads the bot's own certificate, or the text of a message", async () => {
    const user = school.fakes.telegram.user({ chat: "Seminar" });
    const proof = await withFile(await user.send("/prove 10^30+57"), "certificate.txt");
    for (const line of ["/verify", "/verify limit=5"]) {
      expect((await answerOf(user.send(line, { replyTo: proof }))).text).toMatch(
        /^✅.*1000000000000000000000000000057/s,
      );
    }
    const pasted = await user.send(SOUND);
    expect((await answerOf(user.send("/verify", { replyTo: pasted }))).text).toMatch(/^✅.*2027/s);
  });
});

describe("a file in Telegram", () => {
  it("is not fetched for a command that will not read it", async () => {
    const { telegram } = school.fakes;
    const before = telegram.callCounts.getFile;
    const textOf = async (line, file) => (await answerOf(telegram.user().send(line, { file }))).text;
    expect(await textOf("/isprime 97", { name: "sheet.pdf", content: Buffer.from("%PDF-1.7") })).toContain(
      "97 is prime",
    );
    expect(await textOf("/isprime 97", fileOf(SOUND))).toBe(wordsFor("en").plain("telegram-file-or-number"));
    expect(await textOf("/help", fileOf(SOUND))).toContain("/isprime");
    expect(telegram.callCounts.getFile).toBe(before);
  });
});
