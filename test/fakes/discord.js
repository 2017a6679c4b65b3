import { once } from "node:events";
import { createServer } from "node:http";
import { createApi } from "./discord/api.js";
import { callEndpoint } from "./discord/endpoint.js";
import { createGateway } from "./discord/gateway.js";
import { loadOpenApi } from "./discord/openapi.js";
import { createUser } from "./discord/user.js";
import { World } from "./discord/world.js";

/**
 * Discord's REST API and gateway on loopback. It refuses what Discord would, and lists each refusal in `violations`.
 * Where DISCORD_OPENAPI names Discord's OpenAPI file, bodies are validated against that too.
 * `logins` is laid over the `session_start_limit` that it reports, and `application` over the application's settings.
 */
export async function startFakeDiscord({
  acknowledgeWithinMs = 3000,
  interactionsEndpointUrl = null,
  shards = 1,
  logins,
  application,
} = {}) {
  const world = new World({ acknowledgeWithinMs, interactionsEndpointUrl, shards, logins, application });
  const server = createServer(createApi(world, await loadOpenApi(process.env.DISCORD_OPENAPI)));
  // A client's idle connection must not be closed under it: that would be a fault that no test asked for.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host = `127.0.0.1:${server.address().port}`;
  world.gatewayUrl = `ws://${host}`;
  world.filesUrl = `http://${host}`;
  const gateway = createGateway(server, world);
  const isListening = () => gateway.isConnected() || world.settings.interactionsEndpointUrl;

  return {
    env: { DISCORD_TOKEN: world.token, DISCORD_API_URL: `http://${host}/api` },
    violations: world.violations,
    /** How often the bot has identified and resumed, and the intents that it asked for. */
    connections: gateway.connections,
    commands: () => world.commands,
    ready: () => world.until("the bot to connect and register", () => isListening() && world.commands),
    endpointUrl: () => world.settings.interactionsEndpointUrl,
    /** Posts a signed body to the Interactions Endpoint URL, and resolves to the response. */
    callEndpoint: (body, options) => callEndpoint(world, world.settings.interactionsEndpointUrl, body, options),
    user: (options) => createUser(world, gateway, options),
    /** The bot's messages as they stand now, in a group (by name), a user's chat, or else all private chats. */
    messagesIn: (chat) => world.messagesIn(chat),
    /**
     * Answers the next `times` sends, or every `every`th, with `status`; "drop" cuts the connection, "hang" never answers.
     * With `on: "acknowledge"`, `"register"` or `"lookup"` it strikes those instead. `code` is Discord's own error code.
     * With `isCarriedOut` the request takes effect, and only its response is struck. With `saying`, only a request
     * that holds this text is struck.
     */
    fail: ({ on = "send", every, times = every ? Number.POSITIVE_INFINITY : 1, ...fault }) => {
      world.faults.push({ ...fault, on, every: every ?? 1, times, seen: 0 });
    },
    faultsLeft: () => world.faults.reduce((sum, { times }) => sum + times, 0),
    /** Calls off the faults that have not struck yet. */
    mend: () => void world.faults.splice(0),
    serverId: (name) => world.group(name).guildId,
    /** A role in a group's server, made on first use. `permission` is "manageServer" or "administrator". */
    role(chat, name, permission) {
      const { id } = world.guildOf(chat).role(name, permission);
      return { id, name, mention: `<@&${id}>` };
    },
    /** From now on what people send is dated so far ahead, as for a bot whose clock is shifted. */
    shiftClock: (aheadMs) => void Object.assign(world, { aheadMs }),
    dropSocket: gateway.drop,
    stallSocket: gateway.stall,
    async close() {
      world.close();
      gateway.close();
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}
