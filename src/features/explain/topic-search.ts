import { METHODS, ROUND_METHODS } from "../../engine/primality/test-primality.js";
import { findMethod } from "../../input/method-name.js";
import { editDistance, retyped } from "../../input/suggest.js";
import { LANGUAGES } from "../../reply/language.js";
import { wordsFor } from "../../reply/words.js";
import { namesOf, TOPICS } from "./topics.js";

export interface TopicSearch {
  /** Set if every word of the question is accounted for by this topic. */
  readonly found?: string;
  /** The topics that account for every word between them. */
  readonly named: readonly string[];
  readonly nearest: readonly string[];
  /** The topics that have a whole name in the question, the best first. */
  readonly mentioned?: readonly string[];
}

interface Name {
  readonly topic: string;
  readonly stems: readonly string[];
}

const MAX_WORDS = 40;
const MAX_WORD_LENGTH = 30;
const ENDING = /(?<=[а-я]{3})(?:ами|ями|ого|ому|ыми|ими|ией|[ыиоеая][йехмяюв]|ую|[аеиоуыьяюй])$|(?<=[a-z]{3}[^s])s$/;

const HOW_FAST =
  /how (?:fast|slow|long|quick\w*|efficient)|насколько (?:быстр|медлен|эффектив)[а-я]*|как (?:быстро|долго)/;

const stemsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .replaceAll("ё", "е")
    .replace(/['’]s\b/g, "")
    .split(/[^a-zа-я\dφρé]+/)
    .filter(Boolean)
    .map((word) => word.replace(ENDING, ""));

const ASKING = new Set(
  stemsOf(`what whats is are a an the of in on for to and or how why does do did i you me it this that tell about explain
    please can could work works mean means meaning define definition need use used using with which who find compute
    calculate solve describe show understand idea behind want learn know help there exactly so hi hello if my be we should would will when where was did has have take takes from by at that these those than give say says
    state statement important matter matters useful purpose point special simple simply terms words briefly like really
    between exist called actually get make one any some done happen happens give example examples problem
    dangerous bad good interesting famous known popular practice practical real life intuition intuitively theory basics
    steps step detail details correct true so such its their them they him his called named
    что такое такой это как почему зачем чем в о об про для по на из и или а у мне я ты вы объясни объясните объяснить
    расскажи расскажите поясни пожалуйста работает работают устроен значит означает определение нужен нужна нужно какой
    какая какие каков какова кто за найти находить вычислить вычислять считать посчитать решать решить суть идея состоит
    заключается называется хочу узнать понять можешь гласит привет такие ли с со к от до при между чего когда где есть бывают можно нужно нужны надо дай покажи
    приведи пример простыми словами кратко коротко вкратце понятно используется применяется использовать формулировка
    сформулируй говорит утверждает насколько делает проводить выполнять искать получить помоги не понимаю смысл принцип
    опасны плохи плох хорош хороши интересны важны важен особенного проблема практике теория основы шаги подробно подробнее верен
    верна так его ее их он она они вообще именно нужны используют применяют узнаю напомни понимать решение решения`),
);
/** These tell two names apart, as Euler's theorem from his criterion, but a name is whole without them. */
const GENERIC = new Set(
  stemsOf(`test tests testing method algorithm theorem number numbers function criterion symbol modulo mod modular n
    тест метод алгоритм теорема число числа чисел функция критерий символ модулю`),
);
/** The pages that speak of several tests. */
const SPEAKS_OF: Readonly<Record<string, readonly string[]>> = {
  carmichael: ROUND_METHODS,
  cost: METHODS,
  error: ROUND_METHODS,
  compare: [...ROUND_METHODS, "aks"],
};

let names: readonly Name[] | undefined;

function allNames(): readonly Name[] {
  const titles = (topic: string): string[] => LANGUAGES.map((language) => wordsFor(language).plain(`topic-${topic}`));
  names ??= TOPICS.flatMap((topic) =>
    [...namesOf(topic), ...titles(topic)].map((name) => ({
      topic,
      stems: stemsOf(name).filter((s) => !ASKING.has(s)),
    })),
  );
  return names;
}

/** The topic that a name or a question is about, in either language and through a typo. */
export function findTopics(text: string): TopicSearch {
  const typed = text.trim().toLowerCase();
  if (typed.length > MAX_WORDS * MAX_WORD_LENGTH) return { named: [], nearest: [] };
  const exact = TOPICS.includes(typed)
    ? typed
    : (findMethod(typed) ?? TOPICS.find((topic) => namesOf(topic).includes(typed)));
  if (exact) return { found: exact, named: [], nearest: [] };
  const search = searchFor(typed);
  return search.found || search.nearest.length > 0 ? search : searchFor(retyped(typed));
}

/** The page for a longer question, which names its topic among other words. */
export function topicIn(text: string): string | undefined {
  const { found, mentioned = [] } = findTopics(text.replace(/(?<![\p{L}-])\d+/gu, ""));
  const [aspect, other] = subjectsOf(mentioned.filter((topic) => topic !== "auto" && topic !== "trial"));
  // "The proof of Euler's theorem" is on that theorem's page.
  // The page that compares speaks only of the tests.
  const subject = !other || mentioned[0] === "compare" ? aspect : undefined;
  return found ?? subject ?? mentioned.find((topic) => topic !== "prove") ?? mentioned[0];
}

function searchFor(text: string): TopicSearch {
  const asked = stemsOf(text.replace(HOW_FAST, "speed")).filter((stem) => !ASKING.has(stem));
  if (asked.length > MAX_WORDS || asked.some((stem) => stem.length > MAX_WORD_LENGTH))
    return { named: [], nearest: [] };
  const known = new Set(allNames().flatMap(({ stems }) => stems));
  const stems = asked.map((stem) => (known.has(stem) || GENERIC.has(stem) ? stem : nearestStem(stem, known)));
  const wanted = stems.filter((stem) => !GENERIC.has(stem));
  const ranked = allNames()
    .map((name) => {
      const own = name.stems.filter((stem) => !GENERIC.has(stem));
      const shared = wanted.filter((stem) => own.includes(stem));
      const generic = name.stems.filter((stem) => GENERIC.has(stem));
      const agreement = generic.reduce((sum, stem) => sum + (stems.includes(stem) ? 3 : -1), 0);
      const missing = own.filter((stem) => !wanted.includes(stem)).length;
      return { topic: name.topic, shared, missing, score: 100 * shared.length - 20 * missing + agreement };
    })
    .filter(({ shared }) => shared.length > 0)
    .sort((x, y) => y.score - x.score);
  const topicsOf = (matches: typeof ranked): string[] => [...new Set(matches.map(({ topic }) => topic))];
  const covering = ranked.filter(({ shared }) => shared.length === wanted.length);
  const whole = ranked.filter(({ missing }) => missing === 0);
  const best = covering.filter(({ score }) => score === covering[0]?.score);
  // "Euler" alone is several things. "Euler's function" is one.
  const isClear = (covering[0]?.missing === 0 && topicsOf(best).length === 1) || topicsOf(covering).length === 1;
  const isCovered = wanted.every((stem) => whole.some(({ shared }) => shared.includes(stem)));
  const isOutdone = ({ shared }: (typeof whole)[number], at: number): boolean =>
    whole.slice(0, at).some((better) => shared.every((stem) => better.shared.includes(stem)));
  const named = topicsOf(whole.filter((name, at) => !isOutdone(name, at)));
  // "Primality" in "the Fermat primality test" names no second topic.
  const specific = named.filter((topic) => topic !== "auto" && topic !== "trial");
  const subjects = isCovered && covering.length === 0 ? subjectsOf(specific) : [];
  const found = isClear ? covering[0]?.topic : subjects.length === 1 ? subjects[0] : undefined;
  return {
    found,
    named: subjects,
    mentioned: [...specific, ...named],
    nearest: [...new Set([...specific, ...topicsOf(ranked)])].slice(0, 3),
  };
}

/** "The cost of AKS" is about cost, but "the cost of Euclid's algorithm" is on that algorithm's page. */
function subjectsOf(named: readonly string[]): readonly string[] {
  const others = named.filter((topic) => !Object.hasOwn(SPEAKS_OF, topic) || topic === "carmichael");
  const aspect = Object.keys(SPEAKS_OF).find(
    (topic) => named.includes(topic) && others.every((other) => other === topic || SPEAKS_OF[topic]?.includes(other)),
  );
  return aspect ? [aspect] : others;
}

/** One slip is forgiven in a word of five letters, and two in one of nine, but not in its first letter. */
function nearestStem(stem: string, known: ReadonlySet<string>): string {
  let best = { stem, distance: stem.length >= 9 ? 3 : stem.length >= 4 ? 2 : 0 };
  for (const other of [...known, ...GENERIC]) {
    if (other[0] !== stem[0]) continue;
    if (Math.max(other.length, stem.length) < 5 || Math.abs(other.length - stem.length) >= best.distance) continue;
    const distance = editDistance(stem, other);
    if (distance < best.distance) best = { stem: other, distance };
  }
  return best.stem;
}
