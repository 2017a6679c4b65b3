import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { loadCommands } from "../../src/features/list.js";
import { toRichHtml } from "../../src/platforms/telegram/render.js";
import { toLatex, toMarkdown } from "../../src/reply/export.js";
import { LANGUAGES } from "../../src/reply/language.js";
import { math } from "../../src/reply/notation.js";
import { spans } from "../../src/reply/reply.js";
import { readRichMessage } from "../fakes/telegram-rich.js";
import { ask, press } from "../features/answers.js";

const HOSTILE = '\\input{x} 100% $5 #1 a_b & ~ ^ "q" [x] <b> | `c` 😀 漢';
const anyLine = fc.string({
  unit: fc.constantFrom(..."an2 ,.()^√²ⁿ₂≡→/<&\\$%{}ж", "mod", "gcd", "word"),
  maxLength: 30,
});
const bodyOf = (document) => document.slice(document.indexOf("\\raggedright"), document.lastIndexOf("\\end{document}"));

it("gives a valid rich message, whatever the text", () => {
  fc.assert(
    fc.property(anyLine, (line) => {
      const blocks = [line, spans(math`n = 1`)].map((text) => ({ kind: "formula", text }));
      const { text } = readRichMessage({ html: toRichHtml({ blocks }), skip_entity_detection: true });
      expect(text).toBe(`${line}\n$n = 1$`.trim());
    }),
    { seed: 2, numRuns: 500 },
  );
});

describe("text stays text", () => {
  const blocks = [{ kind: "text", text: [{ text: HOSTILE }, { text: HOSTILE, style: "code" }] }];

  it("in LaTeX", () => {
    expect(bodyOf(toLatex(blocks, "en"))).toContain(
      "\\texttt{\\textbackslash{}input\\{x\\} 100\\% \\$5 \\#1 a\\_b \\& ",
    );
    expect(toLatex(blocks, "en")).not.toContain("\\input");
  });

  it("in Markdown", () => {
    const table = { kind: "table", header: ["a"], rows: [["x|y", "*z*"]] };
    expect(toMarkdown([...blocks, table])).toContain(
      `a\\_b \\& \\~ ^ "q" \\[x\\] \\<b\\> \\| \\\`c\\\` 😀 漢\`\` ${HOSTILE} \`\``,
    );
    expect(toMarkdown([table])).toBe("| a |  |\n| --- | --- |\n| x\\|y | \\*z\\* |\n");
  });
});

const hasLatex = spawnSync("kpsewhich", ["russianb.ldf"]).status === 0;

describe.each(LANGUAGES)("the exports of every command's examples, in %s", async (language) => {
  const commands = (await loadCommands()).filter(({ kind }) => kind === "computation");
  const lines = commands.flatMap(({ name, examples }) => examples.map((example) => `/${name} ${example}`));
  const extra = ["/isprime 2^521-1", "/isprime 1729 miller", "/isprime 74513 aks", "/powmod 3^200 5^200 7^200"];
  const bodies = [];
  for (const line of [...lines, ...extra]) {
    const reply = await ask(line, language);
    if (!reply.buttons.some(({ label }) => label === "LaTeX / Markdown")) continue;
    bodies.push(bodyOf((await press(reply, "LaTeX / Markdown")).files[0].content));
  }

  it("have a LaTeX form for every symbol", () => {
    expect(bodies.length).toBeGreaterThan(extra.length);
    expect(bodies.join("").match(/U\+[0-9A-F]+/g)).toBeNull();
  });

  it.skipIf(!hasLatex)("compile, together with hostile and random lines", () => {
    const random = fc.sample(anyLine, { seed: 3, numRuns: 300 });
    const blocks = [HOSTILE, ...random].map((text) => ({ kind: "formula", text }));
    const folder = mkdtempSync(join(tmpdir(), "primewitness-latex-"));
    try {
      const document = toLatex(blocks, language).replace("\\end{document}", () => `${bodies.join("")}\\end{document}`);
      writeFileSync(join(folder, "answer.tex"), document);
      // Vitest sets MODE, which TeX would take for a printer when it makes a font.
      const options = { cwd: folder, encoding: "utf8", env: { ...process.env, MODE: undefined } };
      const { status, stdout } = spawnSync(
        "pdflatex",
        ["-interaction=nonstopmode", "-halt-on-error", "answer.tex"],
        options,
      );
      expect(status, stdout.slice(-800)).toBe(0);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});
