// A lecturer and the students, at a fake of their platform. Discord's class works in one channel of a server.
import { setTimeout as delay } from "node:timers/promises";
import { parse } from "csv-parse/sync";
import { answerOf, isProgress } from "../../test/support/conversation.js";
import { answerTo } from "./answers.js";

const CHAT = "Number theory";
const GIVE_UP_MS = 90_000;
const AT_ONCE = 20;

export const idNumberOf = (seat) => String(seat + 1).padStart(6, "0");

export function rosterOf(count) {
  const row = (seat) => `Student,Number ${seat},${idNumberOf(seat)},s${seat}@example.edu,Group ${seat % 20}`;
  const rows = Array.from({ length: count }, (_, seat) => row(seat));
  return ["First name,Last name,ID number,Email address,Groups", ...rows].join("\n");
}

export async function inTurns(items, work) {
  const left = items.values();
  const keepWorking = async () => {
    for (const item of left) await work(item);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, keepWorking));
}

export class Lecturer {
  constructor(fake) {
    this.inGroup = fake.user({ chat: CHAT, name: "Lecturer", isAdmin: true });
    this.user = this.inGroup.inPrivate();
  }

  /** The clock leaps to each last minute, which would bring the reminders of a day before into it. */
  async startCourse() {
    await answerOf(this.inGroup.send("/course new Number theory tz=UTC"));
    await answerOf(this.user.press(await this.say("/course", "reminder"), "Stop reminders"));
  }

  async say(line, expected, file) {
    const message = await answerOf(file ? this.user.sendFile(line, file) : this.user.send(line));
    if (!message.text.includes(expected)) throw new Error(`Not the expected answer to ${line}: ${message.text}`);
    return message;
  }

  /** The rows of the table that a command sends, once both its files have come. */
  async table(line) {
    const { files } = await (await this.user.send(line)).message((message) => message.files.length > 1);
    return parse(files.find(({ name }) => name.includes("comma")).content, { bom: true, columns: true });
  }
}

export class Student {
  constructor(fake, platform, seat) {
    const inGroup = fake.user({ chat: CHAT, name: `Student ${seat}` });
    this.hasForms = platform === "discord";
    this.user = this.hasForms ? inGroup : inGroup.inPrivate();
    this.seat = seat;
  }

  async join() {
    const { text } = await outcomeOf(await this.user.send(`/join ${idNumberOf(this.seat)}`));
    return text.includes("✅");
  }

  async open(name) {
    await this.read(await answerOf(this.user.send(`/homework ${name}`)));
  }

  /** Gives the confirmation, whose text is empty if none comes. */
  async answer(isRight) {
    const typed = answerTo(this.shown.text, isRight);
    return outcomeOf(await (this.hasForms ? this.user.submit(this.form, [typed]) : this.user.send(typed)));
  }

  /** On Discord they press Answer at once, and type in its form until it is time to send. */
  async read(message) {
    this.shown = message;
    if (!this.hasForms) return;
    this.form = await this.user.press(message, "Answer");
    await this.form.acknowledgement();
  }
}

function outcomeOf(exchange) {
  const nothing = { text: "" };
  const isFinal = (message) => !isProgress(message);
  return Promise.race([exchange.message(isFinal).catch(() => nothing), delay(GIVE_UP_MS, nothing, { ref: false })]);
}
