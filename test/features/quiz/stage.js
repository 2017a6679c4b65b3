// Courses whose quizzes run on a real store with no queue: posts are out at once, and timers fire when a test says.
import { questionFor } from "../../../src/algorithms/question-bank.js";
import { Course } from "../../../src/features/course/course.js";
import { computeInThread, refusalReply } from "../../../src/features/execute.js";
import { invocationOfCommand, replyToComputed, route } from "../../../src/features/router.js";
import { InputError } from "../../../src/input/input-error.js";
import { ABILITIES } from "../../../src/platforms/list.js";
import { toPlainText } from "../../../src/reply/plain-text.js";
import { wordsFor } from "../../../src/reply/words.js";

let stages = 0;

const withText = (reply) => ({ ...reply, text: toPlainText(reply.blocks) });

export const buttonOf = (reply, label) => reply.buttons.flat().find((button) => button.label.includes(label));

/** A course with a home chat, whose admin is `prof`, and the groups `a` and `b`. `other` is a chat with no course. */
export async function openStage(store, { platform = "telegram", language = "en" } = {}) {
  const id = `stage${stages++}`;
  const serverId = platform === "discord" ? id : undefined;
  const chatOf = (name) => ({ id: `${id}-${name}`, kind: "group" });
  const linked = (name, group) => ({ chat: chatOf(name), chatKey: `${platform}:${id}-${name}`, serverId, group });
  const chats = [linked("home"), linked("a", "A"), linked("b", "B")];
  const row = {
    name: "Primes",
    zone: "UTC",
    language,
    chats,
    startedAtMs: 0,
    takesStudents: true,
    sendsReminders: true,
  };
  await store.courses.add(platform, id, row);
  for (const { chatKey } of chats)
    await store.coursePlaces.add(platform, serverId ? `server ${id}` : chatKey, { course: id });

  const words = wordsFor(language);
  const [posts, steps, timers] = [[], [], new Map()];
  let requests = 0;
  const userId = (who) => `${id} ${who}`;
  const contextOf = (caller, requestId = `${id}-${requests++}`) => {
    const step = (run) => () =>
      route(run, contextOf({ platform, chat: caller.chat, user: { id: "", name: "", isAdmin: false } }));
    const later = async (timer, run) => void timers.set(timer, step(run));
    const context = {
      ...{ store, words, caller, requestId, can: ABILITIES[platform], seed: requestId, receivedAtMs: Date.now() },
      rankIn: async () => (stage.isRankKnown ? { isAdmin: caller.user.id === userId("prof"), roleIds: [] } : undefined),
      cancel: async () => "nothing-running",
      compute: async (run) => replyToComputed(await computeInThread(run, { words }), run, context),
      followUp: {
        async post(post) {
          posts.push({ ...post, ...withText(post.reply) });
          if (post.next?.name === "quiz") steps.push(step(post.next));
        },
        schedule: async (timer, run) => (run.options.move === "close" ? later(timer, run) : steps.push(step(run))),
        afterCatchUp: async (_, run) => void steps.push(step(run)),
        async wake(timer) {
          if (timers.has(timer)) steps.push(timers.get(timer));
          timers.delete(timer);
        },
      },
    };
    return context;
  };
  const settle = async () => {
    while (steps.length > 0) await steps.shift()();
  };
  /** Returns the first post that it led to at once, or else its reply. `where` is a chat's name, or `private`. */
  const run = async (invocation, who, where, { requestId, ...fields } = {}) => {
    const isPrivate = where === "private";
    const isAdmin = isPrivate || (who === "prof" && (where === "home" || serverId !== undefined));
    const user = { id: userId(who), name: who, isAdmin, ...fields };
    const chat = isPrivate ? { id: user.id, kind: "private" } : chatOf(where);
    const caller = { platform, user, chat, serverId: isPrivate || where === "other" ? undefined : serverId };
    const before = posts.length;
    const reply = await route(invocation, contextOf(caller, requestId)).catch((error) => {
      if (error instanceof InputError) return refusalReply(words, error, invocation);
      throw error;
    });
    const answer = posts[before] ?? withText(reply);
    await settle();
    return answer;
  };

  const stage = {
    posts,
    userId,
    isRankKnown: true,
    course: await Course.find(store, platform, id),
    say(who, where, line, { attachment, options, ...fields } = {}) {
      const [, name, text] = /^\/(\S+) ?(.*)$/s.exec(line);
      return run(invocationOfCommand({ name, text, attachment, options }), who, where, fields);
    },
    press: (who, where, button, fields) => run(button.press.run, who, where, fields),
    upload(who, where, line, csv, { name = "Week 3.csv", ...fields } = {}) {
      return stage.say(who, where, line, {
        attachment: { name, base64: Buffer.from(csv).toString("base64") },
        ...fields,
      });
    },
    /** Starts a game, and gives the means to play it. */
    async start(who, where, line, fields) {
      const announcement = await stage.say(who, where, line, fields);
      const gameId = announcement.next?.options.game;
      if (!gameId) throw new Error(`no game has started: ${announcement.text}`);
      const stored = (await store.games.get(gameId)).questions;
      const questions = stored.map((question) => questionFor(question, words));
      const post = (what) => posts.findLast((one) => one.id === `quiz-${gameId}-${what}`);
      let index = 0;
      const game = {
        announcement,
        questions,
        post,
        prompts: questions.map(({ prompt, options }) => [prompt, ...options.map(({ text }) => text)].join(" | ")),
        answer(student, isRight, own) {
          const { correct, options } = questions[index];
          const choice = isRight ? correct : (correct + 1) % options.length;
          return stage.press(student, where, post(`question-${index}`).buttons[0][choice], own);
        },
        async timeUp() {
          await contextOf({}).followUp.wake(`quiz-${gameId}-timer-${index++}`);
          await settle();
        },
        /** A sign for each question: `+` is right, `-` is wrong, and a space is no answer. */
        async play(sheets, count = questions.length - index) {
          for (let place = 0; place < count; place++) {
            for (const [student, signs] of Object.entries(sheets))
              if (signs[place] !== " ") await game.answer(student, signs[place] === "+");
            await game.timeUp();
          }
          return post("end-0");
        },
      };
      return game;
    },
  };
  return stage;
}
