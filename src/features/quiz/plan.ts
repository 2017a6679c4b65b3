// Which questions a line asks for, and for which course.
import { createHash, randomUUID } from "node:crypto";
import { identityOf } from "../../algorithms/question-bank.js";
import { drawQuestions } from "../../algorithms/question-draw.js";
import { kindsIn, titlesOf } from "../../algorithms/question-subjects.js";
import type { ActionContext } from "../../chat/command.js";
import { InputError } from "../../input/input-error.js";
import type { Words } from "../../reply/words.js";
import { Dice } from "../../teaching/questions/dice.js";
import { storedOwn } from "../../teaching/questions/own.js";
import { TOPICS } from "../../teaching/questions/question.js";
import type { StoredQuestion } from "../../teaching/questions/schema.js";
import { openStaffCourse } from "../course/access.js";
import { Course } from "../course/course.js";
import { enrolmentOf } from "../course/enrolment.js";
import { questionsOfSet } from "../questions/sets.js";
import { Audience, USUAL_TOPICS } from "../topics/audience.js";
import type { GameSettings } from "./settings.js";

const SEEDS_TRIED = 5;
const SEED_RANGE = [100_000, 999_999] as const;

export interface QuizPlan {
  readonly questions: StoredQuestion[];
  /** With a seed and topics filled in, if the quiz has to be repeatable. They then give the same questions in any chat. */
  readonly settings: GameSettings;
  /** Set if it is a quiz of this course's staff. */
  readonly course?: Course;
  readonly counts: boolean;
}

export async function planQuiz(asked: GameSettings, context: ActionContext): Promise<QuizPlan> {
  const { store, caller, seed } = context;
  const course = await courseTaught(asked, context);
  const counts = course !== undefined && caller.chat.kind === "group" && !asked.isUnmarked;
  if (asked.name !== undefined && !(asked.isPreview ? course : counts))
    throw new InputError("usage", "quiz-name-unused");
  const isForClass = course !== undefined && caller.chat.kind === "private";
  const audience = isForClass ? new Audience(store, course.home.chatKey) : await Audience.of(store, caller);
  if (!course && asked.seed === undefined && !asked.isPreview) {
    const questions = generate(asked, seed, await audience.taught(), await audience.seen());
    return { questions, settings: asked, counts };
  }
  const draw = await drawerFor(asked, course);
  if (asked.seed !== undefined) return { questions: draw(asked), settings: asked, course, counts };
  const subjects = asked.set === undefined && asked.subjects.length === 0 ? await audience.taught() : asked.subjects;
  return { ...withFreshSeed({ ...asked, subjects }, draw, new Dice(seed), await audience.seen()), course, counts };
}

/** `taught` is what a line with no topics and no seed draws on. */
export function quizTitle({ subjects, set, seed }: GameSettings, taught: readonly string[], words: Words): string {
  if (set !== undefined) return set;
  if (subjects.length === 0)
    return words.plain(taught.length > 0 && seed === undefined ? "quiz-taught-topics" : "quiz-usual-topics");
  return TOPICS.every((topic) => subjects.includes(topic)) ? words.plain("quiz-all-topics") : titlesOf(words, subjects);
}

/** The open course whose staff the caller is, where that matters. What only staff may ask for is an `InputError`. */
async function courseTaught(asked: GameSettings, context: ActionContext): Promise<Course | undefined> {
  const { store, caller } = context;
  if (asked.set !== undefined) return openStaffCourse(context);
  const isPrivate = caller.chat.kind === "private";
  if (asked.seed === undefined && !asked.isPreview && (isPrivate || asked.isUnmarked)) return undefined;
  const [taught] = isPrivate ? (await enrolmentOf(store, caller)).teaches : [];
  const course = await (taught === undefined ? Course.at(store, caller) : Course.find(store, caller.platform, taught));
  if (!course || course.isClosed) return undefined;
  try {
    return await openStaffCourse(context, course.id);
  } catch (error) {
    const isNotStaff = error instanceof InputError && error.messageId === "course-staff-only";
    if (!isNotStaff || (asked.isPreview && !isPrivate)) throw error;
    return undefined;
  }
}

type Drawer = (settings: GameSettings) => StoredQuestion[];

/** Staff's seeds go through the course's secret, or a student could play the same line first, and learn its key. */
async function drawerFor({ set }: GameSettings, course?: Course): Promise<Drawer> {
  const secret = course ? await secretOf(course) : "";
  const seedOf = ({ seed }: GameSettings): string =>
    createHash("sha256").update(`${secret} ${seed}`).digest("base64url");
  if (!course || set === undefined) return (settings) => generate(settings, seedOf(settings));
  const own = await questionsOfSet(course, set);
  return (settings) => {
    const dice = new Dice(seedOf(settings));
    // A sample keeps the file's order, so that the same questions make the same quiz, with the same numbers.
    const chosen = new Set(settings.takesFirst ? own.slice(0, settings.count) : dice.sample(own, settings.count));
    return own.filter((question) => chosen.has(question)).map((question) => storedOwn(question, dice));
  };
}

function generate(
  { subjects, level, count }: GameSettings,
  seed: string,
  taught: readonly string[] = [],
  seen: readonly string[] = [],
): StoredQuestion[] {
  const kinds = kindsIn([subjects, taught].find(({ length }) => length > 0) ?? USUAL_TOPICS);
  return drawQuestions({ kinds, isInTeachingOrder: subjects.length === 0, level, count, seed, seen });
}

/** What a chat has seen must not alter what a seed gives, so it has its say in the choice of the seed. */
function withFreshSeed(
  asked: GameSettings,
  draw: Drawer,
  dice: Dice,
  seen: readonly string[],
): Pick<QuizPlan, "questions" | "settings"> {
  const attempt = (): Pick<QuizPlan, "questions" | "settings"> & { repeats: number } => {
    const settings = { ...asked, seed: String(dice.between(...SEED_RANGE)) };
    const questions = draw(settings);
    return { questions, settings, repeats: questions.filter((question) => seen.includes(identityOf(question))).length };
  };
  let best = attempt();
  for (let tried = 1; tried < SEEDS_TRIED && best.repeats > 0; tried++) {
    const next = attempt();
    if (next.repeats < best.repeats) best = next;
  }
  return { questions: best.questions, settings: best.settings };
}

async function secretOf(course: Course): Promise<string> {
  const { quizSecrets } = course.store;
  const stored = await quizSecrets.get(course.key);
  if (stored) return stored.secret;
  await quizSecrets.setIfAbsent(course.key, { secret: randomUUID() });
  return secretOf(course);
}
