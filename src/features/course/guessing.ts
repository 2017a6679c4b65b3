// ID numbers run in sequence, so trying them has to be slow, and seen.
import type { ActionContext } from "../../chat/command.js";
import { InputError } from "../../input/input-error.js";
import type { Writer } from "../../reply/writer.js";
import { displayName } from "../records/ranking.js";
import type { Course } from "./course.js";

/** So many typing slips cost nothing. Each later one doubles the wait. */
const FREE_MISSES = 3;
const MINUTE_MS = 60_000;
const MAX_WAIT_MS = 240 * MINUTE_MS;
const GUESSERS_NAMED = 5;

/** While a person has to wait, even a right guess is not looked at. */
export async function refuseIfWaiting(
  course: Course,
  { caller, receivedAtMs, requestId }: ActionContext,
): Promise<void> {
  const misses = await course.store.joinMisses.get(course.key, course.memberOf(caller.user.id));
  if (!misses || misses.count < FREE_MISSES || misses.by?.requestId === requestId) return;
  const waitMs = Math.min(MAX_WAIT_MS, MINUTE_MS * 2 ** (misses.count - FREE_MISSES));
  const leftMs = Math.min(waitMs, misses.lastAtMs + waitMs - receivedAtMs);
  if (leftMs > 0) throw new InputError("usage", "join-wait", { minutes: Math.ceil(leftMs / MINUTE_MS) });
}

export async function noteMiss(course: Course, { caller, receivedAtMs, requestId }: ActionContext): Promise<void> {
  const by = { userId: caller.user.id, name: caller.user.name, requestId };
  await course.store.joinMisses.update(course.key, course.memberOf(by.userId), (misses) =>
    misses?.by?.requestId === requestId ? undefined : { count: (misses?.count ?? 0) + 1, lastAtMs: receivedAtMs, by },
  );
}

export async function writeGuessers(
  writer: Writer,
  course: Course,
  { withNames }: { withNames: boolean },
): Promise<void> {
  const guessers = [...(await course.store.joinMisses.read(course.key)).values()]
    .filter(({ count }) => count >= FREE_MISSES)
    .sort((a, b) => b.count - a.count);
  if (guessers.length === 0) return;
  writer.gap();
  writer.text(withNames ? "course-guessers" : "course-guessers-unnamed", { count: guessers.length });
  for (const { count, by } of withNames ? guessers.slice(0, GUESSERS_NAMED) : []) {
    writer.text("course-guesser", { name: displayName(by?.name ?? "", writer.words), id: by?.userId ?? "?", count });
  }
}
