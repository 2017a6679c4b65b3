// The people of one course on one of the fakes, each doing things in the way that their platform offers.
import { parse } from "csv-parse/sync";
import { expect } from "vitest";
import { startCalendar } from "../../support/calendar.js";
import { openRoom, until } from "../../support/classroom.js";
import { answerOf } from "../../support/conversation.js";
import { openSchool } from "../../support/school.js";
import { problemIn } from "./problems.js";

const UNREADABLE = { en: "one moment please", ru: "сейчас посчитаю" };

export const rowsOf = ({ content }, delimiter = ",") => parse(content, { bom: true, delimiter });

/** A running bot that serves one platform, with a date of its own, and a group with a lecturer in it. */
export async function openTerm(test, { platform, locale, backend, time }) {
  const school = await openSchool(test, backend);
  const room = openRoom(school, platform, { locale });
  const { fake } = room;
  const calendar = startCalendar(time, fake);
  test.onTestFinished(() => calendar.close());
  school.env = { ...fake.env, ...school.place.env, ...calendar.env };
  const isTelegram = platform === "telegram";
  const logs = [];

  const term = {
    school,
    room,
    isTelegram,
    async start() {
      await school.start();
      logs.push(school.bot.logs);
      await fake.ready();
    },
    /** Of every start. */
    logs: () => logs.flatMap((read) => read()),
    async setClock(to) {
      // Or days would pass between a press and its answer.
      if (isTelegram) await until(() => fake.openPresses().length === 0);
      calendar.set(to, school.bot);
      const { exitCode, signalCode } = school.bot.child;
      if ((exitCode ?? signalCode) === null) await until(calendar.isRead);
    },
    /** The group's first post with this text, now or later. */
    post: (part) => until(() => room.messages().find(({ text }) => text.includes(part))),
    person: (name, options) => personOf(term, room.join(name, options), options),
  };
  term.lecturer = personOf(term, room.admin);
  await term.start();
  return term;
}

/** On Discord, one who `staysInChannel` does everything in the server, where only they see the answers. */
function personOf({ room, isTelegram }, member, { staysInChannel = false } = {}) {
  const { fake, words } = room;
  const exchanges = [];
  let own = null;
  // On Telegram, this is when they start the bot.
  const alone = () => (own ??= member.inPrivate());
  const desk = () => (staysInChannel && !isTelegram ? member : alone());
  const noted = async (sending) => exchanges[exchanges.push(await sending) - 1];
  const hear = (sending) => answerOf(noted(sending));

  const self = {
    member,
    desk,
    hear,
    /** Each problem that they have been shown, by homework and number. */
    problems: new Map(),
    say: (line) => hear(desk().send(line)),
    sayInGroup: (line, more) => hear(member.send(line, more)),
    upload: (line, file) => hear(desk().sendFile(line, file)),
    tap: (message, labelId, args) => hear(desk().press(message, words.plain(labelId, args))),
    /** The answer to a line, once it has so many files. */
    download: async (line, count) => (await noted(desk().send(line))).message(({ files }) => files.length === count),
    inbox: () => (own ? fake.messagesIn(own) : isTelegram ? [] : fake.messagesIn(member)),
    /** Every version of every answer that they have had, anywhere. */
    answers: () => exchanges.flatMap(({ versions }) => versions),
    /** What stands on their screen, and on nobody else's. */
    ownMessages() {
      const ids = new Set(self.answers().map(({ id }) => id));
      return [...self.inbox(), ...fake.messagesIn(room.chat).filter(({ id, isPrivate }) => isPrivate && ids.has(id))];
    },

    async join(invitation, identity) {
      const label = words.plain("button-course-join");
      if (!isTelegram) return hear(member.fillIn(invitation, label, identity));
      expect((await hear(member.follow(invitation, label))).text).toContain(words.plain("join-ask-identity"));
      return self.say(identity);
    },

    /** Opens their next problem: by the button of an announcement, if they are given one. */
    async open(announcement) {
      const label = words.plain("button-homework");
      const opening = announcement && (isTelegram ? member.follow : member.press)(announcement, label);
      return self.read(await (opening ? hear(opening) : self.say("/homework")));
    },

    /** Takes in the problem that a message ends with, if it has one. */
    read(message) {
      const [, name, number] = /📝 (\S+), \S+ (\d) /u.exec(message.text) ?? [];
      if (!name) return message;
      const [place, problem] = [`${name} ${number}`, problemIn({ text: message.text.split("📝")[1] })];
      expect(problem.line, "a problem keeps its numbers").toBe((self.problems.get(place) ?? problem).line);
      self.problems.set(place, problem);
      self.shown = { message, problem, number: Number(number) };
      return message;
    },

    /** Sends an answer to the problem before them: `+` right, `?` unreadable, or a digit for one that is off by it. */
    submit(move) {
      const { message, problem } = self.shown;
      const text = { "+": problem.right, "?": UNREADABLE[words.language] }[move] ?? problem.wrong(move);
      return noted(
        isTelegram ? desk().send(text) : desk().fillIn(message, words.plain("button-homework-answer"), text),
      );
    },

    /** Makes these moves in turn, each of which has to be confirmed as what it is. Resolves with the last reply. */
    async work(moves) {
      let reply = self.shown.message;
      for (const move of moves) {
        const { number, problem } = self.shown;
        reply = self.read(await answerOf(self.submit(move)));
        const mark = { "+": "✅", "?": "🤔" }[move] ?? "❌";
        expect(reply.text, `${move} for ${problem.line}`).toMatch(
          new RegExp(`^${mark}${move === "?" ? "" : `\\D+${number} `}`),
        );
      }
      return reply;
    },
  };
  return self;
}
