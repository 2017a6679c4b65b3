import { commandButton } from "../../chat/buttons.js";
import { type Answer, type Catalog, COMMAND_GROUPS, type Command, type Computation } from "../../chat/command.js";
import type { Words } from "../../reply/words.js";
import { commandNamed } from "../wording/names.js";

export const helpFor = ({ names, load }: Catalog): Computation => ({
  group: "general",
  argument: { name: "command", required: false, suggestions: names },
  examples: ["", "isprime"],
  async compute({ text }, { words, botName }): Promise<Answer> {
    const topic = text.trim().toLowerCase().replace(/^\//, "");
    const group = COMMAND_GROUPS.find((name) => name === topic);
    const name = commandNamed(topic, names)?.command ?? topic;
    if (topic !== "" && !group) return commandHelp(await load(name), words);
    const commands = await Promise.all(names.map(load));
    return group ? groupHelp(group, commands, words) : overview(commands, words, botName);
  },
});

function overview(commands: readonly Command[], words: Words, botName: string | undefined): Answer {
  const groups = COMMAND_GROUPS.filter((group) => commands.some((command) => command.group === group));
  return {
    json: () => ({ commands: commands.map(({ name }) => name) }),
    explain(writer): void {
      writer.text("help-intro");
      for (const group of groups) {
        writer.gap();
        writer.heading(`group-${group}`);
        const names = commands.filter((command) => command.group === group).map(({ name }) => `/${name}`);
        if (group !== "general") writer.text(`group-${group}-example`);
        writer.text("help-names", { names: names.join(" ") });
      }
      writer.gap();
      writer.text("help-more");
      if (botName) writer.text("help-in-group", { bot: botName });
    },
    buttons: groups.map((group) => commandButton(words.plain(`group-${group}`), "help", group)),
  };
}

function groupHelp(group: Command["group"], commands: readonly Command[], words: Words): Answer {
  const members = commands.filter((command) => command.group === group);
  return {
    json: () => ({ commands: members.map(({ name }) => name) }),
    explain(writer): void {
      writer.heading(`group-${group}`);
      for (const command of members) {
        writer.gap();
        writer.text("help-example", { line: exampleLine(command, command.examples[0] ?? "") });
        writer.text(`command-${command.name}`);
      }
    },
    buttons: members.map(({ name }) => commandButton(words.plain("button-about", { name }), "help", name)),
  };
}

function commandHelp(command: Command, words: Words): Answer {
  const { name, examples, kind } = command;
  const [first] = examples;
  return {
    json: () => ({ name, usage: words.plain(`command-${name}-usage`), examples }),
    explain(writer): void {
      writer.heading(`command-${name}`);
      writer.text(`command-${name}-usage`);
      writer.gap();
      writer.text(`command-${name}-details`);
      if (!command.argument) return;
      writer.gap();
      writer.heading("help-examples");
      for (const example of examples) writer.text("help-example", { line: exampleLine(command, example) });
    },
    buttons: kind === "computation" && first ? [commandButton(words.plain("button-try"), name, first)] : [],
  };
}

function exampleLine({ name }: Command, example: string): string {
  return `/${name} ${example}`.trim();
}

export const start: Computation = {
  group: "general",
  examples: [""],
  compute(_, { words }): Answer {
    return {
      json: () => ({ text: words.plain("start-intro") }),
      explain(writer): void {
        writer.verdict("👋", "start-title");
        writer.text("start-intro");
        writer.gap();
        writer.text("start-examples");
      },
      buttons: [
        commandButton(words.plain("button-start-example"), "isprime", "561 mr a=2"),
        commandButton(words.plain("button-help"), "help"),
      ],
    };
  },
};
