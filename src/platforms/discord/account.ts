import {
  type APIApplication,
  type APIApplicationCommandAutocompleteInteraction,
  type APIApplicationCommandBasicOption,
  type APIApplicationCommandOptionChoice,
  type APIGatewayBotInfo,
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ApplicationIntegrationType,
  InteractionContextType,
  OAuth2Scopes,
  PermissionsBitField,
  REST,
  type RESTPostAPIChatInputApplicationCommandsJSONBody,
  Routes,
} from "discord.js";
import type { CommandInfo, NamedOption } from "../../chat/command.js";
import { wordsFor } from "../../reply/words.js";
import { apiOption, type DiscordSettings, toStartupError } from "./rest.js";

const MAX_TEXT_LENGTH = 6000;
const MAX_SUGGESTIONS = 25;

type Connection = Omit<DiscordSettings, "log">;

export interface DiscordAccount {
  readonly name: string;
  readonly endpointUrl?: string;
  readonly allowsServerInstall: boolean;
  readonly allowsUserInstall: boolean;
  /** Discord's own install link would add the commands to a server, but no bot that can post there. */
  readonly hasWeakInstallLink: boolean;
  /** No plain link can then add the bot. */
  readonly needsCodeGrant: boolean;
  readonly logins: APIGatewayBotInfo["session_start_limit"];
  readonly links: { readonly server: string; readonly user: string };
}

const PERMISSIONS = new PermissionsBitField(["ViewChannel", "SendMessages", "SendMessagesInThreads", "AttachFiles"]);

/** Proves the token. It only reads, so it is safe beside a running bot. Rejects with a `StartupError`. */
export async function lookUpDiscordAccount(connection: Connection): Promise<DiscordAccount> {
  const rest = createSetupRest(connection);
  try {
    const application = await readApplication(rest);
    const { session_start_limit: logins } = await readGatewayInfo(rest);
    const installs = installsOf(application);
    const link = `https://discord.com/oauth2/authorize?client_id=${application.id}`;
    return {
      name: application.bot?.username ?? application.name,
      endpointUrl: application.interactions_endpoint_url ?? undefined,
      allowsServerInstall: installs.includes(ApplicationIntegrationType.GuildInstall),
      allowsUserInstall: installs.includes(ApplicationIntegrationType.UserInstall),
      hasWeakInstallLink: hasWeakInstallLink(application),
      needsCodeGrant: application.bot_require_code_grant,
      logins,
      links: {
        server: `${link}&scope=bot+applications.commands&permissions=${PERMISSIONS.bitfield}`,
        user: `${link}&scope=applications.commands&integration_type=${ApplicationIntegrationType.UserInstall}`,
      },
    };
  } catch (error) {
    throw toStartupError(error, connection);
  }
}

function hasWeakInstallLink({ integration_types_config: config, install_params: general }: APIApplication): boolean {
  const install = config?.[ApplicationIntegrationType.GuildInstall]?.oauth2_install_params ?? general;
  if (!install) return false;
  const granted = new PermissionsBitField(BigInt(install.permissions));
  return !install.scopes.includes(OAuth2Scopes.Bot) || !granted.has(PERMISSIONS);
}

/** For the calls of a start. It waits out a 429, which gateways that start together may cause. */
export function createSetupRest({ token, apiUrl }: Connection): REST {
  return new REST({ ...apiOption(apiUrl), retries: 1, timeout: 10_000 }).setToken(token);
}

export async function readApplication(rest: REST): Promise<APIApplication> {
  return (await rest.get(Routes.currentApplication())) as APIApplication;
}

export async function readGatewayInfo(rest: REST): Promise<APIGatewayBotInfo> {
  return (await rest.get(Routes.gatewayBot())) as APIGatewayBotInfo;
}

/** Discord tries a new address before it accepts it. With `null`, interactions go back to the WebSocket. */
export async function setEndpoint(rest: REST, url: string | null): Promise<void> {
  await rest.patch(Routes.currentApplication(), { body: { interactions_endpoint_url: url } });
}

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
function installsOf({ integration_types_config: config }: APIApplication): ApplicationIntegrationType[] {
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
