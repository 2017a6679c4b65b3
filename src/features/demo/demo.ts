import * as z from "zod";
import { inRows } from "../../chat/buttons.js";
import type { ActionContext } from "../../chat/command.js";
import { Moves } from "../../chat/moves.js";
import { offerIfLate, refuseNonAdmin } from "../../chat/refusals.js";
import type { Button, Invocation, Reply } from "../../reply/reply.js";
import { wordsFor } from "../../reply/words.js";
import { aside, Writer } from "../../reply/writer.js";
import { DemoRecords } from "./demo-records.js";
import { boardOf, writeReveal } from "./slides.js";
import type { Demo, Lesson } from "./tables.js";

// A Reveal button still there after this long means that an edit was lost, so a press draws the message anew.
const EDIT_LOST_AFTER_MS = 20_000;

const REVEAL = z.object({ id: z.string(), slide: z.coerce.number() });
const VOTE = REVEAL.extend({ vote: z.coerce.number() });
const MOVES = new Moves("demo", { vote: VOTE, reveal: REVEAL });

export const findMove = MOVES.doneBy({ vote: takeVote, reveal }, ["reveal"]);

export async function startDemo(lesson: Lesson, invocation: Invocation, context: ActionContext): Promise<Reply> {
  const records = new DemoRecords(context.store, context.requestId);
  return offerIfLate(invocation, context) ?? screen(await records.create(lesson, context.caller), records);
}

async function reveal({ id, slide }: z.infer<typeof REVEAL>, context: ActionContext): Promise<Reply> {
  const records = new DemoRecords(context.store, id);
  const stored = await records.read();
  const { caller, words, requestId, receivedAtMs } = context;
  if (!caller.user.isAdmin && !records.isStarter(stored, caller)) {
    return { ...refuseNonAdmin(context, "demo-not-yours"), isAside: true };
  }
  const first = await records.reveal(slide, { requestId, receivedAtMs });
  const isRepeat = first.requestId !== requestId && Math.abs(receivedAtMs - first.receivedAtMs) < EDIT_LOST_AFTER_MS;
  return isRepeat ? aside(words, "demo-already-revealed") : { ...(await screen(stored, records)), isUrgent: true };
}

async function takeVote(
  { id, slide, vote: option }: z.infer<typeof VOTE>,
  { store, caller, words }: ActionContext,
): Promise<Reply> {
  const records = new DemoRecords(store, id);
  const { slides } = await records.read();
  const counted = await records.vote(slide, caller, option);
  if (counted === undefined) return aside(words, "demo-vote-closed");
  const label = (index: number): string => slides[slide]?.options[index]?.label ?? "";
  if (counted === option) return aside(words, "demo-vote-counted", { option: label(option) });
  return aside(words, "demo-vote-kept", { option: label(counted), other: label(option) });
}

/** The one message, in the language that the demo began in, whoever pressed. */
async function screen({ language, title, slides, ending, endingButtons }: Demo, records: DemoRecords): Promise<Reply> {
  const position = await records.revealedCount();
  const [last, next] = [slides[position - 1], slides[position]];
  const writer = new Writer(wordsFor(language));
  writer.blocks.push(...title, ...(next ? boardOf(slides.slice(0, position)) : []));
  if (last) {
    writer.gap();
    writeReveal(writer, last, await records.votes(position - 1));
  }
  writer.gap();
  if (!next) return { language, blocks: [...writer.blocks, ...ending], buttons: inRows(endingButtons) };
  writer.blocks.push(...next.lead, ...next.question);
  if (!last) writer.text("demo-how");
  const at = { id: records.id, slide: position };
  const button = (label: string, mode: Button["mode"], run: Invocation): Button => ({ label, mode, press: { run } });
  const votes = next.options.map(({ label }, vote) =>
    button(label, "toast", MOVES.invocation("vote", { ...at, vote })),
  );
  const advance = button(writer.words.plain("button-demo-reveal"), "edit", MOVES.invocation("reveal", at));
  return { language, blocks: writer.blocks, buttons: [...inRows(votes), [advance]] };
}
