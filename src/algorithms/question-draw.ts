// Chooses the questions of a game, a day or a session, so that none comes again while there is another.
import { Dice } from "../teaching/questions/dice.js";
import { type Level, TOPICS } from "../teaching/questions/question.js";
import type { StoredQuestion } from "../teaching/questions/schema.js";
import { caseOf, identityOf, questionOfKind } from "./question-bank.js";
import { topicOf } from "./question-kinds.js";

interface Draw {
  readonly kinds: readonly string[];
  /** The topics come as a course has them, from the first. Otherwise they take turns. */
  readonly isInTeachingOrder?: boolean;
  /** Default: level 1, and level 2 for the last third. */
  readonly level?: Level;
  readonly count: number;
  readonly seed: string;
  /** The identities of earlier questions, the latest last. */
  readonly seen?: readonly string[];
}

// With one question in ten unseen, this finds it 985 times in 1,000.
const TRIES = 40;

/** No kind comes again until the rest have come. One that has run out of questions gives way to another of its topic. */
export function drawQuestions({ kinds, isInTeachingOrder, level, count, seed, seen = [] }: Draw): StoredQuestion[] {
  const turns = inTurn(new Dice(seed), kinds, isInTeachingOrder);
  const planned = Array.from({ length: count }, (_, index) => turns[index % turns.length] as string);
  if (isInTeachingOrder) planned.sort((a, b) => kinds.indexOf(a) - kinds.indexOf(b));
  const known = [...seen];
  return planned.map((kind, index) => {
    const others = turns.filter((other) => other !== kind && topicOf(other) === topicOf(kind));
    const question = drawUnseen(
      [kind, ...others],
      level ?? (index < (count * 2) / 3 ? 1 : 2),
      `${seed}.${index}`,
      known,
    );
    known.push(identityOf(question));
    return question;
  });
}

/** A question of the first of these kinds that has an unseen one. Failing that, the one that was seen longest ago. */
export function drawUnseen(
  kinds: readonly string[],
  level: Level,
  seed: string,
  seen: readonly string[],
): StoredQuestion {
  let oldest: { question: StoredQuestion; place: number } | undefined;
  for (const kind of kinds) {
    for (const attempt of attempts(kind, level, seed)) {
      const question = questionOfKind(kind, level, attempt);
      const place = seen.lastIndexOf(identityOf(question));
      if (place < 0) return question;
      if (!oldest || place < oldest.place) oldest = { question, place };
    }
  }
  if (!oldest) throw new RangeError("there is no kind of question to draw from");
  return oldest.question;
}

/** Seeds to try. The first keep to one class of answer, or a class with few questions would lose its share to the others. */
function* attempts(kind: string, level: Level, seed: string): Generator<string> {
  const wanted = caseOf(kind, level, `${seed}.0`);
  for (let [number, tried] = [0, 0]; tried < 2 * TRIES; number++) {
    const attempt = `${seed}.${number}`;
    if (tried < TRIES && caseOf(kind, level, attempt) !== wanted) continue;
    tried++;
    yield attempt;
  }
}

/** Every kind once, taking their topics in turn. */
function inTurn(dice: Dice, kinds: readonly string[], keepsFirstTopic = false): string[] {
  const all = TOPICS.map((topic) => dice.shuffle(kinds.filter((kind) => topicOf(kind) === topic)));
  const kept = keepsFirstTopic ? all.splice(0, 1) : [];
  const piles = [...kept, ...dice.shuffle(all)];
  const depth = Math.max(...piles.map((pile) => pile.length));
  return Array.from({ length: depth }, (_, turn) => piles.flatMap((pile) => pile.slice(turn, turn + 1))).flat();
}
