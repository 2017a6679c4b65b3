import { createHmac } from "node:crypto";
import type { Intake } from "../../queue/ports.js";

export interface MessageRecords extends Pick<Intake, "recall" | "remember"> {
  /** Keyed by the token: ids and short commands could be guessed from a plain digest. */
  digest(...parts: unknown[]): string;
}

export function createMessageRecords(intake: Pick<Intake, "recall" | "remember">, token: string): MessageRecords {
  return {
    recall: (table, id) => intake.recall(table, id),
    remember: (table, id, row) => intake.remember(table, id, row),
    digest: (...parts) => createHmac("sha256", token).update(JSON.stringify(parts)).digest("base64url").slice(0, 22),
  };
}
