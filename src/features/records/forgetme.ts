import type { Action, ActionContext } from "../../chat/command.js";
import { aside, notice } from "../../reply/notice.js";
import type { Button, Reply } from "../../reply/reply.js";

export const forgetme: Action = {
  kind: "action",
  name: "forgetme",
  group: "study",
  examples: [""],
  async act({ options }, context): Promise<Reply> {
    const { store, caller, words } = context;
    if (caller.user.isAnonymous) return aside(words, "forgetme-anonymous");
    // The buttons name the request and not the person, since they stay in the store after the person has gone.
    const key = `${caller.platform}:${caller.user.id}`;
    if (!options?.request) return askToConfirm(key, context);
    const pending = await store.forgetRequests.get(key);
    if (pending?.requestId !== options.request) return aside(words, "forgetme-not-yours");
    // Loaded here, so that /help does not load the question bank.
    if (options.choice === "erase") await (await import("./stored/forget.js")).forget(context);
    await store.forgetRequests.delete(key);
    return notice(words, `forgetme-done-${options.choice}`);
  },
};

async function askToConfirm(key: string, { store, words, requestId }: ActionContext): Promise<Reply> {
  await store.forgetRequests.set(key, { requestId });
  const buttons = ["erase", "keep"].map(
    (choice): Button => ({
      label: words.plain(`button-forgetme-${choice}`),
      mode: "edit",
      press: { run: { name: "forgetme", text: "", options: { request: requestId, choice } } },
    }),
  );
  return { ...notice(words, "forgetme-confirm"), buttons: [buttons] };
}
