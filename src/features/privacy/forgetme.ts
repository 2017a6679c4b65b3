import * as z from "zod";
import { runButton } from "../../chat/buttons.js";
import type { ActionContext } from "../../chat/command.js";
import { Moves } from "../../chat/moves.js";
import { personOf, userKeyOf } from "../../chat/settings.js";
import type { Reply } from "../../reply/reply.js";
import { aside, notice, Writer } from "../../reply/writer.js";
import { noteForgotten, notePurge } from "../../store/store.js";
import { enrolmentOf } from "../course/enrolment.js";
import { contestJobId } from "../fool/moves.js";
import { GameRecords } from "../quiz/game-records.js";
import { timerId } from "../quiz/moves.js";

// The buttons name the request and not the person, since they stay in the store after the person has gone.
const REQUEST = z.object({ request: z.string() });
const CHOICES = ["erase", "keep"] as const;
const MOVES = new Moves("forgetme", { erase: REQUEST, keep: REQUEST }, "choice");

export const findMove = MOVES.doneBy({
  erase: ({ request }, context) => decide("erase", request, context),
  keep: ({ request }, context) => decide("keep", request, context),
});

export async function askToConfirm({ store, caller, words, requestId }: ActionContext): Promise<Reply> {
  if (caller.user.isAnonymous) return aside(words, "forgetme-anonymous");
  await store.forgetRequests.set(userKeyOf(caller), { requestId });
  const buttons = CHOICES.map((choice) =>
    runButton(words.plain(`button-forgetme-${choice}`), "edit", MOVES.invocation(choice, { request: requestId })),
  );
  const { studies, teaches } = await enrolmentOf(store, caller);
  const writer = new Writer(words);
  writer.text("forgetme-confirm");
  if (studies.length + teaches.length > 0) writer.text("forgetme-course");
  return { language: words.language, blocks: writer.blocks, buttons: [buttons] };
}

async function decide(choice: (typeof CHOICES)[number], requestId: string, context: ActionContext): Promise<Reply> {
  const { store, caller, words } = context;
  const id = userKeyOf(caller);
  if ((await store.forgetRequests.get(id))?.requestId !== requestId) return aside(words, "forgetme-not-yours");
  if (choice === "erase") await forget(context);
  await store.forgetRequests.delete(id);
  return notice(words, `forgetme-done-${choice}`);
}

/** Erases all that is stored about the caller on their platform. A second run finishes a first. */
export async function forget(context: ActionContext): Promise<void> {
  const { store, caller } = context;
  const person = personOf(caller);
  const note = (): Promise<unknown> => Promise.all([noteForgotten(store, person), notePurge(store)]);
  // Before, in case this is never finished; and after, for a backup or a purge that begins meanwhile.
  await note();
  const chats: string[] = [];
  const recentGames: string[] = [];
  for (const trace of (await store.traces.read(userKeyOf(caller))).values()) {
    if (trace.kind === "game") {
      await forgetAsStarter(context, trace.gameId, trace.stageKey);
      continue;
    }
    chats.push(trace.chatKey);
    recentGames.push(...Object.keys((await store.tallies.slot(trace.chatKey, person.userId)).row?.recentGames ?? {}));
    // From format 1, a Discord DM's settings do not name their user.
    if (trace.isPrivate) await store.settings.delete(trace.chatKey);
    if (trace.isPrivate) await endPrivateContest(context, trace.chatKey);
  }
  const hasTally = async (): Promise<boolean> =>
    (await Promise.all(chats.map((chat) => store.tallies.get(chat, person.userId)))).some(Boolean);
  do await store.erase({ ...person, chats, recentGames });
  while (await hasTally());
  await context.cancel();
  await note();
}

/** A group's game goes on without its starter. A private one ends, since its timer holds the chat's id. */
async function forgetAsStarter({ store, followUp }: ActionContext, gameId: string, stageKey: string): Promise<void> {
  const records = new GameRecords(store, gameId);
  if ((await records.read())?.isSolo === false) return records.dropStarter();
  await records.delete();
  await records.unlock(stageKey);
  await followUp.wake(timerId(gameId, (await records.timeline()).askedCount - 1));
}

/** Its timer holds the chat's id, and does nothing once the contest is gone. */
async function endPrivateContest({ store, followUp }: ActionContext, chatKey: string): Promise<void> {
  const contest = await store.contests.getIfSound(chatKey);
  if (!contest) return;
  await store.contests.delete(chatKey);
  await followUp.wake(contestJobId(contest, "timer"));
}
