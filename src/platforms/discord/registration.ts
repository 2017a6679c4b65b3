import {
  type APIApplication,
  type APIApplicationCommandAutocompleteInteraction,
  type APIApplicationCommandBasicOption,
  type APIApplicationCommandOptionChoice,
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ApplicationIntegrationType,
  InteractionContextType,
  type REST,
  type RESTPostAPIChatInputApplicationCommandsJSONBody,
  Routes,
} from "discord.js";
import type { CommandInfo, NamedOption } from "../../chat/command.js";
import { wordsFor } from "../../reply/words.js";

const MAX_TEXT_LENGTH = 6000;
const MAX_SUGGESTIONS = 25;

/** Discord refuses them all if one names a way of installing that the application has switched off. */
export async function registerCommands(
  rest: REST,
  application: APIApplication,
  commands: readonly CommandInfo[],
): Promise<void> {
  const installs = installsOf(application);
  const body = commands.map((command) => toSlashCommand(command, installs));
  await rest.put(Routes.applicationCommands(application.id), { body });
}

/** Where the application can be installed. By default, that is servers alone. */
export function installsOf({ integration_types_config: config }: APIApplication): ApplicationIntegrationType[] {
  const installs = Object.keys(config ?? {}).map(Number);
  return installs.length > 0 ? installs : [ApplicationIntegrationType.GuildInstall];
}

/** Names are the same in every language, as they are on the other platforms. */
function toSlashCommand(
  command: CommandInfo,
  installs: ApplicationIntegrationType[],
): RESTPostAPIChatInputApplicationCommandsJSONBody {
  const { name, argument, options = [] } = command;
  // A string, because integer options stop at 2⁵³ and the client puts the whole typed line into the first option.
  const first = argument && { ...toOption(name, { ...argument, type: "text" }), required: argument.required };
  return {
    type: ApplicationCommandType.ChatInput,
    name,
    ...describe(`command-${name}`),
    options: [...(first ? [first] : []), ...options.map((option) => toOption(name, option))],
    integration_types: installs,
    contexts: [
      InteractionContextType.Guild,
      InteractionContextType.BotDM,
      ...(installs.includes(ApplicationIntegrationType.UserInstall) ? [InteractionContextType.PrivateChannel] : []),
    ],
  };
}

/** The suggestions that hold what has been typed; those that start with it come first. */
export function suggest(
  { data }: APIApplicationCommandAutocompleteInteraction,
  commands: readonly CommandInfo[],
): APIApplicationCommandOptionChoice[] {
  const focused = data.options.find((option) => "focused" in option && option.focused);
  if (!focused || !("value" in focused)) return [];
  const { argument, options = [] } = commands.find(({ name }) => name === data.name) ?? {};
  const first: NamedOption[] = argument ? [{ ...argument, type: "text" }] : [];
  const option = [...first, ...options].find(({ name }) => name === focused.name);
  const typed = String(focused.value).trim().toLowerCase();
  const position = (suggestion: string): number => suggestion.toLowerCase().indexOf(typed);
  return (option?.suggestions ?? [])
    .filter((suggestion) => position(suggestion) >= 0)
    .sort((left, right) => position(left) - position(right))
    .slice(0, MAX_SUGGESTIONS)
    .map((name) => ({ name, value: option?.type === "integer" ? Number(name) : name }));
}

function toOption(command: string, { name, type, suggestions }: NamedOption): APIApplicationCommandBasicOption {
  const common = { name, ...describe(`option-${command}-${name}`), ...(suggestions?.length && { autocomplete: true }) };
  if (type === "file") return { ...common, type: ApplicationCommandOptionType.Attachment };
  return type === "integer"
    ? { ...common, type: ApplicationCommandOptionType.Integer }
    : { ...common, type: ApplicationCommandOptionType.String, max_length: MAX_TEXT_LENGTH };
}

function describe(id: string): { description: string; description_localizations: { ru: string } } {
  return { description: wordsFor("en").plain(id), description_localizations: { ru: wordsFor("ru").plain(id) } };
}
