import { setTimeout as delay } from "node:timers/promises";
import { createGateway } from "../../../dist/platforms/discord/gateway.js";
import { startFakeDiscord } from "../../fakes/discord.js";

const fake = await startFakeDiscord();
const log = { debug() {}, info() {}, warn() {}, error() {} };
const { DISCORD_TOKEN: token, DISCORD_API_URL: apiUrl } = fake.env;
const gateway = createGateway({ token, apiUrl, commands: [], log });
await gateway.start({});
await fake.close();
// This aims at the half second between two attempts to reconnect. Stopping at any other moment must work too.
await delay(100);
await gateway.stop();
console.log("stopped");
