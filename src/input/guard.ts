import { InputError } from "./input-error.js";
import { MAX_LINE_CHARACTERS } from "./limits.js";

const PRIVATE_KEY_MARKS = [
  // PEM, OpenSSH, PGP and SSH2 armour. Phones turn the dashes into others, so none is required.
  /(?:BEGIN|END)\s{1,4}(?:[A-Z0-9]{1,12}\s{1,4}){0,3}(?:PRIVATE|SECRET)\s{1,4}KEY/i,
  /PuTTY-User-Key-File|AGE-SECRET-KEY-1/i,
  // What `openssl pkey -text` prints.
  /Private-Key:|privateExponent|\bprime[12]:|\bpriv:/i,
  // The body of an OpenSSH, PKCS #1 or PKCS #8 key, pasted without its armour.
  /b3BlbnNzaC1rZXktdjE|\bMII[\w+/]{3}IBA(?:AK|DANBgkqhkiG9w0)/,
  // The XML form of .NET.
  /<InverseQ>/,
];

export function checkLine(text: string): void {
  const refusal = refusalOfLine(text);
  if (refusal) throw refusal;
}

/** Refuses a line that is too long or holds a private key. The error carries no part of the line. */
export function refusalOfLine(text: string): InputError | undefined {
  if (text.length > MAX_LINE_CHARACTERS) {
    return new InputError("too-large", "input-line-too-long", { limit: MAX_LINE_CHARACTERS });
  }
  return holdsPrivateKey(text) ? new InputError("bad-number", "input-private-key") : undefined;
}

export function holdsPrivateKey(text: string): boolean {
  const isWebKey = /"kty"\s*:/.test(text) && /"d"\s*:/.test(text);
  return isWebKey || PRIVATE_KEY_MARKS.some((mark) => mark.test(text));
}

/** Text that any store can hold: PostgreSQL rejects NUL, and a lone surrogate has no UTF-8 form. */
export function cleanText(text: string): string {
  return text.replaceAll("\0", "").replace(/\p{Surrogate}/gu, "\uFFFD");
}
