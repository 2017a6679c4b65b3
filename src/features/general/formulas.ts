import { commandButton } from "../../chat/buttons.js";
import type { Action } from "../../chat/command.js";
import { refuseNonAdmin } from "../../chat/refusals.js";
import { changeChatSettings, readChatSettings } from "../../chat/settings.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { findSpelling } from "../../input/suggest.js";
import { notice } from "../../reply/notice.js";
import type { Reply } from "../../reply/reply.js";

const SPELLINGS = { on: ["yes", "вкл", "да"], off: ["no", "выкл", "нет"] };

export const formulas: Action = {
  kind: "action",
  name: "formulas",
  group: "general",
  argument: { name: "setting", required: false, suggestions: Object.keys(SPELLINGS) },
  examples: ["", "on", "off"],
  async act({ text }, { words, caller, store }): Promise<Reply> {
    if (caller.platform !== "telegram") return notice(words, "formulas-telegram-only");
    if (text.trim() !== "") {
      const choice = findSpelling(text.trim(), SPELLINGS);
      if (!choice) throw new InputError("bad-option", "formulas-unknown", { typed: excerpt(text.trim()) });
      if (!caller.user.isAdmin) return refuseNonAdmin({ words, caller }, "formulas-admins-only", `/formulas ${choice}`);
      await changeChatSettings(store, caller, { hasRichFormulas: choice === "on" });
    }
    const [now, other] = (await readChatSettings(store, caller)).hasRichFormulas ? ["on", "off"] : ["off", "on"];
    const change = commandButton(words.plain(`button-formulas-${other}`), "formulas", other);
    return { ...notice(words, `formulas-${now}`), buttons: [[change]] };
  },
};
