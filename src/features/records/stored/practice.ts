import { isCurrent } from "../../../algorithms/question-bank.js";
import type { Store } from "../../../store/store.js";
import type { PracticeRecord } from "../../practice/record.js";

export interface Student {
  readonly platform: string;
  readonly userId: string;
}

/** A question whose kind has changed since is left out. */
export async function readPractice(store: Store, { platform, userId }: Student): Promise<PracticeRecord | undefined> {
  const record = await store.practice.get(`${platform}:${userId}`);
  return record?.turn && !isCurrent(record.turn.ref) ? { ...record, turn: undefined } : record;
}

/** Of the requests that read the same revision, only one writes. The rest get `false`. */
export async function replacePractice(
  store: Store,
  { platform, userId }: Student,
  before: PracticeRecord | undefined,
  after: PracticeRecord,
): Promise<boolean> {
  if (before) {
    const isFirst = await store.practiceClaims.setIfAbsent(before.revision, { by: after.revision });
    if (!isFirst && (await store.practiceClaims.get(before.revision))?.by !== after.revision) return false;
  }
  await store.practice.set(`${platform}:${userId}`, after);
  return true;
}
