import type { Caller } from "../../chat/caller.js";
import { userKeyOf } from "../../chat/settings.js";
import type { Store } from "../../store/store.js";
import type { Enrolment } from "./tables.js";

const NONE: Enrolment = { studies: [], teaches: [] };

export async function enrolmentOf(store: Store, caller: Caller): Promise<Enrolment> {
  return (await store.enrolments.get(userKeyOf(caller))) ?? NONE;
}

export async function changeEnrolment(
  store: Store,
  caller: Caller,
  edit: (enrolment: Enrolment) => Partial<Enrolment>,
): Promise<void> {
  const before = await enrolmentOf(store, caller);
  const after = { ...before, ...edit(before) };
  if (JSON.stringify(after) !== JSON.stringify(before)) await store.enrolments.set(userKeyOf(caller), after);
}

export function withFirst(ids: readonly string[], id: string): string[] {
  return [id, ...ids.filter((other) => other !== id)];
}
