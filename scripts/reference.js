// Writes docs/commands.md from the commands' own definitions: `npm run docs`. A test checks that it is current.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { COMMAND_GROUPS } from "../dist/chat/command.js";
import { loadCommands } from "../dist/features/list.js";
import { wordsFor } from "../dist/reply/words.js";

export const REFERENCE_FILE = new URL("../docs/commands.md", import.meta.url);

const INTRODUCTION = `# Commands

The same lines work in Discord, Telegram and the terminal chat. A computation also runs on the command line, as in
\`primewitness isprime 561 mr a=2\`. See [input.md](input.md) for ways to type a number, and [library.md](library.md) for
the JSON answers. \`npm run docs\` writes this page from the texts of \`/help\`.

Under a worked answer, **All steps** shows the whole working, with a file if digits had to be left out, and
**LaTeX / Markdown** exports it; \`--out DIR\` saves the same files. Buttons work for 30 days. In Telegram,
\`@YourBot 561 mr\` in any chat runs \`/isprime\` inline, with the fast methods only.`;

export async function referencePage() {
  const words = wordsFor("en");
  const markdown = (id) =>
    words
      .rich(id)
      .map(({ text, style }) => (style === "code" ? `\`${text}\`` : text.replace(/[<*]/g, "\\$&")))
      .join("")
      .replaceAll("\n", "\n\n");
  const section = ({ name, kind, argument, options = [], examples }) => [
    `### /${name}`,
    `${markdown(`command-${name}`)}${kind === "action" ? " (in a chat only)" : ""}: ${markdown(`command-${name}-usage`)}`,
    markdown(`command-${name}-details`),
    ...(options.length > 0 ? [`Named options on Discord: ${options.map((o) => `\`${o.name}\``).join(", ")}.`] : []),
    ...(argument ? [`\`\`\`\n${examples.map((example) => `/${name} ${example}`.trim()).join("\n")}\n\`\`\``] : []),
  ];
  const commands = await loadCommands();
  const groups = COMMAND_GROUPS.flatMap((group) => [
    `## ${markdown(`group-${group}`)}`,
    ...commands.filter((command) => command.group === group).flatMap(section),
  ]);
  return `${[INTRODUCTION, ...groups].join("\n\n")}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(REFERENCE_FILE, await referencePage());
