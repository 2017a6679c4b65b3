import { demand, Refusal } from "./refusal.js";

const MESSAGE_FIELDS = "content components attachments embeds allowed_mentions flags nonce enforce_nonce".split(" ");
const NAME = /^[-_'\p{Ll}\p{Lo}\p{N}]{1,32}$/u;
const COMPONENTS_V2 = 32768;
const STRING_OPTION = 3;
const TEXT_DISPLAY = 10;

/** What a message becomes when `body` and `uploads` are applied to it. Throws what Discord would answer. */
export function applyToMessage(message, body, uploads, { sizeLimit, newId }) {
  for (const field of Object.keys(body)) demand(MESSAGE_FIELDS.includes(field), `unknown field ${field}`);
  const { parse, users = [], roles = [] } = body.allowed_mentions ?? {};
  demand(parse?.length === 0 && users.length + roles.length === 0, "allowed_mentions is missing or not empty");
  demand(!(body.flags & COMPONENTS_V2), "this fake does not take Components V2");
  demand(body.nonce === undefined || String(body.nonce).length <= 25, "nonce is over 25 characters");
  const content = body.content ?? message.content;
  demand(content.length <= 2000, `content has ${content.length} characters`);
  demand(!/\p{Cs}/u.test(content), "content has half a surrogate pair");
  const components = body.components ?? message.components;
  checkComponents(components);
  checkEmbeds(body.embeds ?? []);
  const files = attachedFiles(message, body.attachments, uploads, newId);
  demand(files.length <= 10, "more than 10 attachments");
  if (uploads.some(({ content }) => content.length > sizeLimit)) throw new Refusal(413, 40005, "Request too large");
  if (content.trim() === "" && files.length + components.length + (body.embeds?.length ?? 0) === 0) {
    throw new Refusal(400, 50006, "Cannot send an empty message");
  }
  return { content: content.trim(), components, files };
}

export function checkCommands(commands) {
  demand(commands.length <= 100, "more than 100 commands");
  demand(areDistinct(commands.map(({ name }) => name)), "two commands share a name");
  for (const command of commands) {
    const options = command.options ?? [];
    const size = [command, ...options].reduce((sum, part) => sum + checkNaming(part), 0);
    demand(size <= 8000, `${command.name} has over 8000 characters`);
    demand(options.length <= 25, `${command.name} has over 25 options`);
    demand(areDistinct(options.map(({ name }) => name)), `two options of ${command.name} share a name`);
    for (const [index, option] of options.entries()) {
      demand(!option.required || index === 0 || options[index - 1].required, "required options must come first");
      demand(!(option.autocomplete && option.choices), "autocomplete together with choices");
      demand((option.choices?.length ?? 0) <= 25, "more than 25 choices");
      demand(option.max_length === undefined || option.type === STRING_OPTION, "max_length on a number");
      demand((option.max_length ?? 1) <= 6000, "max_length is over 6000");
    }
  }
}

export function checkChoices(choices, optionType) {
  demand(choices.length <= 25, "more than 25 suggestions");
  for (const { name, value } of choices) {
    demand(hasLength(name, 100) && String(value).length <= 100, "a suggestion is empty or over 100 characters");
    demand(typeof value === (optionType === STRING_OPTION ? "string" : "number"), "a suggestion of the wrong type");
  }
}

/** Discord takes more than text displays, and text inputs under labels. This fake does not. */
export function checkModal({ custom_id: customId, title, components, ...others }) {
  demand(Object.keys(others).length === 0, `unknown fields ${Object.keys(others)}`);
  demand(hasLength(customId, 100), "a modal's custom_id is empty or over 100 characters");
  demand(hasLength(title, 45), "a modal's title is empty or over 45 characters");
  demand(components.length >= 1 && components.length <= 5, "a modal must hold 1 to 5 components");
  const fields = components.filter(({ type }) => type !== TEXT_DISPLAY);
  for (const { content } of components.filter(({ type }) => type === TEXT_DISPLAY)) {
    demand(hasLength(content, 4000), "a text display is empty or over 4000 characters");
  }
  for (const { type, label, description, component } of fields) {
    demand(type === 18 && component.type === 4, "not a text input under a label");
    demand(hasLength(label, 45), "a label is empty or over 45 characters");
    demand(description === undefined || hasLength(description, 100), "a description is empty or over 100 characters");
    checkTextInput(component);
  }
  demand(areDistinct(fields.map(({ component }) => component.custom_id)), "duplicate custom_id");
}

function checkTextInput(input) {
  const { style, value = "", placeholder = "", min_length: min = 0, max_length: max = 4000 } = input;
  demand(hasLength(input.custom_id, 100), "a custom_id is empty or over 100 characters");
  demand(style === 1 || style === 2, "a text input is neither short nor a paragraph");
  demand(input.label === undefined, "a text input under a label has a label of its own");
  demand(min >= 0 && max >= Math.max(min, 1) && max <= 4000, "a text input's lengths are not within 4000");
  demand(value.length <= max, `a value is over ${max} characters`);
  demand(placeholder.length <= 100, "a placeholder is over 100 characters");
}

function checkComponents(rows) {
  demand(rows.length <= 5, "more than 5 rows");
  for (const { type, components } of rows) {
    demand(type === 1 && components.length >= 1 && components.length <= 5, "a row must hold 1 to 5 buttons");
    for (const button of components) {
      demand(button.type === 2 && button.style >= 1 && button.style <= 4, "not a button");
      demand(hasLength(button.label?.trim(), 80), "a label is empty or over 80 characters");
      demand(hasLength(button.custom_id, 100), "a custom_id is empty or over 100 characters");
    }
  }
  demand(areDistinct(rows.flatMap((row) => row.components.map((button) => button.custom_id))), "duplicate custom_id");
}

function checkEmbeds(embeds) {
  demand(embeds.length <= 10, "more than 10 embeds");
  const texts = embeds.flatMap(({ title, description, footer, fields = [] }) => [
    [title, 256],
    [description, 4096],
    [footer?.text, 2048],
    ...fields.map(({ name }) => [name, 256]),
    ...fields.map(({ value }) => [value, 1024]),
  ]);
  for (const [text = "", limit] of texts) demand(text.length <= limit, `an embed's text is over ${limit} characters`);
  demand(texts.map(([text]) => text).join("").length <= 6000, "embeds hold over 6000 characters");
}

/** An edit keeps the old files unless it has a list, and then only those listed. */
function attachedFiles(message, listed, uploads, newId) {
  const fresh = uploads.map((upload) => ({ ...upload, id: newId() }));
  if (!listed) return [...message.files, ...fresh];
  return listed.map(({ id }) => {
    const file = fresh.find(({ field }) => field === `files[${id}]`) ?? message.files.find((old) => old.id === id);
    demand(file, `attachment ${id} was not uploaded`);
    return file;
  });
}

/** Returns the characters that count towards the command's total: those of the longest localisation. */
function checkNaming({ name, description, name_localizations, description_localizations }) {
  const names = [name, ...Object.values(name_localizations ?? {})];
  const descriptions = [description, ...Object.values(description_localizations ?? {})];
  for (const text of names) demand(NAME.test(text), `bad name ${text}`);
  for (const text of descriptions) demand(hasLength(text, 100), `a description of ${name} is not 1 to 100 characters`);
  return [names, descriptions].reduce((sum, texts) => sum + Math.max(...texts.map((text) => text.length)), 0);
}

function hasLength(text, max) {
  return typeof text === "string" && text.length >= 1 && text.length <= max;
}

function areDistinct(values) {
  return new Set(values).size === values.length;
}
