import { addToTally, answersIn, emptyTally, type RunningTally } from "../../../quiz/game/tally.js";
import type { Change } from "../../../store/storage.js";
import type { Store } from "../../../store/store.js";
import { fromStored } from "./answer-format.js";

const TALLIES_PER_COMMIT = 200;

/**
 * Counts again in each chat whose tallies do not add up to its answers: one from format 1, or from a backup. The
 * answers are only read, so this can be interrupted, and run beside a working bot. True if any chat needed it.
 */
export async function mendTallies(store: Store, chatKeys?: readonly string[]): Promise<boolean> {
  let isMended = false;
  for (const chatKey of chatKeys ?? (await store.answers.ids())) {
    let counted = 0;
    for await (const page of store.tallies.scan(chatKey))
      for (const tally of page.values()) counted += answersIn(tally);
    if (counted === (await store.answers.count(chatKey))) continue;
    let missed = await recount(store, chatKey);
    while (missed.size > 0) missed = await recount(store, chatKey, missed);
    isMended = true;
  }
  return isMended;
}

/** Gives the people whose tallies changed meanwhile, and so were left as they are. */
async function recount(store: Store, chatKey: string, only?: ReadonlySet<string>): Promise<Set<string>> {
  const slots = await store.tallies.slots(chatKey);
  const tallies = await countAnswers(store, chatKey);
  await store.tallies.deleteFields(
    chatKey,
    [...slots.keys()].filter((userId) => !tallies.has(userId)),
  );
  const changes = [...tallies]
    .filter(([userId]) => only?.has(userId) ?? true)
    .map(([userId, tally]) => slots.get(userId)?.replacedBy(tally) ?? store.tallies.insertion(chatKey, userId, tally));
  const missed: Change[] = [];
  while (changes.length > 0) {
    const some = changes.splice(0, TALLIES_PER_COMMIT);
    if (await store.commit(some)) continue;
    for (const change of some) if (!(await store.commit([change]))) missed.push(change);
  }
  return new Set(missed.map(({ field }) => field));
}

async function countAnswers(store: Store, chatKey: string): Promise<Map<string, RunningTally>> {
  const tallies = new Map<string, RunningTally>();
  const nowMs = Date.now();
  for await (const page of store.answers.scan(chatKey)) {
    for (const answer of [...page].map(fromStored)) {
      const tally = tallies.get(answer.userId) ?? emptyTally();
      tallies.set(answer.userId, tally);
      addToTally(tally, answer, nowMs);
    }
  }
  return tallies;
}
