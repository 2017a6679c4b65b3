import { KINDS_BY_NAME } from "../../algorithms/question-kinds.js";
import type { ActionContext } from "../../chat/command.js";
import { userKeyOf } from "../../chat/settings.js";
import { History } from "../records/history.js";
import { isMiss } from "./schedule.js";
import type { Skills } from "./tables.js";

/** The kinds whose latest answer was wrong, in practice or in any chat. The latest mistake comes first. */
export async function missedKinds(skills: Skills, { store, caller }: ActionContext): Promise<string[]> {
  const answers = Object.entries(skills).map(([kind, { card, last }]) => ({
    kind,
    atMs: card.last_review,
    isRight: !isMiss(last),
  }));
  for (const trace of (await store.traces.read(userKeyOf(caller))).values()) {
    if (trace.kind !== "chat") continue;
    const tally = await new History(store, trace.chatKey).settledFor(caller.user.id, Date.now());
    answers.push(...Object.entries(tally?.kinds ?? {}).map(([kind, answer]) => ({ kind, ...answer })));
  }
  return answers
    .sort((a, b) => b.atMs - a.atMs)
    .filter((answer) => answer === answers.find(({ kind }) => kind === answer.kind))
    .filter(({ kind, isRight }) => !isRight && KINDS_BY_NAME.has(kind))
    .map(({ kind }) => kind);
}
