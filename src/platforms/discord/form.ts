// An option has no new lines, so a page is typed into a modal.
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
import { wordsFor } from "../../reply/words.js";

const MAX_FIELD_LENGTH = 4000;

/** The form for a page that has no working yet. What a form cannot hold, or must not show, is left to the intake. */
export function formFor(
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

export function inputOfForm({ custom_id: name, components }: APIModalSubmission): RequestInput {
  const fields = components.flatMap((part) =>
    part.type === ComponentType.Label && part.component.type === ComponentType.TextInput ? [part.component] : [],
  );
  const typedInto = (id: string): string => fields.find((field) => field.custom_id === id)?.value ?? "";
  return { kind: "command", name, text: pageOf(typedInto("problem"), typedInto("working")) };
}
