import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { badRequest } from "./telegram-rules.js";

/** The Bot API's methods that tell of admins and files. */
export function createLookups(world, chatOf) {
  return {
    getChatAdministrators(params) {
      const chat = chatOf(params);
      if (chat.info.type === "private") throw badRequest("there are no administrators in the private chat");
      const shown = [...chat.admins.values()].filter(({ id }) => !chat.anonymousIds?.has(id));
      return shown.map((user) => ({ status: "administrator", user }));
    },
    getChatMember(params, { token }) {
      const chat = chatOf(params);
      const user = { id: params.user_id, is_bot: false, first_name: "Someone" };
      if (chat.leftIds.has(user.id)) return { status: "left", user };
      if (!chat.memberIds.has(user.id)) throw badRequest("member not found", { isStaged: true });
      if (!chat.anonymousIds?.has(user.id) || !chat.admins.has(user.id))
        return { status: chat.admins.has(user.id) ? "administrator" : "member", user };
      // Only a fellow admin is told of an anonymous one.
      const isBotAdmin = chat.admins.has(Number.parseInt(token, 10));
      return isBotAdmin ? { status: "administrator", is_anonymous: true, user } : { status: "left", user };
    },
    getFile({ file_id: id }, { token }) {
      if (!world.files.has(id)) throw badRequest("invalid file_id");
      const { content, path } = world.files.get(id);
      const folder = world.selfHosted?.folder;
      if (!folder) return { file_id: id, file_path: `documents/${id}` };
      const onDisk = join(folder, token, "documents", id);
      mkdirSync(dirname(onDisk), { recursive: true });
      writeFileSync(onDisk, content);
      return { file_id: id, file_path: path ?? onDisk };
    },
  };
}
