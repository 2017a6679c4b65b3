import type { Slot, Store } from "../../store/store.js";
import { fromStored } from "./tables.js";
import { addToTally, answersIn, emptyTally, type RunningTally } from "./tally.js";

const TALLIES_PER_COMMIT = 200;

/** Returns how many answers are damaged. */
export async function mendAllTallies(store: Store): Promise<number> {
  let damaged = 0;
  for (const chatKey of await store.answers.ids()) damaged += (await mendTallies(store, chatKey))?.damaged ?? 0;
  return damaged;
}

/**
 * Counts a chat's answers again unless its tallies add up to them, which after format 1 or a restore they do not. The
 * answers are only read, so this can be interrupted, and run beside a working bot. Gives nothing if all was well, and
 * otherwise how many answers are damaged, and so count for nobody.
 */
export async function mendTallies(store: Store, chatKey: string): Promise<{ damaged: number } | undefined> {
  let slots = await slotsOf(store, chatKey);
  const counted = [...slots.values()].reduce((sum, { row }) => sum + (row ? answersIn(row) : Number.NaN), 0);
  if (counted === (await store.answers.count(chatKey))) return undefined;
  for (let missed: string[] | undefined; ; slots = await slotsOf(store, chatKey)) {
    const { tallies, damaged } = await countAnswers(store, chatKey);
    await store.tallies.deleteFields(
      chatKey,
      [...slots.keys()].filter((userId) => !tallies.has(userId)),
    );
    const changes = (missed ?? [...tallies.keys()]).flatMap((userId) => {
      const tally = tallies.get(userId);
      return tally ? (slots.get(userId)?.replacedBy(tally) ?? store.tallies.insertion(chatKey, userId, tally)) : [];
    });
    // Those who have answered since their tallies were read.
    missed = [];
    while (changes.length > 0) {
      const some = changes.splice(0, TALLIES_PER_COMMIT);
      if (await store.commit(some)) continue;
      for (const change of some) if (!(await store.commit([change]))) missed.push(change.field);
    }
    if (missed.length === 0) return { damaged };
  }
}

async function slotsOf(store: Store, chatKey: string): Promise<Map<string, Slot<RunningTally>>> {
  const slots = new Map<string, Slot<RunningTally>>();
  for await (const page of store.tallies.scanSlots(chatKey)) for (const [userId, slot] of page) slots.set(userId, slot);
  return slots;
}

async function countAnswers(
  store: Store,
  chatKey: string,
): Promise<{ tallies: Map<string, RunningTally>; damaged: number }> {
  const tallies = new Map<string, RunningTally>();
  const nowMs = Date.now();
  let damaged = 0;
  for await (const page of store.answers.scanSlots(chatKey)) {
    const answers = page.flatMap(([field, { row }]) => (row ? fromStored([field, row]) : []));
    damaged += page.length - answers.length;
    for (const answer of answers) {
      const tally = tallies.get(answer.userId) ?? emptyTally();
      tallies.set(answer.userId, tally);
      addToTally(tally, answer, nowMs);
    }
  }
  return { tallies, damaged };
}
