import * as z from "zod";
import { commandButton, inRows, runButton } from "../../chat/buttons.js";
import type { ActionContext } from "../../chat/command.js";
import { Moves } from "../../chat/moves.js";
import { userKeyOf } from "../../chat/settings.js";
import { INVOCATION, LANGUAGE } from "../../chat/tables.js";
import { InputError } from "../../input/input-error.js";
import { DOCUMENT_FORMATS, type DocumentFormat } from "../../reply/export.js";
import { startOfText } from "../../reply/fit.js";
import type { Button, Reply, ReplyFile } from "../../reply/reply.js";
import { aside, notice, Writer } from "../../reply/writer.js";
import type { PackedRun } from "./keep-button.js";
import { checkRoom, KeptRuns, MAX_MEGABYTES, MAX_RUNS, type Note } from "./kept-runs.js";
import { digestOfJson } from "./run-record.js";
import { readWish } from "./wish.js";
import type { NotesResult, NotesTask } from "./work.js";

// Forty such lines fit one message on Discord.
const MAX_LISTED_LINE = 32;
// Discord has five rows of five.
const PICKS_PER_ROW = 5;
const PICKS_PER_PAGE = 20;

/** A message with buttons that change it belongs to one person, whom they name only by a salted digest. */
const OWNER = z.object({ salt: z.string(), owner: z.string() });
const SCHEMAS = {
  keep: z.object({ id: z.string(), line: z.string(), size: z.coerce.number(), packed: z.string() }),
  repeat: z.object({ id: z.string(), run: z.string(), language: LANGUAGE }),
  /** Takes out the run `id`, if any, and offers the numbers from `from` on. */
  pick: OWNER.extend({ id: z.string(), from: z.coerce.number() }),
  /** `ids` are parted by spaces. With none, it only closes the question. */
  remove: OWNER.extend({ ids: z.string() }),
};
const MOVES = new Moves("notes", SCHEMAS, "move");

export const findMove = MOVES.doneBy({
  keep: ({ id, ...run }, context) => keep(id, run, context),
  repeat,
  async pick({ id, from, ...owner }, context) {
    if (!isOwner(owner, context)) return aside(context.words, "notes-not-yours");
    const kept = new KeptRuns(context);
    if (id) await kept.remove([id]);
    return picker(await kept.list(), from, context);
  },
  async remove({ ids, ...owner }, context) {
    if (!isOwner(owner, context)) return aside(context.words, "notes-not-yours");
    const kept = new KeptRuns(context);
    if (ids) await kept.remove(ids.split(" "));
    const notes = await kept.list();
    return notes.length > 0 ? overview(notes, context) : notice(context.words, "notes-cleared");
  },
});

export async function answerNotes(text: string, context: ActionContext): Promise<Reply | undefined> {
  const [wish, kept] = [readWish(text), new KeptRuns(context)];
  const notes = await kept.list();
  if (notes.length === 0) {
    const example = commandButton(context.words.plain("button-try"), "isprime", "561 mr a=2");
    return { ...notice(context.words, "notes-empty"), buttons: [[example]] };
  }
  if (wish.kind === "document") return inThread({ task: "write", ...wish, runs: await kept.packed(notes) }, context);
  if (wish.kind === "clear") return confirmation(notes, notes, context);
  if (wish.places.length === 0) return picker(notes, 0, context);
  const chosen = wish.places.flatMap((place) => notes[place - 1] ?? []);
  if (chosen.length < wish.places.length) throw new InputError("bad-option", "notes-no-such", { count: notes.length });
  return confirmation(chosen, notes, context);
}

export async function finishWork(done: unknown, context: ActionContext): Promise<Reply> {
  const result = done as NotesResult;
  try {
    if (result.task === "repeat") return await keep(result.id, result.run, context);
  } catch (error) {
    // The heavy lane would take it for a fault.
    if (error instanceof InputError) return aside(context.words, error.messageId, error.args);
    throw error;
  }
  return overview(await new KeptRuns(context).list(), context, result);
}

function inThread(task: NotesTask, context: ActionContext): Promise<Reply | undefined> {
  return context.compute({ name: "notes", text: JSON.stringify(task) });
}

async function repeat(
  { id, run, language }: z.infer<typeof SCHEMAS.repeat>,
  context: ActionContext,
): Promise<Reply | undefined> {
  const notes = await new KeptRuns(context).list();
  const known = alreadyKept(id, notes, context);
  if (known) return known;
  checkRoom(notes);
  return inThread({ task: "repeat", id, run: INVOCATION.parse(JSON.parse(run)), language }, context);
}

async function keep(id: string, run: PackedRun, context: ActionContext): Promise<Reply> {
  const kept = new KeptRuns(context);
  const notes = await kept.list();
  const known = alreadyKept(id, notes, context);
  if (known) return known;
  checkRoom(notes, run.size);
  await kept.add(id, run, context.receivedAtMs);
  return aside(context.words, "notes-kept", { place: notes.length + 1 });
}

function alreadyKept(id: string, notes: readonly Note[], { words, receivedAtMs }: ActionContext): Reply | undefined {
  const index = notes.findIndex((note) => note.id === id);
  // A request that runs again finds its own work.
  const message = notes[index]?.keptAtMs === receivedAtMs ? "notes-kept" : "notes-kept-already";
  return index < 0 ? undefined : aside(words, message, { place: index + 1 });
}

/** Its buttons act on the notes of whoever presses them. */
function overview(
  notes: readonly Note[],
  { words }: ActionContext,
  sent?: { readonly format: DocumentFormat; readonly file: ReplyFile },
): Reply {
  const writer = new Writer(words);
  const megabytes = Math.ceil(notes.reduce((sum, { size }) => sum + size, 0) / 1e5) / 10;
  writer.verdict("📒", "notes-title");
  writeList(writer, notes, notes);
  writer.gap();
  writer.text("notes-room", { count: notes.length, limit: MAX_RUNS, megabytes, maxMegabytes: MAX_MEGABYTES });
  if (sent) writer.text(sent.file.name.endsWith(".zip") ? "notes-sent-with-pictures" : "notes-sent");
  const choices = [...DOCUMENT_FORMATS.filter((format) => format !== sent?.format), "remove", "clear"];
  const buttons = choices.map((choice) => commandButton(words.plain(`button-notes-${choice}`), "notes", choice));
  const rows = [buttons.slice(0, -2), buttons.slice(-2)];
  return { language: words.language, blocks: writer.blocks, buttons: rows, files: sent ? [sent.file] : [] };
}

function picker(notes: readonly Note[], asked: number, context: ActionContext): Reply {
  const { words } = context;
  if (notes.length === 0) return notice(words, "notes-cleared");
  const [writer, owner] = [new Writer(words), ownerOf(context)];
  const from = asked < notes.length ? asked : 0;
  const page = notes.slice(from, from + PICKS_PER_PAGE);
  const pick = (label: string, id: string, start: number): Button =>
    runButton(label, "edit", MOVES.invocation("pick", { ...owner, id, from: start }));
  writer.heading("notes-pick");
  writeList(writer, page, notes);
  const numbers = page.map(({ id }, index) => pick(String(from + index + 1), id, from));
  const more = notes.length > PICKS_PER_PAGE ? [pick(words.plain("button-notes-more"), "", from + PICKS_PER_PAGE)] : [];
  const done = runButton(words.plain("button-notes-done"), "edit", MOVES.invocation("remove", { ...owner, ids: "" }));
  return {
    language: words.language,
    blocks: writer.blocks,
    buttons: [...inRows(numbers, PICKS_PER_ROW), [...more, done]],
  };
}

/** Its button names the runs and not their places, so it removes no other if it is pressed late or twice. */
function confirmation(chosen: readonly Note[], notes: readonly Note[], context: ActionContext): Reply {
  const { words } = context;
  const writer = new Writer(words);
  writer.heading(chosen.length === notes.length ? "notes-confirm-all" : "notes-confirm");
  writeList(writer, chosen, notes);
  const choice = (label: string, ids: string): Button =>
    runButton(words.plain(label), "edit", MOVES.invocation("remove", { ...ownerOf(context), ids }));
  const buttons = [choice("button-notes-yes", chosen.map(({ id }) => id).join(" ")), choice("button-cancel", "")];
  return { language: words.language, blocks: writer.blocks, buttons: [buttons] };
}

function writeList(writer: Writer, shown: readonly Note[], notes: readonly Note[]): void {
  for (const note of shown) {
    const line = note.line.length > MAX_LISTED_LINE ? `${startOfText(note.line, MAX_LISTED_LINE - 1)}…` : note.line;
    writer.text("notes-entry", { place: notes.indexOf(note) + 1, line });
  }
}

function ownerOf({ caller, requestId }: ActionContext, salt = requestId): z.infer<typeof OWNER> {
  return { salt, owner: digestOfJson([salt, userKeyOf(caller)]) };
}

function isOwner({ salt, owner }: z.infer<typeof OWNER>, context: ActionContext): boolean {
  return ownerOf(context, salt).owner === owner;
}
