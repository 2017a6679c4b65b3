import { commandButton } from "../../chat/buttons.js";
import type { Answer, Computation } from "../../chat/command.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { findMethod } from "../../input/method-name.js";
import { findSpelling } from "../../input/suggest.js";
import type { Words } from "../../reply/words.js";
import { TOPIC_SPELLINGS, TOPICS, type TopicName } from "./explain-topics.js";

const TOPIC_NAMES = Object.keys(TOPICS) as TopicName[];

export const explain: Computation = {
  kind: "computation",
  name: "explain",
  group: "testing",
  argument: { name: "topic", required: false, suggestions: TOPIC_NAMES },
  examples: ["mr", "carmichael", "error"],
  compute({ text }, { words, seed }): Answer {
    if (text.trim() === "") return menu(words);
    const topic = readTopic(text.trim());
    const { example, next } = TOPICS[topic];
    return {
      json: () => ({ topic, text: words.plain(`topic-${topic}-text`) }),
      explain(writer): void {
        writer.verdict("📖", `topic-${topic}`);
        writer.text(`topic-${topic}-text`);
        writer.gap();
        writer.heading("topic-example");
        example(writer, seed);
      },
      buttons: [commandButton(words.plain("button-try-line", next), next.name, next.text)],
    };
  },
};

function readTopic(text: string): TopicName {
  const topic = findSpelling(text, TOPIC_SPELLINGS) ?? findMethod(text);
  if (topic) return topic;
  throw new InputError("bad-option", "topic-unknown", { typed: excerpt(text), topics: TOPIC_NAMES.join(", ") });
}

function menu(words: Words): Answer {
  return {
    json: () => ({ topics: TOPIC_NAMES }),
    explain: (writer) => writer.text("topic-choose"),
    buttons: TOPIC_NAMES.map((topic) => commandButton(words.plain(`topic-${topic}`), "explain", topic)),
  };
}
