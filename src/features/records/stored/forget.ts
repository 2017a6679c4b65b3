import type { ActionContext } from "../../../chat/command.js";
import { Person, type Trace } from "../../../chat/person.js";
import { noteForgotten, notePurge } from "../../../store/forgotten.js";
import { timerId } from "../../quiz/game/moves.js";
import { GameRecords } from "./games.js";
import { Stage } from "./stage.js";

/** Erases all that is stored about the caller on their platform. A second run finishes a first. */
export async function forget(context: ActionContext): Promise<void> {
  const { store, caller } = context;
  const person = { platform: caller.platform, userId: caller.user.id };
  const note = (): Promise<unknown> => Promise.all([noteForgotten(store, person), notePurge(store)]);
  // Before, in case this is never finished; and after, for a backup or a purge that begins meanwhile.
  await note();
  const chats: string[] = [];
  const recentGames: string[] = [];
  for (const trace of await new Person(store, caller.platform, caller.user.id).traces()) {
    if (trace.kind === "game") {
      await forgetAsStarter(context, trace);
      continue;
    }
    chats.push(trace.chatKey);
    recentGames.push(...Object.keys((await store.tallies.slot(trace.chatKey, person.userId)).row?.recentGames ?? {}));
    // From format 1, a Discord DM's settings do not name their user.
    if (trace.isPrivate) await store.settings.delete(trace.chatKey);
  }
  const hasTally = async (): Promise<boolean> =>
    (await Promise.all(chats.map((chat) => store.tallies.get(chat, person.userId)))).some(Boolean);
  do await store.erase({ ...person, chats, recentGames });
  while (await hasTally());
  await context.cancel();
  await note();
}

/** A group's game goes on without its starter. A private one ends, since its timer holds the chat's id. */
async function forgetAsStarter({ store, followUp }: ActionContext, trace: Trace & { kind: "game" }): Promise<void> {
  const records = new GameRecords(store, trace.gameId);
  if ((await records.read())?.isSolo === false) return records.dropStarter();
  await records.delete();
  await new Stage(store, trace.stageKey).release(trace.gameId);
  await followUp.wake(timerId(trace.gameId, (await records.timeline()).askedCount - 1));
}
