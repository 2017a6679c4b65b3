import { createHash } from "node:crypto";
import type { Caller, PlatformName } from "../chat/caller.js";

/** Names a user by a digest, for keys and logs of events where /forgetme cannot reach. */
export function ownerOf({ platform, user }: Caller): string {
  return digestOf(platform, user.id);
}

export function digestOf(platform: PlatformName, id: string): string {
  return createHash("sha256").update(`${platform}-${id}`).digest("base64url");
}
