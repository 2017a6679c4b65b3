import { setTimeout as delay } from "node:timers/promises";
import {
  type APIInteraction,
  ApplicationCommandType,
  ComponentType,
  InteractionResponseType,
  InteractionType,
  MessageFlags,
  RESTJSONErrorCodes,
  Routes,
} from "discord.js";
import type { Held, Intake } from "../../chat/ports.js";
import { isTap } from "../../queue/intake/fair-use.js";
import { hasForm } from "../../queue/jobs.js";
import { ifSoon } from "../../queue/timers.js";
import { languageOfLocale } from "../../reply/language.js";
import type { KeyedReply } from "../../reply/reply.js";
import { wordsFor } from "../../reply/words.js";
import { notice } from "../../reply/writer.js";
import type { GatewayOptions } from "../adapter.js";
import { formOfButton, formOfPage } from "./forms.js";
import { renderMessage } from "./render.js";
import { createRest, describeError, failureOf, hasCode, INTERACTION_ROUTES, suggest } from "./rest.js";
import { type DiscordRequest, modeOf, type RequestInteraction, toRequest } from "./translate.js";

// Discord allows 3 s for an acknowledgement, and the network needs its share.
const HOLD_BUDGET_MS = 1500;
const MAX_WAIT_MS = 2000;
const MAX_ATTEMPTS = 3;

/** Queues an interaction, acknowledges it in time, and only then lets it start. The function that it returns never rejects. */
export function createReceiver(options: GatewayOptions, intake: Intake): (event: APIInteraction) => Promise<void> {
  const { apiUrl, commands, log } = options;
  const rest = createRest(apiUrl, { ...INTERACTION_ROUTES, timeout: 5000 });

  async function acknowledge({ id, token }: APIInteraction, body: object): Promise<void> {
    try {
      await withRetries(() => rest.post(Routes.interactionCallback(id, token), { body, auth: false }));
    } catch (error) {
      // A replayed event, or a retry. The queue ignores repeats.
      if (!hasCode(error, RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged)) throw error;
    }
  }

  async function respond(interaction: APIInteraction, reply: KeyedReply, isEphemeral: boolean): Promise<void> {
    const data = { ...renderMessage(reply, 0).body, flags: isEphemeral ? MessageFlags.Ephemeral : undefined };
    await acknowledge(interaction, { type: InteractionResponseType.ChannelMessageWithSource, data });
  }

  async function tellLate({ input, address }: DiscordRequest, reply: KeyedReply): Promise<void> {
    const { applicationId, token } = address;
    const { body } = renderMessage(reply, 0);
    if (modeOf(input) === "edit") {
      // The response is here the button's own message, which a notice must not overwrite.
      const followUp = { ...body, flags: MessageFlags.Ephemeral };
      await withRetries(() => rest.post(Routes.webhook(applicationId, token), { body: followUp, auth: false }));
    } else {
      await withRetries(() => rest.patch(Routes.webhookMessage(applicationId, token), { body, auth: false }));
    }
  }

  /** The request is not safe yet, so its sender hears what to do if no answer follows. */
  async function warnOfDelay(interaction: APIInteraction, request: DiscordRequest): Promise<void> {
    const words = wordsFor(languageOfLocale(request.locale));
    if (modeOf(request.input) !== "edit") {
      return respond(interaction, notice(words, "discord-slow"), request.address.isEphemeral);
    }
    await acknowledge(interaction, deferralOf(request));
    await tellLate(request, notice(words, "discord-slow-press"));
  }

  async function hold(request: DiscordRequest): Promise<Held> {
    const refusal = await intake.admit(request);
    return refusal ? { refusal, release: async () => {}, drop: async () => {} } : intake.hold(request);
  }

  /** Discord has told the user that the bot did not respond, so a command will be sent again. An answer cannot be. */
  async function takeTooLate(request: DiscordRequest, held: Held): Promise<void> {
    await held.drop();
    if (isTap(request.input)) await intake.submit({ ...request, address: { ...request.address, expiresAtMs: 0 } });
  }

  async function formFor(interaction: RequestInteraction, request: DiscordRequest): Promise<object | undefined> {
    if (interaction.type === InteractionType.ApplicationCommand) return formOfPage(request, commands);
    const { input, locale } = request;
    if (input.kind !== "button" || !hasForm(input.key)) return undefined;
    // A form cannot be deferred.
    const stored = await ifSoon(intake.recall("buttons", input.key), HOLD_BUDGET_MS);
    return formOfButton(input.key, locale, stored?.form);
  }

  async function take(interaction: RequestInteraction): Promise<void> {
    const request = toRequest(interaction, commands);
    const form = await formFor(interaction, request);
    if (form) return acknowledge(interaction, { type: InteractionResponseType.Modal, data: form });
    const holding = hold(request);
    const prompt = await ifSoon(holding, HOLD_BUDGET_MS);
    if (prompt?.refusal) return respond(interaction, prompt.refusal, true);
    try {
      await (prompt ? acknowledge(interaction, deferralOf(request)) : warnOfDelay(interaction, request));
    } catch (error) {
      const held = await holding;
      // After any other failure, Discord may have the acknowledgement all the same.
      const isTooLate = hasCode(error, RESTJSONErrorCodes.UnknownInteraction);
      if (!held.refusal) await (isTooLate ? takeTooLate(request, held) : held.release());
      throw error;
    }
    const held = await holding;
    await (held.refusal ? tellLate(request, held.refusal) : held.release());
  }

  return async (interaction) => {
    try {
      if (interaction.type === InteractionType.ApplicationCommandAutocomplete) {
        const data = { choices: suggest(interaction, commands) };
        await acknowledge(interaction, { type: InteractionResponseType.ApplicationCommandAutocompleteResult, data });
      } else if (isRequest(interaction)) await take(interaction);
    } catch (error) {
      const fields = { requestId: `dc-${interaction.id}`, reason: describeError(error, interaction.token) };
      log.warn(fields, "could not respond to a Discord interaction");
    }
  };
}

/** No queue stands behind these requests. The library's own retry misses a connection that the far side has closed. */
async function withRetries(request: () => Promise<unknown>): Promise<unknown> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await request();
    } catch (error) {
      const failure = failureOf(error);
      const waitMs = failure.kind === "wait" ? failure.seconds * 1000 : 0;
      if (attempt === MAX_ATTEMPTS || failure.kind === "permanent" || waitMs > MAX_WAIT_MS) throw error;
      await delay(waitMs);
    }
  }
}

function isRequest(interaction: APIInteraction): interaction is RequestInteraction {
  const { type, data } = interaction;
  if (type === InteractionType.MessageComponent) return data.component_type === ComponentType.Button;
  if (type === InteractionType.ModalSubmit) return interaction.channel !== undefined;
  return type === InteractionType.ApplicationCommand && data.type === ApplicationCommandType.ChatInput;
}

function deferralOf({ input, address }: DiscordRequest): object {
  if (modeOf(input) === "edit") return { type: InteractionResponseType.DeferredMessageUpdate };
  const data = address.isEphemeral ? { flags: MessageFlags.Ephemeral } : {};
  return { type: InteractionResponseType.DeferredChannelMessageWithSource, data };
}
