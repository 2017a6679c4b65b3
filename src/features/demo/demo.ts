import { inRows } from "../../chat/buttons.js";
import type { Action, ActionContext } from "../../chat/command.js";
import { offerIfLate, refuseNonAdmin } from "../../chat/refusals.js";
import { METHODS } from "../../engine/primality/methods.js";
import { InputError } from "../../input/input-error.js";
import { aside } from "../../reply/notice.js";
import type { Button, Reply } from "../../reply/reply.js";
import { wordsFor } from "../../reply/words.js";
import { Writer } from "../../reply/writer.js";
import type { Demo } from "../../store/tables/demos.js";
import { prepareLesson } from "./demo-lesson.js";
import { DemoRecords } from "./demo-records.js";
import { boardOf, writeReveal } from "./slides.js";

// A Reveal button still there after this long means that an edit was lost, so a press draws the message anew.
const EDIT_LOST_AFTER_MS = 20_000;

export const demo: Action = {
  kind: "action",
  name: "demo",
  group: "lecture",
  argument: { name: "n", required: true },
  options: [
    { name: "method", type: "text", suggestions: METHODS },
    { name: "bases", type: "text" },
  ],
  examples: ["561 mr a=2", "561 fermat a=2,3", "221 ss seed=7", "31 aks"],
  async act(invocation, context): Promise<Reply> {
    const { text, options = {} } = invocation;
    // Only the demo's own buttons carry these options.
    const { id, slide, vote } = options;
    const records = new DemoRecords(context.store, id ?? context.requestId);
    if (id === undefined) {
      const lesson = prepareLesson(text, options, context);
      return offerIfLate(invocation, context) ?? screen(await records.create(lesson, context.caller), records);
    }
    const stored = await records.read();
    if (!stored) throw new InputError("usage", "demo-expired");
    if (vote !== undefined) return takeVote(stored, records, Number(slide), Number(vote), context);
    return reveal(stored, records, Number(slide), context);
  },
};

async function reveal(stored: Demo, records: DemoRecords, slide: number, context: ActionContext): Promise<Reply> {
  const { caller, words, requestId, receivedAtMs } = context;
  if (!caller.user.isAdmin && !records.isStarter(stored, caller)) {
    return { ...refuseNonAdmin(context, "demo-not-yours"), isAside: true };
  }
  const first = await records.reveal(slide, { requestId, receivedAtMs });
  const isRepeat = first.requestId !== requestId && Math.abs(receivedAtMs - first.receivedAtMs) < EDIT_LOST_AFTER_MS;
  return isRepeat ? aside(words, "demo-already-revealed") : { ...(await screen(stored, records)), isUrgent: true };
}

async function takeVote(
  { slides }: Demo,
  records: DemoRecords,
  slide: number,
  option: number,
  { caller, words }: ActionContext,
): Promise<Reply> {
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
  const button = (label: string, mode: Button["mode"], fields = {}): Button => ({
    label,
    mode,
    press: { run: { name: "demo", text: "", options: { id: records.id, slide: String(position), ...fields } } },
  });
  const votes = next.options.map(({ label }, option) => button(label, "toast", { vote: String(option) }));
  const advance = button(writer.phrase("button-demo-reveal"), "edit");
  return { language, blocks: writer.blocks, buttons: [...inRows(votes), [advance]] };
}
