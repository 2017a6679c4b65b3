// Working of several lines, on a real process.
import { expect, it } from "vitest";
import { wordsFor } from "../../src/reply/words.js";
import { useSchool } from "../support/classroom.js";
import { answerOf } from "../support/conversation.js";

const school = useSchool("embedded");
const words = wordsFor("en");
const [PROBLEM, WORKING, CAUSE] = ["561 mr a=2", "263\n166\n332", "doubling 166"];
const KEY = "-----BEGIN PRIVATE KEY-----\nAAAA";
const file = (content) => ({ name: "working.txt", content: Buffer.from(content) });

it("marks what is typed into Discord's form, and refuses a private key there in private", async () => {
  const user = school.fakes.discord.user({ chat: "Class" });
  const fill = async (working) => answerOf(user.submit(await user.send(`/check ${PROBLEM}`), [undefined, working]));
  expect((await fill(WORKING)).text).toContain(CAUSE);
  expect(await fill(KEY)).toMatchObject({ text: words.plain("input-private-key"), isPrivate: true });
});

it("marks lines, a message replied to and a file in Telegram", async () => {
  const user = school.fakes.telegram.user({ chat: "Class" });
  const sent = [
    [`/check ${PROBLEM}:\n${WORKING}`],
    ["/check", { replyTo: await user.send(`${PROBLEM}:\n${WORKING}`) }],
    [`/check ${PROBLEM}`, { file: file(WORKING) }],
  ];
  for (const message of sent) expect((await answerOf(user.send(...message))).text).toContain(CAUSE);
  expect((await answerOf(user.send("/check", { file: file("\n") }))).text).toBe(words.plain("file-no-working"));
});

it("refuses a page that replies to a private key", async () => {
  const user = school.fakes.telegram.user({ chat: "Lab" });
  const { text } = await answerOf(user.send(`/check ${PROBLEM}: 263`, { replyTo: await user.send(KEY) }));
  expect(text).toBe(words.plain("input-private-key"));
});
