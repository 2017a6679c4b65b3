import { randomBytes } from "node:crypto";
import { VIEW_AND_SEND } from "./guild.js";
import { DEFAULT_SIZE_LIMIT } from "./routes.js";

const [COMMAND, BUTTON, AUTOCOMPLETE, MODAL_SUBMIT] = [2, 3, 4, 5];
const SHORT_INPUT = 1;
const TEXT_DISPLAY = 10;
const [STRING_OPTION, INTEGER_OPTION, MENTIONABLE_OPTION, FILE_OPTION] = [3, 4, 9, 11];
const DM_TYPES = { pair: 1, group: 3 };
const ATTACH_FILES = 1 << 15;
const USE_EXTERNAL_APPS = 2n ** 50n;

/**
 * A person at a Discord client, in the group named `chat` or alone with the bot.
 * With `isUserInstall` the bot is no member of that group, and can only answer interactions there.
 * With `dm` it is in no server: it is a "group" DM, or the DM of a "pair" of people.
 * A new group is a channel in the server of the group named `server`. `roles` are the names of roles to take there.
 */
export function createUser(world, gateway, options = {}) {
  const { name = "Student", locale = "en-US", chat, isAdmin = false, dm, isUserInstall = Boolean(dm) } = options;
  const id = String(options.id ?? world.snowflake());
  const channel = chat === undefined ? world.privateChat(id) : world.group(chat, options.server);
  if (isUserInstall && channel.guildId) channel.mayPost = false;
  if (dm) channel.guildId = undefined;
  const user = { id, username: `user${id}`, global_name: name, discriminator: "0", avatar: null };
  const guild = world.guilds.get(channel.guildId);
  const roles = guild?.join(user).roles;
  const adminRole = () => guild.role("Admins", "manageServer");
  if (guild && isUserInstall) guild.hasBot = false;
  if (guild && isAdmin) roles.add(adminRole());
  for (const role of options.roles ?? []) roles.add(guild.role(role));

  function memberNow() {
    if (!guild.members.has(id)) throw new Error(`${name} has left this server`);
    const permissions = guild.permissionsOf(id) | (options.mayUseApps === false ? 0n : USE_EXTERNAL_APPS);
    return { ...guild.toApiMember(id), permissions: String(permissions) };
  }

  function interact(type, data, source) {
    const member = channel.guildId && memberNow();
    const event = {
      id: world.snowflake(),
      application_id: world.applicationId,
      token: randomBytes(48).toString("base64url"),
      version: 1,
      type,
      data,
      locale,
      channel_id: channel.id,
      channel: { id: channel.id, type: channel.guildId ? 0 : (DM_TYPES[dm] ?? 1) },
      ...(channel.guildId ? { guild_id: channel.guildId, member, context: 0 } : { user, context: dm ? 2 : 1 }),
      ...(source && { message: world.toApiMessage(source) }),
      entitlements: [],
      authorizing_integration_owners: isUserInstall ? { 1: id } : { 0: channel.guildId ?? "0" },
      app_permissions: String(ATTACH_FILES | (channel.mayPost ? VIEW_AND_SEND : 0)),
      attachment_size_limit: options.attachmentSizeLimit ?? DEFAULT_SIZE_LIMIT,
    };
    const interaction = { event, channel, source, isUserInstall, versions: [], replays: 0, followUps: 0 };
    world.interactions.set(event.token, interaction);
    gateway.dispatch(interaction);
    return createExchange(world, gateway, interaction);
  }

  const self = {
    id,
    name,
    /** What typing `@name` puts into a text. */
    mention: `<@${id}>`,
    /** Gives and takes a role with Manage Server. */
    promote: () => void roles.add(adminRole()),
    demote: () => void roles.delete(adminRole()),
    giveRole: (role) => void roles.add(guild.role(role)),
    takeRole: (role) => void roles.delete(guild.role(role)),
    becomeOwner: () => void Object.assign(guild, { ownerId: id }),
    leave: () => void guild.members.delete(id),
    removeBot() {
      guild.hasBot = false;
      for (const other of world.channels.values()) {
        if (other.guildId === guild.id) Object.assign(other, { mayPost: false, hadBot: true });
      }
    },
    closeDms: () => void world.closedDms.add(id),
    /** The same person, alone with the bot. */
    inPrivate: () => createUser(world, gateway, { id, name, locale }),
    /** Puts a file, or a user or a role, into the command's option for it. */
    sendFile: (line, file) => self.send(line, { [optionOfType(world, line, FILE_OPTION)]: file }),
    sendNaming: (line, whom) => self.send(line, { [optionOfType(world, line, MENTIONABLE_OPTION)]: whom }),
    /** Presses a button that opens a form, types into its box and sends it. */
    fillIn: async (message, label, text) => self.submit(await self.press(message, label), [text]),
    /** The text after the command goes into its first option; `named` fills others. A file is `{ name, content, size? }`. */
    async send(line, named = {}) {
      const [, name, text] = /^\/(\S+)\s*(.*)$/s.exec(line) ?? [];
      if (!name) throw new Error("A Discord bot without Message Content hears only slash commands");
      const command = commandNamed(world, name);
      const values = text && command.options?.[0] ? { [command.options[0].name]: text, ...named } : named;
      const filled = Object.entries(values).map(([option, value]) => fillOption(command, option, value));
      const data = { id: command.id, name, type: 1, ...(filled.length > 0 && { options: filled }) };
      const picked = filled.filter(({ type }) => type === MENTIONABLE_OPTION).map(({ value }) => value);
      // Only what is picked is sure to be resolved, so what is typed is not.
      if (picked.length > 0) data.resolved = guild?.resolve(picked) ?? { users: usersAmong(world, picked) };
      for (const option of filled.filter(({ type }) => type === FILE_OPTION)) {
        const attachment = world.upload(option.value);
        option.value = attachment.id;
        data.resolved = { ...data.resolved, attachments: { [attachment.id]: attachment } };
      }
      return interact(COMMAND, data);
    },
    /** `message` may be an old version, as on a screen that has not caught up. */
    async press(message, label) {
      const customId = message.customIds[message.buttons.indexOf(label)];
      if (!customId) throw new Error(`No button "${label}" among ${JSON.stringify(message.buttons)}`);
      return interact(BUTTON, { component_type: 2, custom_id: customId }, world.messages.get(message.id));
    },
    /** Sends the modal that an exchange has opened. `typed` has a text for each field in turn; none keeps what is there. */
    async submit(exchange, typed) {
      const { modal } = await exchange.acknowledgement();
      if (!modal) throw new Error("No modal has opened");
      const texts = [...typed];
      const components = modal.components.map(({ type, component }, at) => ({
        type,
        id: 2 * at + 1,
        ...(type !== TEXT_DISPLAY && { component: { ...fillField(component, texts.shift()), id: 2 * at + 2 } }),
      }));
      const { source } = world.interactions.get(exchange.token);
      return interact(MODAL_SUBMIT, { custom_id: modal.custom_id, components }, source);
    },
    /** The values offered once `typed` stands in an option. */
    async suggestions(name, option, typed) {
      const command = commandNamed(world, name);
      const focused = { ...fillOption(command, option, typed), value: typed, focused: true };
      const exchange = interact(AUTOCOMPLETE, { id: command.id, name, type: 1, options: [focused] });
      return (await exchange.acknowledgement()).choices.map(({ value }) => value);
    },
  };
  return self;
}

function optionOfType(world, line, type) {
  const command = commandNamed(world, /^\/(\S+)/.exec(line)[1]);
  const option = command.options?.find((known) => known.type === type);
  if (!option) throw new Error(`/${command.name} has no option of type ${type}`);
  return option.name;
}

function usersAmong(world, ids) {
  const users = [...world.guilds.values()].flatMap(({ members }) => ids.flatMap((id) => members.get(id)?.user ?? []));
  return Object.fromEntries(users.map((user) => [user.id, user]));
}

function createExchange(world, gateway, interaction) {
  const { versions, channel, event } = interaction;
  return {
    id: event.id,
    token: event.token,
    versions,
    shard: () => interaction.shard,
    message: (predicate = () => true) => world.until("a message", () => versions.find(predicate), interaction),
    acknowledgement: () => world.until("an acknowledgement", () => interaction.acknowledgement, interaction),
    async replay() {
      interaction.replays++;
      return gateway.dispatch(interaction);
    },
    /** As if the 3 s for an acknowledgement had passed. */
    lapse() {
      interaction.hasLapsed = true;
    },
    /** As if the token's 15 minutes had passed. */
    expire() {
      interaction.isExpired = true;
      channel.expired = [...(channel.expired ?? []), interaction];
    },
  };
}

/** A client's list of commands can be out of date, so an unregistered one is delivered too. */
function commandNamed(world, name) {
  return world.commands?.find((command) => command.name === name) ?? { id: world.snowflake(), name };
}

function fillField(field, value = field.value ?? "") {
  const { type, custom_id, style, required = true, min_length: min = 0, max_length: max = 4000 } = field;
  const isInLimits = value === "" ? !required : value.length >= min && value.length <= max;
  if (!isInLimits || (style === SHORT_INPUT && value.includes("\n"))) {
    throw new Error(`The client would not send such a "${custom_id}"`);
  }
  return { type, custom_id, value };
}

function fillOption(command, name, value) {
  const option = command.options?.find((known) => known.name === name);
  if (!option) throw new Error(`/${command.name} has no option "${name}"`);
  if (option.type === INTEGER_OPTION) return { name, type: INTEGER_OPTION, value: Number(value) };
  if (option.type === FILE_OPTION) return { name, type: FILE_OPTION, value };
  if (option.type === MENTIONABLE_OPTION) return { name, type: MENTIONABLE_OPTION, value: value.id };
  if (value.length > (option.max_length ?? 6000)) throw new Error(`The client would not send so long a "${name}"`);
  return { name, type: STRING_OPTION, value };
}
