// A sheet names its numbers by letters, as in "Tonelli–Shanks, a=10, p=37", though the command takes them in order.

/** For each thing that a sentence may mention, the letters of its numbers by their roles, in the order of trial. */
const LETTERS: readonly (readonly [mentions: string, roles: Readonly<Record<string, string>>])[] = [
  ["jacobi", { mod: "n p m b", n: "a m" }],
  ["sqrtmod root residue legendre order inverse primroot", { mod: "p m n phi", n: "a g x n b e" }],
  ["powmod squares left-to-right right-to-left", { mod: "p m n", n: "a g b x", power: "e k b d x n" }],
  ["genprime", {}],
  ["prime isprime prove phi wilson lucas pocklington factor", { n: "p m" }],
];
// The number itself, as in `is n = 561 prime`.
const LABEL = /^(?:n|number|число)$/i;
const RSA_LETTER = /^(?:[pqecd]|phi|φ)$/i;
const LOOKS_LATIN: Readonly<Record<string, string>> = { а: "a", р: "p", х: "x", е: "e" };

/** The role of each option that only names a number. The others stay options. */
export function rolesOfLetters(keys: readonly string[], mentions: readonly string[]): (string | undefined)[] {
  const letters = keys.map((key) => LOOKS_LATIN[key.toLowerCase()] ?? key.toLowerCase());
  const [, byRole = {}] = LETTERS.find(([names]) => names.split(" ").some((name) => mentions.includes(name))) ?? [];
  const roles: (string | undefined)[] = keys.map(() => undefined);
  const isRsa = letters.includes("q") || ["rsa", "key", "encrypt", "decrypt"].some((name) => mentions.includes(name));
  for (const [role, names] of isRsa ? [] : Object.entries(byRole)) {
    const places = names.split(" ").map((name) => letters.indexOf(name));
    const at = places.find((place) => place >= 0 && !roles[place]);
    if (at !== undefined) roles[at] = role;
  }
  const hasOwnLetters = keys.some((key, at) => !roles[at] && RSA_LETTER.test(key));
  return roles.map((role, at) => role ?? (!hasOwnLetters && LABEL.test(keys[at] ?? "") ? "n" : undefined));
}
