import { InputError } from "../../input/input-error.js";
import type { Words } from "../../reply/words.js";
import { type Arguments, allowOnly, EXIT, type ExitStatus } from "../cli/arguments.js";
import { storeSettings } from "../settings/bot-settings.js";
import { type Environment, readChecked } from "../settings/reader.js";
import { backUp } from "./backup.js";
import { restore } from "./restore.js";

/** `primewitness backup` and `primewitness restore`. */
export async function runBackup(
  { flags, rest }: Arguments,
  environment: Environment,
  words: Words,
): Promise<ExitStatus> {
  const [name = "", path, ...others] = rest;
  allowOnly(["lang"], flags);
  if (others.length > 0) throw new InputError("usage", "backup-one-file", { name });
  const settings = readChecked(environment, storeSettings);
  await (name === "backup" ? backUp : restore)(settings, words, path);
  return EXIT.ok;
}
