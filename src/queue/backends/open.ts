import { StartupError } from "../../chat/ports.js";
import type { Backend, BackendOptions } from "./backend.js";

/** Whether `openBackend` failed because another process has the embedded database open. */
export function isFolderInUse(error: unknown): boolean {
  return error instanceof StartupError && error.advice[0]?.id === "startup-folder-in-use";
}

/** Rejects with a `StartupError` if the store cannot be opened, or is of a later release. Loads only that backend. */
export async function openBackend(options: BackendOptions): Promise<Backend> {
  if (options.redisUrl) return (await import("./redis.js")).openRedis(options.redisUrl, options.log);
  return (await import("./embedded/embedded.js")).openEmbedded(options);
}
