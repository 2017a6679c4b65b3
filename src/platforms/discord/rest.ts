import {
  type APIApplication,
  type APIApplicationCommandAutocompleteInteraction,
  type APIApplicationCommandBasicOption,
  type APIApplicationCommandOptionChoice,
  type APIGatewayBotInfo,
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ApplicationIntegrationType,
  DiscordAPIError,
  HTTPError,
  InteractionContextType,
  OAuth2Scopes,
  PermissionsBitField,
  RateLimitError,
  REST,
  RESTJSONErrorCodes,
  type RESTOptions,
  type RESTPostAPIChatInputApplicationCommandsJSONBody,
  Routes,
} from "discord.js";
import type { CommandInfo, NamedOption } from "../../chat/command.js";
import { type DeliveryFailure, StartupError } from "../../chat/ports.js";
import { errorText } from "../../queue/trace.js";
import { wordsFor } from "../../reply/words.js";
import { type AccountOptions, type Connection, checkWebhook, type DoctorFinding, finding } from "../adapter.js";

/** Discord's limit of 50 requests a second does not count those made with an interaction's token. */
export const INTERACTION_ROUTES: Partial<RESTOptions> = { globalRequestsPerSecond: Number.POSITIVE_INFINITY };

const UNSTATED_WAIT_MS = 1000;

/** A client that makes one attempt, and never waits out a 429. */
export function createRest(apiUrl: string | undefined, options: Partial<RESTOptions> = {}): REST {
  return new REST({
    ...apiOption(apiUrl),
    retries: 0,
    rejectOnRateLimit: () => true,
    // Each interaction gets a handler of its own, which by default is kept for an hour.
    handlerSweepInterval: 10_000,
    ...options,
  });
}

/** For the calls of a start. They wait out a 429, which gateways that start together may cause. */
export function setupOptions(apiUrl: string | undefined): Partial<RESTOptions> {
  return { ...apiOption(apiUrl), retries: 1, timeout: 10_000 };
}

function apiOption(apiUrl: string | undefined): Partial<RESTOptions> {
  return apiUrl ? { api: apiUrl.replace(/\/+$/, "") } : {};
}

export function failureOf(error: unknown): DeliveryFailure {
  if (error instanceof RateLimitError) {
    return { kind: "wait", seconds: (error.retryAfter > 0 ? error.retryAfter : UNSTATED_WAIT_MS) / 1000 };
  }
  if (hasCode(error, RESTJSONErrorCodes.OpeningDirectMessagesTooFast)) return { kind: "transient" };
  return { kind: error instanceof DiscordAPIError ? "permanent" : "transient" };
}

export function hasCode(error: unknown, code: number): boolean {
  return error instanceof DiscordAPIError && error.code === code;
}

export function hasStatus(error: unknown, ...statuses: number[]): boolean {
  return error instanceof DiscordAPIError && statuses.includes(error.status);
}

/** One line that is safe to log. The library's errors are not: their URLs hold the interaction's token. */
export function describeError(error: unknown, ...secrets: string[]): string {
  const line = wordError(error).replace(/\s+/g, " ");
  // A post that answers no interaction has an empty token.
  return secrets.filter(Boolean).reduce((text, secret) => text.replaceAll(secret, "[token]"), line);
}

function wordError(error: unknown): string {
  if (error instanceof RateLimitError) return "HTTP 429";
  if (error instanceof HTTPError) return `HTTP ${error.status}`;
  if (error instanceof DiscordAPIError) return `HTTP ${error.status}, code ${error.code}: ${error.message}`;
  return errorText(error);
}

/** What the operator should do about a failed call. */
export function toStartupError(error: unknown, { token, apiUrl }: Connection): StartupError {
  if (error instanceof StartupError) return error;
  if (hasStatus(error, 401)) return new StartupError("startup-discord-token");
  const reason = describeError(error, token);
  if (error instanceof DiscordAPIError && error.status !== 404) {
    return new StartupError("startup-discord-refused", { reason });
  }
  return new StartupError(apiUrl ? "startup-discord-proxy" : "startup-discord-unreachable", { reason });
}

const MAX_TEXT_LENGTH = 6000;
const MAX_SUGGESTIONS = 25;
export const ENDPOINT_IS_SET = "startup-discord-endpoint-set";
const PERMISSIONS = new PermissionsBitField(["ViewChannel", "SendMessages", "SendMessagesInThreads", "AttachFiles"]);

/** Proves the token. It only reads, so it is safe beside a running bot. Rejects with a `StartupError`. */
export async function checkAccount(options: AccountOptions): Promise<DoctorFinding[]> {
  const rest = new REST(setupOptions(options.apiUrl)).setToken(options.token);
  try {
    const application = await readApplication(rest);
    const { remaining: left, total } = (await readGatewayInfo(rest)).session_start_limit;
    return [
      finding("ok", "doctor-discord", { name: application.bot?.username ?? application.name }),
      ...checkInstalls(application),
      ...checkWebhook(options, ENDPOINT_IS_SET, application.interactions_endpoint_url ?? undefined),
      ...(!options.webhookUrl && left <= total / 2
        ? [finding("warning", "doctor-discord-logins", { left, total })]
        : []),
    ];
  } catch (error) {
    throw toStartupError(error, options);
  }
}

function checkInstalls(application: APIApplication): DoctorFinding[] {
  const { GuildInstall, UserInstall } = ApplicationIntegrationType;
  const installs = installsOf(application);
  const link = `https://discord.com/oauth2/authorize?client_id=${application.id}`;
  const forUser = installs.includes(UserInstall)
    ? finding("link", "doctor-link-account", {
        url: `${link}&scope=applications.commands&integration_type=${UserInstall}`,
      })
    : finding("warning", "doctor-discord-no-user-install");
  if (!installs.includes(GuildInstall)) return [finding("warning", "doctor-discord-no-server-install"), forUser];
  const url = `${link}&scope=bot+applications.commands&permissions=${PERMISSIONS.bitfield}`;
  const findings = [finding("link", "doctor-link-server", { url })];
  // No plain link can then add the bot.
  if (application.bot_require_code_grant) findings.push(finding("fault", "doctor-discord-code-grant"));
  if (hasWeakInstallLink(application)) findings.push(finding("warning", "doctor-discord-weak-link"));
  return [...findings, forUser];
}

/** Discord's own install link would add the commands to a server, but no bot that can post there. */
function hasWeakInstallLink({ integration_types_config: config, install_params: general }: APIApplication): boolean {
  const install = config?.[ApplicationIntegrationType.GuildInstall]?.oauth2_install_params ?? general;
  if (!install) return false;
  const granted = new PermissionsBitField(BigInt(install.permissions));
  return !install.scopes.includes(OAuth2Scopes.Bot) || !granted.has(PERMISSIONS);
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
  if (type === "person") return { ...common, type: ApplicationCommandOptionType.Mentionable };
  return type === "integer"
    ? { ...common, type: ApplicationCommandOptionType.Integer }
    : { ...common, type: ApplicationCommandOptionType.String, max_length: MAX_TEXT_LENGTH };
}

function describe(id: string): { description: string; description_localizations: { ru: string } } {
  return { description: wordsFor("en").plain(id), description_localizations: { ru: wordsFor("ru").plain(id) } };
}
