// A course's sets of the lecturer's own questions.
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import type { OwnQuestion } from "../../input/tables/own-questions.js";
import type { Course } from "../course/course.js";
import { nameKey } from "./names.js";
import type { QuestionSet } from "./tables.js";

const MAX_SETS = 100;

export async function setsOf({ store, key, row }: Course): Promise<QuestionSet[]> {
  const { compare } = new Intl.Collator(row.language, { numeric: true });
  return [...(await store.questionSets.read(key)).values()].sort((a, b) => compare(a.name, b.name));
}

export function findSet({ store, key }: Course, name: string): Promise<QuestionSet | undefined> {
  return store.questionSets.get(key, nameKey(name));
}

export async function questionsOfSet(course: Course, name: string): Promise<readonly OwnQuestion[]> {
  const row = await course.store.ownQuestions.get(course.key, nameKey(name));
  if (!row) throw noSuchSet(course, name);
  return row.questions;
}

/** In one step, so that a set is either the old one or the new. */
export async function storeSet(
  { store, key }: Course,
  { name, upload }: Pick<QuestionSet, "name" | "upload">,
  questions: readonly OwnQuestion[],
): Promise<QuestionSet> {
  const field = nameKey(name);
  for (;;) {
    const [listed, content] = [await store.questionSets.slot(key, field), await store.ownQuestions.slot(key, field)];
    if (listed.row?.upload === upload) return listed.row;
    if (!listed.row && (await store.questionSets.count(key)) >= MAX_SETS)
      throw new InputError("too-large", "questions-too-many-sets", { limit: MAX_SETS });
    const set = { name, count: questions.length, upload, replacedCount: listed.row?.count };
    if (await store.commit([listed.replacedBy(set), content.replacedBy({ questions })])) return set;
  }
}

export async function deleteSet(course: Course, name: string): Promise<QuestionSet> {
  const set = await findSet(course, name);
  if (!set) throw noSuchSet(course, name);
  // The questions go first, so that a second run still finds the set, and finishes.
  await course.store.ownQuestions.deleteFields(course.key, [nameKey(name)]);
  await course.store.questionSets.deleteFields(course.key, [nameKey(name)]);
  return set;
}

function noSuchSet({ name: course }: Course, name: string): InputError {
  return new InputError("bad-option", "questions-no-such-set", { typed: excerpt(name), course });
}
