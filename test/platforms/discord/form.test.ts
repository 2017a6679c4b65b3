import { expect, it } from "vitest";
import { loadCommand } from "../../../src/features/list.js";
import { COMMANDS, say, startBot } from "./harness.js";

const commands = [...COMMANDS, await loadCommand("check")];
const fieldsOf = async (exchange) => (await exchange.acknowledgement()).modal.components;

it.each([
  ["en-US", ["Problem", "Your working"]],
  ["ru", ["Задача", "Ваше решение"]],
])("opens a form in %s for a problem with no working, and queues nothing", async (locale, labels) => {
  const { fake, submitted } = await startBot({ commands });
  // Discord may drop what is typed after a command whose options are all optional.
  expect(fake.commands().map(({ options }) => options[0]?.required)).toEqual([true, undefined, true]);
  expect(await fieldsOf(await fake.user({ locale }).send("/check 97"))).toMatchObject([
    { label: labels[0], component: { style: 1, required: false } },
    { label: labels[1], component: { style: 2 } },
  ]);
  expect([submitted, fake.violations]).toEqual([[], []]);
});

it.each([
  ["/check 97", [" 561 mr a=2: ", "263\n  166"], "561 mr a=2:\n263\n  166"],
  ["/check 97", ["", "1071 = 2*462 + 147\n462 = 3*147 + 21"], "1071 = 2*462 + 147\n462 = 3*147 + 21"],
  ["/check 561 mr a=2", [undefined, "263"], "561 mr a=2:\n263"],
  ["/check 561 mr a=2: ", [undefined, "263"], "561 mr a=2:\n263"],
  ["/check 561 mr a=2", ["221 mr a=174", "47"], "221 mr a=174:\n47"],
])("runs %s with %j in its form", async (line, typed, text) => {
  const { fake, requestOf, answer } = await startBot({ commands });
  const user = fake.user({ chat: "Class" });
  const sent = await user.submit(await user.send(line), typed);
  expect((await requestOf(sent)).input).toEqual({ kind: "command", name: "check", text });
  await answer(sent, say("Right"));
  expect([await sent.message(), fake.violations]).toMatchObject([{ text: "Right", isPrivate: false }, []]);
});

it.each([
  ["working", "561 mr a=2: 263; 166"],
  ["a problem too long for a field", "1".repeat(4001)],
  ["a private key", "-----BEGIN PRIVATE KEY----- AAAA"],
])("opens no form for %s", async (_, text) => {
  const { fake, requestOf } = await startBot({ commands });
  expect((await requestOf(await fake.user().send(`/check ${text}`))).input.text).toBe(text);
});

it("refuses a form as it does a command, in private", async () => {
  const { fake, submitted } = await startBot({ commands, admit: () => say("Slow down") });
  const user = fake.user({ chat: "Class" });
  const sent = await user.submit(await user.send("/check 97"), ["", "263"]);
  expect([await sent.message(), submitted]).toMatchObject([{ text: "Slow down", isPrivate: true }, []]);
});
