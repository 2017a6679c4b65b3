import type { Action } from "../../chat/command.js";
import { mayChooseLanguage, refuseNonAdmin } from "../../chat/refusals.js";
import { changeChatSettings, readChatSettings } from "../../chat/settings.js";
import { InputError } from "../../input/input-error.js";
import { LANGUAGES, type Language, languageOfLocale } from "../../reply/language.js";
import { notice } from "../../reply/notice.js";
import type { Button, Reply } from "../../reply/reply.js";
import { type Words, wordsFor } from "../../reply/words.js";

type Choice = Language | "auto";

const SPELLINGS: Readonly<Record<Choice, RegExp>> = {
  en: /^(en|eng|english|англ|английский)$/,
  ru: /^(ru|rus|russian|ру|рус|русский)$/,
  auto: /^(auto|авто)$/,
};

const CHOICES: readonly Choice[] = [...LANGUAGES, "auto"];

export const language: Action = {
  kind: "action",
  name: "language",
  group: "general",
  argument: { name: "language", required: false, suggestions: CHOICES },
  examples: ["", "ru", "auto"],
  async act({ text }, { words, caller, store }): Promise<Reply> {
    if (text.trim() === "") return menu(words, (await readChatSettings(store, caller)).language);
    const choice = readChoice(text);
    if (!mayChooseLanguage(caller))
      return refuseNonAdmin({ words, caller }, "language-admins-only", `/language ${choice}`);
    await changeChatSettings(store, caller, { language: choice === "auto" ? undefined : choice });
    return choice === "auto" ? notice(words, "language-set-auto") : notice(wordsFor(choice), "language-set");
  },
};

function readChoice(text: string): Choice {
  const word = text.trim().toLowerCase();
  if (/^(en|ru)[-_][a-z]{2}$/.test(word)) return languageOfLocale(word);
  const choice = CHOICES.find((candidate) => SPELLINGS[candidate].test(word));
  if (!choice) throw new InputError("bad-option", "language-unknown", { typed: [...word].slice(0, 20).join("") });
  return choice;
}

function menu(words: Words, current: Language | undefined): Reply {
  const buttons = CHOICES.map(
    (choice): Button => ({
      label: choice === "auto" ? words.plain("button-language-auto") : wordsFor(choice).plain("language-name"),
      mode: "new",
      press: { run: { name: "language", text: choice } },
    }),
  );
  return { ...notice(words, current ? "language-current" : "language-current-auto"), buttons: [buttons] };
}
