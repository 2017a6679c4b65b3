import type { Feature } from "../../chat/command.js";

export const cost: Feature = { commands: {} };
