import type { Action } from "../../chat/command.js";
import { notice } from "../../reply/notice.js";
import type { Reply } from "../../reply/reply.js";

export const cancel: Action = {
  kind: "action",
  name: "cancel",
  group: "general",
  examples: [""],
  async act({ options }, context): Promise<Reply> {
    return notice(context.words, `cancel-${await context.cancel(options?.request)}`);
  },
};
