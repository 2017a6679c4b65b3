import { excerpt } from "../excerpt.js";
import { isEmail } from "./identity.js";
import { doubt, headingOf, type SheetRow, type SheetRows } from "./rows.js";

const NUMBER = "(?:number|num|no|nr|id|code|#|№)";
const NOMER = "(?:(?:номер|№|n|no|#) )?";
const MAIL = "(?:[eе] ?mail|mail|(?:эл|электронная|электронной) почт[аы]|почта|[еиэ]?мейл|[еиэ]?майл)";

/** For each kind of column, its headings. Where a list has several of a kind, the earliest pattern here wins. */
const HEADINGS = {
  id: [
    "id ?number|индивидуальный номер",
    `(?:student|students|student s|university|sis user) ?(?:id )?${NUMBER}|(?:id|ид|код|номер|№|шифр) (?:студента|обучающегося)`,
    `${NOMER}(?:зачетк[аи]|зач(?:етн(?:ая|ой)|ет)? кн(?:ижк[аи])?|зач|з ?к)(?: №)?`,
    `${NOMER}(?:студ(?:енческ(?:ий|ого))? ?билета?|студенческ(?:ий|ого)|билета)(?: №)?`,
    `(?:matric|matriculation|registration|reg|roll|enroll?ment|candidate|id|card) ${NUMBER}`,
    `(?:личный|табельный|таб|регистрационный|рег|идентификационный) (?:номер|№)|${NOMER}личного дела|шифр`,
    "id|ид|sid|uid|user ?id|идентификатор",
  ],
  email: ["email address|адрес электронной почты", `(?:адрес )?${MAIL}(?: address| адрес)?`],
  username: ["user ?name|login|net ?id|логин|имя пользователя"],
  fullName: [
    "(?:ф ?и ?о|ф ?и|фамилия (?:и )?(?:имя(?: и)?(?: отчество)?|и о|инициалы)|имя (?:и )?фамилия)(?: студента| студентов| обучающегося| обучающихся| слушателя| полностью)?|полное имя|имя студента",
    "(?:student |student s )?full ?name|student(?: s)? ?name|name of (?:the )?student|(?:last name|surname) (?:and )?(?:first )?name|(?:first )?name (?:and )?(?:last name|surname)",
    "students?|participants?|студенты?|обучающи[йе]ся|слушатель|участник|ученик",
  ],
  name: ["names?|имя"],
  given: ["(?:first|given) ?names?|forenames?|first"],
  middle: ["отчество(?: или второе имя)?|middle ?name|patronymic"],
  family: ["(?:last|family) ?name|surname|last|фамилия(?: студента)?"],
  groups: [
    "groups?|групп[аы]",
    `(?:study |tutorial |lab |seminar |student )?group(?: name| ${NUMBER})?|(?:учебная|академическая|уч) группа|(?:номер|№|шифр|код|название) группы|гр`,
    "section|class|cohort|класс|подгруппа",
  ],
  number: ["№|#|n|no|nr|num|number|номер|код|code"],
};

type Kind = keyof typeof HEADINGS;

/** Where a list has what. `name` holds the columns of a name's parts, in the order to join them. */
export interface RosterColumns {
  readonly id?: number;
  readonly email?: number;
  readonly groups?: number;
  readonly name: readonly number[];
}

const PATTERNS = Object.entries(HEADINGS).flatMap(([kind, patterns]) =>
  patterns.map((pattern, rank) => ({ kind: kind as Kind, rank, pattern: new RegExp(`^(?:${pattern})$`) })),
);
const NOT_PERSONAL: readonly Kind[] = ["groups", "number"];

function headingsIn({ cells }: SheetRow): { kind: Kind; rank: number; column: number }[] {
  return cells.flatMap((cell, column) => {
    const heading = headingOf(cell);
    const match = heading && PATTERNS.find(({ pattern }) => pattern.test(heading));
    return match ? [{ kind: match.kind, rank: match.rank, column }] : [];
  });
}

/** How many kinds of column a row names, if it names one that tells people apart. */
export function headingCount(row: SheetRow): number {
  if (row.cells.some(({ text }) => isEmail(text))) return 0;
  const kinds = new Set(headingsIn(row).map(({ kind }) => kind));
  return [...kinds].every((kind) => NOT_PERSONAL.includes(kind)) ? 0 : kinds.size;
}

export function columnsOf(header: SheetRow, body: SheetRows): RosterColumns {
  const headings = headingsIn(header);
  const valuesIn = (column: number): string[] => body.map(({ cells }) => cells[column]?.text ?? "").filter(Boolean);
  const mostly = (column: number, test: (text: string) => boolean): boolean =>
    valuesIn(column).filter(test).length * 2 > valuesIn(column).length;
  const titleOf = (column: number): string => excerpt(header.cells[column]?.text ?? "");
  const onlyOne = ([first, ...others]: number[]): number | undefined => {
    if (first === undefined) return undefined;
    const rival = others.find((other) => valuesIn(other).join() !== valuesIn(first).join());
    if (rival === undefined) return first;
    throw doubt("table-roster-two-columns", header, { first: titleOf(first), second: titleOf(rival) });
  };
  const find = (kind: Kind, test: (text: string) => boolean = () => true): number | undefined => {
    const found = headings.filter((heading) => heading.kind === kind && mostly(heading.column, test));
    const best = Math.min(...found.map(({ rank }) => rank));
    return onlyOne(found.filter(({ rank }) => rank === best).map(({ column }) => column));
  };

  const unnamed = [...header.cells.keys()].filter((column) => !headings.some((known) => known.column === column));
  const isStudentsMail = (column: number): boolean =>
    mostly(column, isEmail) && new Set(valuesIn(column)).size * 2 > body.length;
  const email = find("email") ?? find("username", isEmail) ?? onlyOne(unnamed.filter(isStudentsMail));
  const isCounter = (text: string): boolean =>
    !/\d/.test(text) || (/^(?!0\d\d)\d+(?:\.0|[.)])?$/.test(text) && Number.parseInt(text, 10) <= body.length + 200);
  // Neither a username nor Moodle's own `id` is its ID number, so they stand in only where nothing else would do.
  const exact = headings.find(({ kind, rank }) => kind === "id" && rank === 0);
  const isIdLeftEmpty = exact && email !== undefined && valuesIn(exact.column).length === 0;
  const listed = isIdLeftEmpty ? undefined : (find("id") ?? find("number", (text) => !isCounter(text)));
  const id = listed ?? (email === undefined ? find("username") : undefined);
  const isUnique = (column: number): boolean => new Set(valuesIn(column)).size === valuesIn(column).length;
  if (id === undefined && email === undefined) {
    const likely = unnamed.find(
      (column) => mostly(column, (text) => /^\p{L}*\d{5,9}$/u.test(text)) && isUnique(column),
    );
    if (likely !== undefined) throw doubt("table-roster-unknown-column", header, { heading: titleOf(likely) });
  }
  const name = nameColumns(find);
  const unheaded =
    name.length > 0 ? undefined : unnamed.find((column) => mostly(column, looksLikeName) && isUnique(column));
  if (unheaded !== undefined)
    throw doubt("table-roster-unknown-names", header, { value: excerpt(valuesIn(unheaded)[0] ?? "") });
  return { id, email, groups: find("groups"), name };
}

export function looksLikeName(text: string): boolean {
  return /^\p{Lu}[^\s\d:]*\s+\p{Lu}[^\d:]*$/u.test(text);
}

function nameColumns(find: (kind: Kind) => number | undefined): number[] {
  const [family, given, middle] = [find("family"), find("given") ?? find("name"), find("middle")];
  const full = family === undefined || given === undefined ? find("fullName") : undefined;
  if (full !== undefined) return [full];
  const parts = (family ?? 0) < (given ?? 0) ? [family, given, middle] : [given, middle, family];
  return parts.filter((column) => column !== undefined);
}
