import type { Feature } from "../../chat/command.js";

export const sieve: Feature = { commands: {} };
