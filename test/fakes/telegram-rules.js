import { liveLinks, parseHtml } from "./telegram-html.js";

export const START_LINK = /^https:\/\/t\.me\/(\w+)\?start=([\w-]{1,64})$/;

/** An error answer of the Bot API. One that a test has staged is no fault of the bot's. */
export class Rejection extends Error {
  constructor(status, description, { parameters, isStaged = false } = {}) {
    super(description);
    Object.assign(this, { status, parameters, isStaged });
  }
}

export function badRequest(reason, options) {
  return new Rejection(400, `Bad Request: ${reason}`, options);
}

/** A text or a caption as its reader sees it. Where Telegram would drop formatting or ping someone, this refuses. */
export function readText(source, parseMode, maxLength) {
  if (!source.isWellFormed()) throw badRequest("strings must be encoded in UTF-8");
  if (![undefined, "HTML"].includes(parseMode)) throw badRequest("unsupported parse_mode");
  let parsed = { text: source, entities: [] };
  try {
    if (parseMode) parsed = parseHtml(source);
  } catch (error) {
    throw badRequest(`can't parse entities: ${error.message}`);
  }
  if (parsed.text.trim() === "") throw badRequest("message text is empty");
  if (parsed.text.length > maxLength) throw badRequest("message is too long");
  if (parsed.entities.length > 100) throw badRequest("more than 100 entities");
  const [link] = liveLinks(parsed);
  if (link) throw badRequest(`${link} would be a live link`);
  return parsed.text.trim();
}

/** The buttons of an inline keyboard, in reading order. */
export function readKeyboard(markup) {
  const rows = markup?.inline_keyboard ?? [];
  const buttons = rows.flat();
  if (buttons.length > 100 || rows.some((row) => row.length > 8)) throw badRequest("reply markup is too long");
  for (const { text, url, callback_data: data = "" } of buttons) {
    if (!text?.trim() || !text.isWellFormed()) throw badRequest("can't parse inline keyboard button");
    if (url !== undefined) {
      // Telegram takes any address, but an app drops a start parameter that is not of this form.
      if (data !== "" || !START_LINK.test(url)) throw badRequest("BUTTON_URL_INVALID");
    } else if (data === "" || Buffer.byteLength(data) > 64) throw badRequest("BUTTON_DATA_INVALID");
  }
  return buttons;
}

/** The upload that an `attach://` reference names. */
export function readUpload(type, reference, uploads) {
  const file = uploads.get(String(reference).replace("attach://", ""));
  if (!file) throw badRequest(`there is no ${type} in the request`);
  const { content } = file;
  if (content.length === 0) throw badRequest("file must be non-empty");
  if (content.length > (type === "photo" ? 10 : 50) * 2 ** 20) throw new Rejection(413, "Request Entity Too Large");
  if (type === "photo") {
    if (content.toString("latin1", 1, 4) !== "PNG") throw badRequest("IMAGE_PROCESS_FAILED");
    const [short, long] = [content.readUInt32BE(16), content.readUInt32BE(20)].sort((a, b) => a - b);
    if (short + long > 10_000 || long > 20 * short) throw badRequest("PHOTO_INVALID_DIMENSIONS");
  }
  return { ...file, type };
}

export function checkMenu(commands) {
  if (commands.length > 100) throw badRequest("BOT_COMMANDS_TOO_MUCH");
  for (const { command, description } of commands) {
    if (!/^[a-z0-9_]{1,32}$/.test(command)) throw badRequest("BOT_COMMAND_INVALID");
    if (!description || description.length > 256) throw badRequest("BOT_COMMAND_DESCRIPTION_INVALID");
  }
}
