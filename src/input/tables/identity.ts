const CYRILLIC = "авеёкмнорстух";
const LATIN_TWINS = "abeekmhopctyx";
const LOOK_ALIKE = new RegExp(`[${CYRILLIC}]`, "g");
const EMAIL = /^[^\s@<>()[\],;:"\\]+@[\p{L}\p{N}_-]+(?:\.[\p{L}\p{N}_-]+)+$/u;
// An emoji keeps what joins its parts.
const UNSEEN = /(?<!\p{Extended_Pictographic}\uFE0F?)\p{Default_Ignorable_Code_Point}|[^\P{Cc}\s]|\p{Surrogate}/gu;
const MAX_EMAIL_LENGTH = 254;

/**
 * The form in which an ID number, an email address or a name is compared. It is not for showing.
 * Leading zeros count. The order of a name's words does not, since lists put the surname first or last.
 */
export function identityKey(typed: string): string {
  const text = bareAddress(oneLine(typed))
    .replace(/^[№#] ?|\p{Default_Ignorable_Code_Point}/gu, "")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(/[‘’ʼ`]/g, "'")
    .replace(LOOK_ALIKE, (letter) => LATIN_TWINS.charAt(CYRILLIC.indexOf(letter)));
  if (/[\d@]/.test(text)) return text.replaceAll(" ", "");
  const words = text.replace(/ ?- ?/g, "-").split(/[ ,.]/);
  return words.filter(Boolean).sort().join(" ");
}

/** Also as a mail program copies it: `mailto:a@b.org`, `Ann <a@b.org>`. */
export function isEmail(text: string): boolean {
  const address = bareAddress(oneLine(text));
  return address.length <= MAX_EMAIL_LENGTH && EMAIL.test(address);
}

export function bareAddress(text: string): string {
  if (!text.includes("@")) return text;
  const address = /^[^<>@]*<([^<>]*)>[,;]?$/.exec(text)?.[1] ?? text;
  return address.replace(/^mailto: ?|[,;.]$/gi, "").trim();
}

/** With single ordinary spaces, and nothing that cannot be seen. */
export function oneLine(text: string): string {
  return text.replace(UNSEEN, "").replace(/\s+/g, " ").trim().normalize("NFC");
}
