import { PassThrough } from "node:stream";
import { describe, expect, it, vi } from "vitest";
import { TerminalChat } from "../../../src/platforms/terminal/chat.js";
import { createConsole } from "../../../src/platforms/terminal/console.js";

const [CTRL_C, CTRL_D] = ["\u0003", "\u0004"];

/** A chat on streams that pass for a terminal. The test plays the queue. */
function openChat() {
  const [stdin, stdout, stderr] = [0, 1, 2].map(() => Object.assign(new PassThrough(), { isTTY: true }));
  const shown = { stdout: "", stderr: "" };
  stdout.on("data", (text) => (shown.stdout += text));
  stderr.on("data", (text) => (shown.stderr += text));
  const chat = new TerminalChat({
    console: createConsole({ stdin, stdout, stderr }),
    session: "s",
    language: "en",
    caller: { user: { id: "me", name: "me", isAdmin: true }, chat: { id: "me", kind: "private" } },
  });
  const requests = [];
  const ended = chat.run({ admit: async () => undefined, submit: async (request) => void requests.push(request) });
  return {
    shown,
    ended,
    requests,
    type: (keys) => stdin.write(keys),
    request: (index) => vi.waitUntil(() => requests[index], { timeout: 60_000, interval: 1 }),
    answer({ id, address }, text, { buttons = [], isFinal = true } = {}) {
      const reply = { language: "en", blocks: [{ kind: "formula", text }], buttons: [buttons] };
      return chat.send({ requestId: id, address, reply, isFinal });
    },
  };
}

describe("the terminal chat, with a person typing", () => {
  it("takes the next line while one is computed, and keeps prompts and progress off stdout", async () => {
    const { type, request, answer, shown, ended } = openChat();
    type("/Help aks\r97\r");
    const [long, quick] = [await request(0), await request(1)];
    expect([long.input, quick.input]).toEqual([
      { kind: "command", name: "help", text: "aks" },
      { kind: "text", text: "97" },
    ]);
    await answer(quick, "quick", { buttons: [{ label: "Steps", key: "n1" }] });
    await answer(long, "working", { buttons: [{ label: "Cancel", key: "t1" }], isFinal: false });
    type("1\r");
    expect((await request(2)).input).toEqual({ kind: "button", key: "n1" });
    await answer(await request(2), "steps");
    await answer(long, "long");
    type(CTRL_D);
    await ended;
    expect(shown.stdout).toBe("quick\n[#1] Steps\n\nsteps\n\nlong\n\n");
    expect(shown.stderr).toContain("working /cancel or Ctrl+C stops it.");
  });

  it("cancels on Ctrl+C, and leaves on Ctrl+C when nothing runs", async () => {
    const { type, request, answer, ended } = openChat();
    type("/isprime M4423\r");
    await answer(await request(0), "working", { isFinal: false });
    type(CTRL_C);
    expect((await request(1)).input).toMatchObject({ name: "cancel" });
    await Promise.all([0, 1].map(async (index) => answer(await request(index), "stopped")));
    type(CTRL_C);
    await expect(ended).resolves.toBeUndefined();
  });

  it("queues no line of a pasted private key, and says so once", async () => {
    const { type, shown, ended, requests } = openChat();
    const edge = (word) => `-----${word} PRIVATE KEY-----`;
    type([edge("BEGIN"), "abcd".repeat(16), edge("END"), CTRL_D].join("\r"));
    await ended;
    expect(requests).toEqual([]);
    expect(shown.stdout.match(/private key/g)).toHaveLength(1);
  });
});
