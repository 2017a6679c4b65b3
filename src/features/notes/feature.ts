import type { Feature } from "../../chat/command.js";

export const notes: Feature = { commands: {} };
