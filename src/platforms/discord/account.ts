import {
  type APIApplication,
  type APIGatewayBotInfo,
  ApplicationIntegrationType,
  OAuth2Scopes,
  PermissionsBitField,
  REST,
  Routes,
} from "discord.js";
import { installsOf } from "./registration.js";
import { apiOption, type DiscordSettings, toStartupError } from "./rest.js";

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
