import { commandButton } from "../../chat/buttons.js";
import type { Answer, Computation, ComputeContext } from "../../chat/command.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import type { Button } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { PAGES, type Page } from "./pages.js";
import { findTopics, topicIn } from "./topic-search.js";
import { SHELVES, type Shelf, shelfOf, TOPICS } from "./topics.js";

const SHELF_PREFIX = "topics-";
// So few words are one name, as "Fermat's last theorem" is, and not a question that has a name in it.
const MAX_NAME_WORDS = 3;

export const explain: Computation = {
  group: "coursework",
  argument: { name: "topic", required: false, suggestions: TOPICS },
  examples: ["mr", "carmichael", "error"],
  compute({ text }, context): Answer | Promise<Answer> {
    const typed = text.trim();
    if (typed === "") return shelves(context.words);
    const shelf = SHELVES.find((name) => typed === SHELF_PREFIX + name);
    if (shelf) return topicsOn(shelf, context.words);
    const { found = typed.split(" ").length > MAX_NAME_WORDS ? topicIn(typed) : undefined, nearest } =
      findTopics(typed);
    if (!found) throw unknownTopic(typed, nearest, context.words);
    return page(found, context);
  },
};

/** There are more topics than one message has room for buttons. */
function shelves(words: Words): Answer {
  return {
    json: () => ({ topics: TOPICS }),
    explain(writer): void {
      writer.text("topic-choose");
      for (const shelf of SHELVES) {
        writer.gap();
        writer.heading(`shelf-${shelf}`);
        writer.text("shelf-topics", { topics: TOPICS.filter((topic) => shelfOf(topic) === shelf).join(", ") });
      }
    },
    buttons: SHELVES.map((shelf) => commandButton(words.plain(`shelf-${shelf}`), "explain", SHELF_PREFIX + shelf)),
  };
}

function topicsOn(shelf: Shelf, words: Words): Answer {
  const topics = TOPICS.filter((topic) => shelfOf(topic) === shelf);
  return {
    json: () => ({ topics }),
    explain: (writer) => writer.verdict("📚", `shelf-${shelf}`),
    buttons: topics.map((topic): Button => commandButton(words.plain(`topic-${topic}`), "explain", topic)),
  };
}

async function page(topic: string, context: ComputeContext): Promise<Answer> {
  const { words } = context;
  const { example, next } = PAGES[topic] as Page;
  const writeExample = await example(context);
  const [name, line] = next;
  return {
    json: () => ({ topic, text: words.plain(`topic-${topic}-text`) }),
    explain(writer): void {
      writer.verdict("📖", `topic-${topic}`);
      writer.text(`topic-${topic}-text`);
      writer.gap();
      writer.heading("topic-example");
      writeExample(writer);
    },
    buttons: [commandButton(words.plain("button-try-line", { name, text: line }).trim(), name, line)],
  };
}

function unknownTopic(typed: string, nearest: readonly string[], words: Words): InputError {
  const args = { typed: excerpt(typed), topics: nearest.join(", ") };
  const readings = [
    ...nearest.map((text) => ({ labelId: "button-line", args: { line: words.plain(`topic-${text}`) }, text })),
    ...(nearest.length < 3 ? [{ labelId: "button-all-topics", args: {}, text: "" }] : []),
  ];
  return new InputError("bad-option", nearest.length > 0 ? "topic-unknown-nearest" : "topic-unknown", args, readings);
}
