import { stylesOf } from "./telegram-html.js";

export function toApiMessage(chat, { id, from, text, html, rich, styles = [], date, file, threadId }) {
  const command = /^\/\w+(?:@\w+)?/.exec(text)?.[0];
  // An edit to plain text leaves the old blocks behind.
  const isRich = rich && rich.html === html;
  const formatting = html && !isRich ? stylesOf(html) : styles;
  const mentions = Array.from(html ? [] : (text?.matchAll(/(?<!\w)@\w{4,32}/g) ?? []), (match) => ({
    type: "mention",
    offset: match.index,
    length: match[0].length,
  }));
  const commands = command ? [{ type: "bot_command", offset: 0, length: command.length }] : [];
  const found = [...commands, ...formatting, ...mentions];
  const entities = found.length > 0 ? found : undefined;
  const document = file && {
    file_id: file.id,
    file_unique_id: `unique-${file.id}`,
    file_name: file.name,
    file_size: file.size ?? file.content?.length,
  };
  const content = isRich ? { rich_message: { blocks: rich.blocks } } : { text, entities };
  return {
    message_id: id,
    date: date ?? Math.floor(Date.now() / 1000),
    chat: chat.info,
    from,
    ...(threadId && { message_thread_id: threadId, is_topic_message: true }),
    ...(file ? { caption: text, caption_entities: entities, document } : content),
  };
}

/** Gives a file the id by which it can be downloaded. */
export function keepFile(world, file) {
  file.id = String(world.nextId++);
  world.files.set(file.id, file);
  return file;
}
