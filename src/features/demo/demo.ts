// A demo that runs. Everything is written once, so any request may run twice, or on two workers at a time.

import { createHash } from "node:crypto";
import * as z from "zod";
import { inRows, runButton } from "../../chat/buttons.js";
import type { Caller } from "../../chat/caller.js";
import type { ActionContext } from "../../chat/command.js";
import { Moves } from "../../chat/moves.js";
import { offerIfLate, refuseNonAdmin } from "../../chat/refusals.js";
import { userKeyOf } from "../../chat/settings.js";
import { InputError } from "../../input/input-error.js";
import type { Block, Invocation, Reply } from "../../reply/reply.js";
import { wordsFor } from "../../reply/words.js";
import { aside, Writer } from "../../reply/writer.js";
import type { RowOf, Store } from "../../store/store.js";
import type { Lesson, Slide } from "./tables.js";

// A Reveal button still there after this long means that an edit was lost, so a press draws the message anew.
const EDIT_LOST_AFTER_MS = 20_000;

const BOARD_LINES = 8;
const BAR_LENGTH = 8;

const REVEAL = z.object({ id: z.string(), slide: z.coerce.number() });
const VOTE = REVEAL.extend({ vote: z.coerce.number() });
const MOVES = new Moves("demo", { vote: VOTE, reveal: REVEAL });

export const findMove = MOVES.doneBy({ vote: takeVote, reveal }, ["reveal"]);

export async function startDemo(lesson: Lesson, invocation: Invocation, context: ActionContext): Promise<Reply> {
  const { store, caller, requestId: id } = context;
  const offer = offerIfLate(invocation, context);
  if (offer) return offer;
  await store.demos.setIfAbsent(id, { ...lesson, starter: aliasOf(id, caller) });
  return screen(store, id, lesson);
}

async function reveal({ id, slide }: z.infer<typeof REVEAL>, context: ActionContext): Promise<Reply> {
  const { store, caller, words, requestId, receivedAtMs } = context;
  const demo = await readDemo(store, id);
  if (!caller.user.isAdmin && demo.starter !== aliasOf(id, caller)) {
    return { ...refuseNonAdmin(context, "demo-not-yours"), isAside: true };
  }
  const press = { requestId, receivedAtMs };
  const isFirst = await store.demoReveals.add(id, String(slide), press);
  const first = isFirst ? press : ((await store.demoReveals.get(id, String(slide))) ?? press);
  const isRepeat = first.requestId !== requestId && Math.abs(receivedAtMs - first.receivedAtMs) < EDIT_LOST_AFTER_MS;
  return isRepeat ? aside(words, "demo-already-revealed") : { ...(await screen(store, id, demo)), isUrgent: true };
}

/** A person's first vote counts, until the slide is revealed. */
async function takeVote({ id, slide, vote: option }: z.infer<typeof VOTE>, context: ActionContext): Promise<Reply> {
  const { store, caller, words } = context;
  const { slides } = await readDemo(store, id);
  if ((await revealedCount(store, id)) > slide) return aside(words, "demo-vote-closed");
  const [ballot, voter] = [`${id}:${slide}`, aliasOf(id, caller)];
  const isFirst = await store.demoVotes.add(ballot, voter, { option });
  const counted = isFirst ? option : (await store.demoVotes.get(ballot, voter))?.option;
  // A reveal in the meantime may have counted without this vote.
  if (counted === undefined || (await revealedCount(store, id)) > slide) return aside(words, "demo-vote-closed");
  const label = (index: number): string => slides[slide]?.options[index]?.label ?? "";
  if (counted === option) return aside(words, "demo-vote-counted", { option: label(option) });
  return aside(words, "demo-vote-kept", { option: label(counted), other: label(option) });
}

async function readDemo(store: Store, id: string): Promise<RowOf<"demos">> {
  const demo = await store.demos.get(id);
  if (!demo) throw new InputError("usage", "demo-expired");
  return demo;
}

async function revealedCount(store: Store, id: string): Promise<number> {
  return (await store.demoReveals.read(id)).size;
}

/** Tells people apart within one demo, with neither their names nor their ids in the store. */
function aliasOf(id: string, caller: Caller): string {
  const text = `${id}:${userKeyOf(caller)}`;
  return createHash("sha256").update(text).digest("base64url").slice(0, 22);
}

/** The one message, in the language that the demo began in, whoever pressed. */
async function screen(store: Store, id: string, lesson: Lesson): Promise<Reply> {
  const { language, title, slides, ending, endingButtons } = lesson;
  const position = await revealedCount(store, id);
  const [last, next] = [slides[position - 1], slides[position]];
  const writer = new Writer(wordsFor(language));
  writer.blocks.push(...title, ...(next ? boardOf(slides.slice(0, position)) : []));
  if (last) {
    writer.gap();
    const votes = Array.from(await store.demoVotes.read(`${id}:${position - 1}`), ([, { option }]) => option);
    writeReveal(writer, last, votes);
  }
  writer.gap();
  if (!next) return { language, blocks: [...writer.blocks, ...ending], buttons: inRows(endingButtons) };
  writer.blocks.push(...next.lead, ...next.question);
  if (!last) writer.text("demo-how");
  const at = { id, slide: position };

  const votes = next.options.map(({ label }, vote) =>
    runButton(label, "toast", MOVES.invocation("vote", { ...at, vote })),
  );
  const advance = runButton(writer.words.plain("button-demo-reveal"), "edit", MOVES.invocation("reveal", at));
  return { language, blocks: writer.blocks, buttons: [...inRows(votes), [advance]] };
}

/** The latest lines of what has been revealed. */
function boardOf(revealed: readonly Slide[]): Block[] {
  const lines = revealed.flatMap(({ lead, result, reason }, index) => {
    // The last one's reason is shown with its tally, and says the same at more length.
    const isExplained = index === revealed.length - 1 && reason.length > 0;
    return isExplained ? lead : [...lead, ...result];
  });
  return lines.length > BOARD_LINES ? [{ kind: "formula", text: "…" }, ...lines.slice(1 - BOARD_LINES)] : lines;
}

/** The answer, how the class voted, and the mistake behind its favourite wrong option. */
function writeReveal(writer: Writer, { options, right, reason }: Slide, votes: readonly number[]): void {
  const counts = options.map((_, option) => votes.filter((vote) => vote === option).length);
  writer.heading("demo-answer", { answer: options[right]?.label ?? "" });
  writer.blocks.push(...reason);
  if (votes.length === 0) return;
  const rows = options.map(({ label }, option) => {
    const count = counts[option] ?? 0;
    const bar = "█".repeat(Math.ceil((BAR_LENGTH * count) / votes.length));
    return [option === right ? "✓" : "", label, String(count), bar];
  });
  writer.table([], rows);
  writer.text("demo-tally", { right: counts[right] ?? 0, count: votes.length });
  const explained = options.flatMap(({ why }, option) => (why ? [{ why, count: counts[option] ?? 0 }] : []));
  const [favourite] = explained.sort((a, b) => b.count - a.count);
  if (favourite && favourite.count > 0) writer.blocks.push(...favourite.why);
}
