import { METHODS, type Method } from "../engine/primality/test-primality.js";
import { excerpt } from "./excerpt.js";
import { InputError } from "./input-error.js";
import { findSpelling, suggestSpelling } from "./suggest.js";

const pairs = (firsts: string, seconds: string): string[] =>
  firsts.split(" ").flatMap((first) => seconds.split(" ").map((second) => `${first}-${second}`));

export const METHOD_SPELLINGS: Readonly<Record<Method, readonly string[]>> = {
  auto: ["automatic", "авто", "автоматически"],
  trial: [
    "trial-division",
    "division",
    "td",
    "перебор",
    "перебором",
    "перебор-делителей",
    "деление",
    "делением",
    "пробное-деление",
    "пробных-делений",
  ],
  fermat: ["fermat's", "ferma", "ферма"],
  ss: [
    ..."solovay strassen сш сс соловей соловея соловэй соловэя штрассен штрассена".split(" "),
    ...pairs("solovay", "strassen"),
    ...pairs("соловей соловея соловэй соловэя", "штрассен штрассена"),
  ],
  mr: [
    ..."miller-rabin rabin-miller rabin мр рабин рабина".split(" "),
    ...pairs("миллер миллера", "рабин рабина"),
    ...pairs("рабин рабина", "миллер миллера"),
  ],
  miller: ["miller's", "миллер", "миллера"],
  bpsw: ["baillie-psw", "baillie", "бпсв", "бейли", "бэйли", ...pairs("бейли бэйли", "psw псв")],
  aks: ["agrawal-kayal-saxena", "акс", "агравала-каяла-саксены"],
  "aks-fast": ["fast-aks", "акс-быстрый", "быстрый-акс", "акс-фаст"],
  wilson: ["wilson's", "вильсон", "вильсона", "уилсон", "уилсона"],
};

/** The method that a word names, in either language. */
export function findMethod(word: string): Method | undefined {
  return findSpelling<Method>(
    word
      .trim()
      .replace(/[\p{Pd}−]/gu, "-")
      .replace("’", "'"),
    METHOD_SPELLINGS,
  );
}

export function readMethod(word: string): Method {
  const method = findMethod(word);
  if (method) return method;
  const args = { word: excerpt(word) || "?", methods: METHODS.join(", ") };
  const suggestion = suggestSpelling(word.trim(), METHOD_SPELLINGS);
  if (suggestion) throw new InputError("bad-option", "input-method-misspelt", { ...args, suggestion });
  throw new InputError("bad-option", "input-method-unknown", args);
}
