import { createHash } from "node:crypto";
import type { ActionContext } from "./command.js";

const ID_LENGTH = 12;

/** Names what a request makes, such as a game. It is the same when the request runs again, and holds no colon or space. */
export function idMadeBy({ requestId, seed }: ActionContext): string {
  return createHash("sha256").update(`${requestId} ${seed}`).digest("base64url").slice(0, ID_LENGTH);
}
