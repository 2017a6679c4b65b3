import type { Api } from "grammy";
import type { CommandInfo } from "../../chat/command.js";
import { LANGUAGES, languageOfLocale } from "../../reply/language.js";
import { wordsFor } from "../../reply/words.js";

/** Sets the command menu in each language. The default language's also serves everyone whose own we lack. */
export async function registerMenu(api: Api, commands: readonly CommandInfo[]): Promise<void> {
  await Promise.all(
    LANGUAGES.map((language) => {
      const words = wordsFor(language);
      const menu = commands.map(({ name }) => ({ command: name, description: words.plain(`command-${name}`) }));
      return api.setMyCommands(menu, language === languageOfLocale(undefined) ? {} : { language_code: language });
    }),
  );
}
