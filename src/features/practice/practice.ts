import { findTopic, questionFor, TOPICS } from "../../algorithms/question-bank.js";
import type { Action } from "../../chat/command.js";
import { InputError } from "../../input/input-error.js";
import { findSpelling } from "../../input/suggest.js";
import { aside } from "../../reply/notice.js";
import type { Reply } from "../../reply/reply.js";
import { judgeChoice, readAnswer } from "./practice-answer.js";
import { progressReply } from "./practice-progress.js";
import { PracticeSession } from "./practice-session.js";
import { type Press, turnReply } from "./practice-view.js";
import type { Turn } from "./record.js";

const KEYWORDS = {
  all: ["mixed", "все", "всё"],
  progress: ["stats", "прогресс", "успехи"],
  stop: ["стоп", "хватит"],
} as const;

const MAX_ECHOED = 20;

export const practice: Action = {
  kind: "action",
  name: "practice",
  group: "study",
  argument: { name: "topic-or-answer", required: false, suggestions: [...TOPICS, ...Object.keys(KEYWORDS)] },
  examples: ["", "mr", "progress"],
  async act({ text, options }, context): Promise<Reply> {
    // Everyone who speaks for a chat shares its id, and would share one record.
    if (context.caller.user.isAnonymous) return aside(context.words, "practice-anonymous");
    const session = await PracticeSession.open(context);
    if (session.isReplay) return session.reply();
    return options?.turn ? onPress(session, options as Press) : onText(session, text.trim());
  },
};

async function onText(session: PracticeSession, text: string): Promise<Reply> {
  const { turn, skills, context } = session;
  const open = turn?.result === undefined ? turn : undefined;
  const [keyword, topic] = [findSpelling(text, KEYWORDS), findTopic(text)];
  if (keyword === "progress") return progressReply(skills, turn, context);
  if (keyword === "stop") return turn ? session.stop() : session.reply();
  if (text === "" || keyword === "all" || topic) {
    return open && (text === "" || open.topic === topic) ? session.show(open) : session.ask(topic);
  }
  const judgement = open && readAnswer(open, text, context.words);
  if (open && judgement) return session.close(open, judgement);
  if (/\p{L}{2}/u.test(text)) {
    const typed = [...text].slice(0, MAX_ECHOED).join("");
    throw new InputError("bad-option", "practice-unknown-topic", { typed, topics: TOPICS.join(", ") });
  }
  throw new InputError("usage", open ? "practice-choose-option" : "practice-nothing-open");
}

async function onPress(session: PracticeSession, press: Press): Promise<Reply> {
  const { turn, skills, context } = session;
  const stale = aside(context.words, "practice-not-yours");
  if (turn?.id !== press.turn) return stale;
  if (press.step === "progress") return progressReply(skills, turn, context);
  if (press.step === "next") return turn.result ? session.ask(turn.topic) : session.show(turn);
  if (press.step === "solution") return turnReply(turn, context, { withSolution: true });
  return turn.result ? aside(context.words, "practice-answered") : onOpenQuestion(session, turn, press);
}

async function onOpenQuestion(session: PracticeSession, turn: Turn, { step, value }: Press): Promise<Reply> {
  const { words } = session.context;
  if (step === "give-up") return session.close(turn, "gave-up");
  if (step === "options") return session.show({ ...turn, hasOptions: true });
  // The button names its hint, so that a second tap does not take the next one.
  if (step === "hint" && Number(value) <= turn.hints) return aside(words, "practice-hint-taken");
  if (step === "hint") return session.show({ ...turn, hints: Number(value) });
  return session.close(turn, judgeChoice(questionFor(turn.ref, words), Number(value), words));
}
