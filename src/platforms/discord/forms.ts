import {
  type APILabelComponent,
  type APIModalInteractionResponseCallbackData,
  type APIModalSubmission,
  type APITextInputComponent,
  ComponentType,
  TextInputStyle,
} from "discord.js";
import type { CommandInfo } from "../../chat/command.js";
import type { IncomingRequest, RequestInput } from "../../chat/request.js";
import { holdsPrivateKey } from "../../input/guard.js";
import { hasWorking, pageOf, withoutColon } from "../../input/page.js";
import { languageOfLocale } from "../../reply/language.js";
import type { ButtonForm } from "../../reply/reply.js";
import { wordsFor } from "../../reply/words.js";
import { fitLabel, toMarkdown } from "./render.js";

// An option has no new lines, so a page is typed into a modal.

const MAX_FIELD_LENGTH = 4000;
const MAX_DISPLAY_LENGTH = 4000;
const MAX_TITLE_LENGTH = 45;
// No command's name has a colon.
const BUTTON_FORM = "button:";

/** The form for a page that has no working yet. What a form cannot hold, or must not show, is left to the intake. */
export function formOfPage(
  { input, locale }: IncomingRequest,
  commands: readonly CommandInfo[],
): APIModalInteractionResponseCallbackData | undefined {
  if (input.kind !== "command" || !commands.find(({ name }) => name === input.name)?.argument?.isPage) return undefined;
  const { name, text } = input;
  if (hasWorking(text) || text.length > MAX_FIELD_LENGTH || holdsPrivateKey(text)) return undefined;
  const words = wordsFor(languageOfLocale(locale));
  const field = (id: string, box: Omit<APITextInputComponent, "type" | "custom_id">): APILabelComponent => ({
    type: ComponentType.Label,
    label: words.plain(`discord-form-${id}`),
    description: words.plain(`discord-form-${id}-hint`),
    component: { type: ComponentType.TextInput, custom_id: id, ...box },
  });
  return {
    custom_id: name,
    title: `/${name}`,
    components: [
      field("problem", { style: TextInputStyle.Short, required: false, value: withoutColon(text) || undefined }),
      field("working", { style: TextInputStyle.Paragraph }),
    ],
  };
}

/** A button's own form, or a plain one if that could not be read. Text too long to be shown whole is left out. */
export function formOfButton(key: string, locale?: string, form?: ButtonForm): APIModalInteractionResponseCallbackData {
  const words = wordsFor(languageOfLocale(locale));
  const {
    title,
    label,
    blocks = [],
    isLong,
  } = form ?? {
    title: words.plain("discord-form-plain-title"),
    label: words.plain("discord-form-plain-label"),
    isLong: true,
  };
  const content = toMarkdown(blocks);
  const isShown = content !== "" && content.length <= MAX_DISPLAY_LENGTH;
  const style = isLong ? TextInputStyle.Paragraph : TextInputStyle.Short;
  return {
    custom_id: BUTTON_FORM + key,
    title: fitLabel(title, MAX_TITLE_LENGTH),
    components: [
      ...(isShown ? [{ type: ComponentType.TextDisplay, content } as const] : []),
      {
        type: ComponentType.Label,
        label: fitLabel(label, MAX_TITLE_LENGTH),
        component: { type: ComponentType.TextInput, custom_id: "text", style },
      },
    ],
  };
}

export function inputOfForm({ custom_id: name, components }: APIModalSubmission): RequestInput {
  const fields = components.flatMap((part) =>
    part.type === ComponentType.Label && part.component.type === ComponentType.TextInput ? [part.component] : [],
  );
  const typedInto = (id: string): string => fields.find((field) => field.custom_id === id)?.value ?? "";
  if (name.startsWith(BUTTON_FORM))
    return { kind: "form", key: name.slice(BUTTON_FORM.length), text: typedInto("text").trim() };
  return { kind: "command", name, text: pageOf(typedInto("problem"), typedInto("working")) };
}
