import { commandButton } from "../../chat/buttons.js";
import type { ActionContext } from "../../chat/command.js";
import { mayManageChat, refuseNonAdmin } from "../../chat/refusals.js";
import { changeChatSettings, readChatSettings } from "../../chat/settings.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { findSpelling } from "../../input/suggest.js";
import { LANGUAGES, type Language, languageOfLocale } from "../../reply/language.js";
import type { Reply } from "../../reply/reply.js";
import { type Words, wordsFor } from "../../reply/words.js";
import { notice } from "../../reply/writer.js";

type Choice = Language | "auto";

const LANGUAGE_SPELLINGS: Readonly<Record<Choice, RegExp>> = {
  en: /^(en|eng|english|англ|английский)$/,
  ru: /^(ru|rus|russian|ру|рус|русский)$/,
  auto: /^(auto|авто)$/,
};
const SWITCH_SPELLINGS = { on: ["yes", "вкл", "да"], off: ["no", "выкл", "нет"] };

const CHOICES: readonly Choice[] = [...LANGUAGES, "auto"];

export async function chooseLanguage(text: string, context: ActionContext): Promise<Reply> {
  const { words, caller, store } = context;
  if (text.trim() === "") return menu(words, (await readChatSettings(store, caller)).language);
  const choice = readChoice(text);
  if (!mayManageChat(context)) return refuseNonAdmin(context, "language-admins-only", `/language ${choice}`);
  await changeChatSettings(store, caller, { language: choice === "auto" ? undefined : choice });
  return choice === "auto" ? notice(words, "language-set-auto") : notice(wordsFor(choice), "language-set");
}

function readChoice(text: string): Choice {
  const word = text.trim().toLowerCase();
  if (/^(en|ru)[-_][a-z]{2}$/.test(word)) return languageOfLocale(word);
  const choice = CHOICES.find((candidate) => LANGUAGE_SPELLINGS[candidate].test(word));
  if (!choice) throw new InputError("bad-option", "language-unknown", { typed: [...word].slice(0, 20).join("") });
  return choice;
}

function menu(words: Words, current: Language | undefined): Reply {
  const buttons = CHOICES.map((choice) => {
    const label = choice === "auto" ? words.plain("button-language-auto") : wordsFor(choice).plain("language-name");
    return commandButton(label, "language", choice);
  });
  return { ...notice(words, current ? "language-current" : "language-current-auto"), buttons: [buttons] };
}

export async function chooseFormulas(text: string, context: ActionContext): Promise<Reply> {
  const { words, caller, can, store } = context;
  if (!can.typesetFormulas) return notice(words, "formulas-telegram-only");
  if (text.trim() !== "") {
    const choice = findSpelling(text.trim(), SWITCH_SPELLINGS);
    if (!choice) throw new InputError("bad-option", "formulas-unknown", { typed: excerpt(text.trim()) });
    if (!caller.user.isAdmin) return refuseNonAdmin(context, "formulas-admins-only", `/formulas ${choice}`);
    await changeChatSettings(store, caller, { hasRichFormulas: choice === "on" });
  }
  const [now, other] = (await readChatSettings(store, caller)).hasRichFormulas ? ["on", "off"] : ["off", "on"];
  const change = commandButton(words.plain(`button-formulas-${other}`), "formulas", other);
  return { ...notice(words, `formulas-${now}`), buttons: [[change]] };
}
