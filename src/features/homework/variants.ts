// Each seat's numbers. They are stored when the homework is set, or for those who join later at their first need.
import type { Change } from "../../store/storage.js";
import type { Course } from "../course/course.js";
import type { OwnAssignment } from "./homework.js";
import { drawVariants } from "./problems/draw.js";
import type { Variant } from "./problems/schema.js";
import type { Homework } from "./tables.js";

const SEATS_PER_BATCH = 10;
/** It holds one set of numbers, which Preview shows and no student has. */
const SAMPLE_BATCH = -1;

/** The sample, and then whole batches of seats. */
export function drawDeck({ problems: names, level, seed }: Homework, classSize: number): Variant[][] {
  const count = 1 + Math.ceil(classSize / SEATS_PER_BATCH) * SEATS_PER_BATCH;
  return drawVariants({ names, level, count, seed, taken: new Set() });
}

export function deckInsertions(
  { store, key }: Course,
  homework: Homework,
  [sample = [], ...deck]: Variant[][],
): Change[] {
  const batches = Array.from({ length: deck.length / SEATS_PER_BATCH }, (_, batch) =>
    deck.slice(batch * SEATS_PER_BATCH, (batch + 1) * SEATS_PER_BATCH),
  );
  return [[sample], ...batches].map((seats, place) =>
    store.variants.insertion(key, fieldOf(homework, SAMPLE_BATCH + place), { seats }),
  );
}

export async function sampleOf({ store, key }: Course, homework: Homework): Promise<Variant[]> {
  return (await store.variants.get(key, fieldOf(homework, SAMPLE_BATCH)))?.seats[0] ?? [];
}

export async function variantsOf({ course, homework, student }: OwnAssignment): Promise<Variant[]> {
  const { seat } = student.member;
  const batch = await course.store.variants.get(course.key, fieldOf(homework, Math.floor(seat / SEATS_PER_BATCH)));
  return batch?.seats[seat % SEATS_PER_BATCH] ?? ((await deckUpTo(course, homework, seat))[seat] as Variant[]);
}

export async function variantAt(assignment: OwnAssignment, problem: number): Promise<Variant> {
  return (await variantsOf(assignment))[problem] as Variant;
}

/** By seat. Batches are written once and in order, so each avoids the numbers of all before it, whoever draws it. */
export async function deckUpTo(course: Course, homework: Homework, lastSeat: number): Promise<Variant[][]> {
  const { store, key } = course;
  const { problems: names, level } = homework;
  const deck: Variant[][] = [];
  const taken = new Set((await sampleOf(course, homework)).map(({ line }) => line));
  for (let batch = 0; deck.length <= lastSeat; batch++) {
    const field = fieldOf(homework, batch);
    let stored = await store.variants.get(key, field);
    while (!stored) {
      const seats = drawVariants({ names, level, count: SEATS_PER_BATCH, seed: `${homework.seed}${batch}`, taken });
      stored = (await store.variants.add(key, field, { seats })) ? { seats } : await store.variants.get(key, field);
    }
    deck.push(...stored.seats);
    for (const { line } of stored.seats.flat()) taken.add(line);
  }
  return deck;
}

function fieldOf({ id }: Homework, batch: number): string {
  return `${id} ${batch}`;
}
