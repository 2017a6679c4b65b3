import { createReadStream, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { basename, parse, resolve } from "node:path";
import { takesFile } from "../../chat/command.js";
import { COMMAND_NAMES, loadCommand } from "../../features/list.js";
import { isPastedCertificate, readAttachment, splitLimit, TABLE_FILE } from "../../input/attachment.js";
import type { Invocation, ReplyFile } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";

const MAX_ECHOED_PATH = 200;

/**
 * Reads the file that `verify <file>` names. Only the terminal calls this, on what its own user typed: commands
 * never open a path, so nobody in a chat can make the bot read one.
 */
export async function withLocalFile<T extends Invocation>(invocation: T): Promise<T> {
  const command = COMMAND_NAMES.includes(invocation.name) ? await loadCommand(invocation.name) : undefined;
  if (!command || !takesFile(command)) return invocation;
  const { files, readsTable, readsCertificate: isCertificate } = command;
  const pathIn = readsTable ? tableIn : files?.pathIn;
  const named = pathIn ? pathIn(invocation.text) : { path: splitLimit(invocation.text).rest, rest: invocation.text };
  if (!named?.path) return invocation;
  // A file that is dragged into a terminal arrives in quotes.
  const path = withHome(named.path.replace(/^(["'])(.*)\1$/s, "$2"));
  try {
    const tableName = readsTable ? basename(path) : undefined;
    const attachment = await readAttachment(createReadStream(path), { tableName, isCertificate });
    return { ...invocation, text: named.rest, attachment };
  } catch {
    if (!pathIn && isPastedCertificate(named.path)) return invocation;
    return { ...invocation, attachment: { refusal: "unreadable", path: path.slice(-MAX_ECHOED_PATH) } };
  }
}

/** The spreadsheet that ends a line, and the line without it. */
function tableIn(text: string): { path: string; rest: string } | undefined {
  const [, rest = "", , path = ""] = /^(.*?)\s*(["']?)((?<=["'])[^"']+|\S+)\2$/s.exec(text) ?? [];
  return TABLE_FILE.test(path) ? { path, rest } : undefined;
}

/** No shell has expanded the `~` of a path that was quoted, or typed in a line. */
export function withHome(path: string): string {
  return path.replace(/^~(?=\/)/, homedir);
}

/** Saves a file, and words where it went or why it could not be saved. */
export function saveAndTell(folder: string, file: ReplyFile, words: Words): { isSaved: boolean; note: string } {
  try {
    return { isSaved: true, note: words.plain("terminal-saved", { path: saveFile(folder, file) }) };
  } catch (error) {
    const reason = (error as NodeJS.ErrnoException).code ?? String(error);
    return { isSaved: false, note: words.plain("terminal-not-saved", { name: file.name, folder, reason }) };
  }
}

/** Writes the file into the folder and returns its path. It never overwrites: a taken name gets a number. */
export function saveFile(folder: string, file: ReplyFile): string {
  mkdirSync(folder, { recursive: true });
  const { name, ext } = parse(file.name);
  for (let copy = 1; ; copy++) {
    const path = resolve(folder, copy === 1 ? `${name}${ext}` : `${name}-${copy}${ext}`);
    try {
      writeFileSync(path, file.content, { encoding: file.encoding, flag: "wx" });
      return path;
    } catch (error) {
      const { code, syscall } = error as NodeJS.ErrnoException;
      // The file is this call's own, and half of it would pass for the whole.
      if (syscall === "write") rmSync(path, { force: true });
      if (code !== "EEXIST") throw error;
    }
  }
}
