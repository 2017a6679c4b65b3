import { createReadStream } from "node:fs";
import { realpath } from "node:fs/promises";
import { isAbsolute, sep } from "node:path";
import type { Document, Message } from "grammy/types";
import * as z from "zod";
import { type CommandInfo, takesFile, takesNumberFile } from "../../chat/command.js";
import type { Address } from "../../chat/request.js";
import { type Attachment, MAX_FILE_BYTES, readAttachment, splitLimit } from "../../input/attachment.js";
import { hasWorking } from "../../input/page.js";
import { DOWNLOAD_TIMEOUT_SECONDS, download } from "../http/download.js";
import { clientOptions, createApi, type TelegramConnection } from "./connection.js";
import { isByBot } from "./markup.js";

const TELEGRAM_API = "https://api.telegram.org";
// A method or an option, and not M127 or n = 561.
const ONLY_OPTIONS = /^(?![mм]_?[\d({]|[np]\s?=)\p{L}/iu;
const NAMED_OPTION = /\p{L}+\s?=\s?\S+(?:(?<=,)\s\S+)*/gu;

const FILE = z.object({ id: z.string(), sizeBytes: z.number().optional() });

/** The file that a command is the caption of, or that it replies to, if the command has nothing else to read. */
export function documentOf(message: Message, command: CommandInfo, text: string): Document | undefined {
  const { document: attached, reply_to_message: replied } = message;
  if (takesFile(command)) return attached ?? (splitLimit(text).rest === "" ? replied?.document : undefined);
  const document = attached ?? replied?.document;
  if (!document || !takesNumberFile(command)) return undefined;
  if (isText(document) && command.argument?.isPage && text !== "") {
    // Text sent in reply to one of the bot's answers is the working, whatever file that answer has.
    return attached ?? (hasWorking(text) || (replied && isByBot(replied)) ? undefined : document);
  }
  if (isText(document)) return text === "" || ONLY_OPTIONS.test(text) ? document : undefined;
  // A number in the caption of some handout is read from there.
  return text === "" && !replied?.caption && !replied?.text ? document : undefined;
}

/** Whether the line has a number of its own, as `10` or `fermat 341` has, while a text file may be meant instead. */
export function rivalsFile(message: Message, command: CommandInfo, text: string): boolean {
  const document = message.document ?? message.reply_to_message?.document;
  if (!document || !isText(document) || !takesNumberFile(command) || text === "") return false;
  if (command.argument?.isPage) return false;
  // A caption is about its file. A line that starts with a number is whole, whatever it replies to.
  if (message.document) return !ONLY_OPTIONS.test(text);
  return ONLY_OPTIONS.test(text) && /\d/.test(text.replace(NAMED_OPTION, ""));
}

function isText({ mime_type: type = "", file_name: name = "" }: Document): boolean {
  return type.startsWith("text/") || /\.txt$/i.test(name);
}

/** What a request keeps of its file until that is downloaded. */
export function fileOf({ file_id: id, file_size: sizeBytes }: Document): z.infer<typeof FILE> {
  return { id, sizeBytes };
}

export async function downloadDocument(connection: TelegramConnection, file: Address): Promise<Attachment> {
  const { id, sizeBytes = 0 } = FILE.parse(file);
  if (sizeBytes > MAX_FILE_BYTES) return { refusal: "too-large" };
  try {
    const { file_path: path = "" } = await createApi(connection, DOWNLOAD_TIMEOUT_SECONDS).getFile(id);
    const onDisk = await pathOnDisk(connection, path);
    if (onDisk) return await readAttachment(createReadStream(onDisk)).catch(() => ({ refusal: "not-served" }));
    const { apiRoot = TELEGRAM_API } = clientOptions(connection, DOWNLOAD_TIMEOUT_SECONDS);
    return await download({
      url: () => `${apiRoot}/file/bot${connection.token}/${path}`,
      // A self-hosted server refuses every download, in JSON. A web server in front of it may serve them.
      isNeverServed: ({ status, headers }) =>
        isSelfHosted(connection) && status === 404 && headers.get("content-type") === "application/json",
    });
  } catch {
    return { refusal: "download-failed" };
  }
}

/**
 * Where a server run with `--local` has put a file, if that is on this disk too. It keeps them in
 * `<token>/<kind>/`, so a server that names any other path is not followed.
 */
export async function pathOnDisk(connection: TelegramConnection, path: string): Promise<string | undefined> {
  if (!isSelfHosted(connection) || !isAbsolute(path)) return undefined;
  const real = await realpath(path).catch(() => undefined);
  // Where a name cannot hold a colon, the server writes a tilde.
  return real?.split(sep).at(-3)?.replace("~", ":") === connection.token ? real : undefined;
}

function isSelfHosted({ apiUrl }: TelegramConnection): boolean {
  return apiUrl !== undefined && new URL(apiUrl).hostname !== new URL(TELEGRAM_API).hostname;
}
