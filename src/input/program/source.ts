// A student's source code, which is only looked at: its language, and the functions that it defines.
import { InputError } from "../input-error.js";

export const CODE_LANGUAGES = ["python", "cpp", "js", "java", "julia"] as const;

export type CodeLanguage = (typeof CODE_LANGUAGES)[number];

export interface DefinedFunction {
  readonly name: string;
  /** As they are written, with their types and defaults. */
  readonly parameters: readonly string[];
  /** It is called on an instance of its class. */
  readonly isMethod: boolean;
}

const MAX_FUNCTIONS = 200;
const MAX_BODY = 20_000;

export const SOURCE_FILE = /\.(?:py|ipynb|cpp|cc|cxx|c|js|mjs|java|jl)$/i;

/** The first that matches is the language, so those that borrow another's words come first. */
const MARKS: Readonly<Record<CodeLanguage, RegExp>> = {
  python:
    /(?<![\w.])def \w+ ?\([^)]{0,300}\) ?(?:->[^:]{1,80})?:|\bint\(input\(|\bimport (?:random|math)\b(?!\.)|\bfrom \w+ import \w/,
  java: /\b(?:public|private|static) (?:static |final )?(?:class \w+|(?:boolean|void|int|long|BigInteger|String) \w+ ?\((?:BigInteger|String))|\bimport java\.|\bSystem\.out\.|\bboolean \w+ ?\(/,
  cpp: /#include ?[<"]|\bstd::|\b(?:bool|int|long|void|ll|u?int64_t) \w+ ?\((?:const |unsigned )?(?:int|long|ll|u?int64_t)\b[^)]{0,300}\) ?\{/,
  js: /\bfunction \w+ ?\([^)]{0,300}\)\s*\{|\b(?:const|let) \w+ ?= ?(?:\([^)]{0,300}\)|\w+) ?=>|\bconsole\.log\(/,
  julia: /\bfunction \w+!? ?\([^)]{0,300}\)[\s\S]{0,2000}?\bend\b/,
};

const DEFINITIONS: Readonly<Record<CodeLanguage, RegExp>> = {
  python: /\bdef ([\p{L}\w]+) ?\(([^)]{0,300})\)/gu,
  julia: /\bfunction ([\p{L}\w]+!?) ?\(([^);]{0,300})[^)]{0,300}\)/gu,
  js: /\b(?:function |(?:const|let) (?=\w+ ?= ?\([^()]{0,300}\) ?=>))(\w+)(?: ?=)? ?\(([^)]{0,300})\)/g,
  cpp: /\b(?!else|new|return)\w+>?[ &*]+(?!if|for|while|switch)(\w+) ?\(([^();]{0,300})\)\s*(?:const\s*)?\{/g,
  java: /\b(?!else|new|return)\w+>? +(?!if|for|while|switch|catch)(\w+) ?\(([^();]{0,300})\)\s*(?:throws \w+\s*)?\{/g,
};

/** Nothing, if the text is no source code. */
export function languageOfSource(text: string): CodeLanguage | undefined {
  if (!/[(<"]|import/.test(text)) return undefined;
  if (isNotebook(text)) return /"(?:language|name)": ?"julia/.test(text) ? "julia" : "python";
  return (Object.keys(MARKS) as CodeLanguage[]).find((language) => MARKS[language].test(text));
}

export function functionsIn(text: string, language: CodeLanguage): DefinedFunction[] {
  const source = isNotebook(text) ? cellsOf(text).join("\n") : text;
  return [...source.matchAll(DEFINITIONS[language])]
    .slice(0, MAX_FUNCTIONS)
    .flatMap(({ 1: name = "", 2: list = "", index }) => {
      const parameters = list.split(",").flatMap((parameter) => parameter.trim() || []);
      const owner = language === "python" ? ownerAt(source, index) : undefined;
      if (owner?.kind === "def") return [];
      const isMethod = parameters[0] === "self";
      return [
        { name: owner ? `${owner.name}.${name}` : name, parameters: parameters.slice(Number(isMethod)), isMethod },
      ];
    });
}

/** The class or function that an indented `def` stands in. */
function ownerAt(source: string, index: number): { kind: string; name: string } | undefined {
  const before = source.slice(Math.max(0, index - MAX_BODY), index).split("\n");
  const opening = /^\s+$/.test(before.pop() ?? "") ? before.findLast((line) => /^[^\s#]/.test(line)) : undefined;
  const [, kind, name] = /^(def|class) ([\p{L}\w]+)/u.exec(opening ?? "") ?? [];
  return kind && name ? { kind, name } : undefined;
}

function isNotebook(text: string): boolean {
  return /^\s*\{/.test(text) && /"cell_type" ?:/.test(text);
}

/** The code of a Jupyter notebook, cell by cell. */
export function cellsOf(notebook: string): string[] {
  try {
    const { cells } = JSON.parse(notebook) as { cells: { cell_type: string; source: string | string[] }[] };
    return cells.filter((cell) => cell.cell_type === "code").map(({ source }) => [source].flat().join(""));
  } catch {
    throw new InputError("usage", "program-bad-notebook");
  }
}

const ROUNDS_NAME =
  /^(?:k|t|(?:n|num|number|max)?_?(?:of_?)?(?:rounds?|iter\w*|it|trials?|tests|test(?=_?count)|times|tries|rep\w*|attempts|checks)(?:_?(?:count|num))?|count|accuracy|certainty|confidence)$/i;

/** Whether a parameter of this name is a test's count of rounds. */
export function namesRounds(name: string): boolean {
  return ROUNDS_NAME.test(name);
}
