// A long history in one Telegram chat, as format 1 stored it.
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";

const TOPICS = ["basics", "fermat", "jacobi", "mr", "guarantees", "aks"];
const MISTAKES = ["power-as-product", "power-bits-reversed", "split-stopped-early", "split-halved-once"];
const QUESTIONS = 5;
const PAGE = 1_000;
const TERM_MS = 120 * 86_400_000;

/** Every student answers every question, over a term that ended an hour ago. */
export function writeHistoryBackup(path, chatId, { answers, students }) {
  const chat = `telegram:${chatId}`;
  const endMs = Date.now() - 3_600_000;
  const idOf = (student) => String(5_000_000_000 + student);
  const lines = [{ format: "primewitness-backup", v: 1, createdAt: new Date().toISOString() }];
  for (let student = 0; student < students; student++) {
    lines.push({ key: `name:${chat}:${idOf(student)}`, value: { v: 1, name: `Student ${student}` } });
    const trace = { kind: "chat", chatKey: chat, isPrivate: false, v: 1 };
    lines.push({ key: `person:telegram:${idOf(student)}`, fields: [[chat, trace]] });
  }
  const fieldAt = (number) => {
    const round = Math.floor(number / students);
    const game = createHash("sha256")
      .update(`${Math.floor(round / QUESTIONS)}`)
      .digest("base64url")
      .slice(0, 12);
    const isRight = number % 7 < 4;
    const atMs = endMs - Math.round(((answers - number) * TERM_MS) / answers);
    const mistake = isRight ? [] : [MISTAKES[round % MISTAKES.length]];
    const stored = [1, atMs, TOPICS[round % TOPICS.length], number % 4, Number(isRight), ...mistake];
    return [`${game} ${round % QUESTIONS} ${idOf(number % students)}`, stored];
  };
  for (let start = 0; start < answers; start += PAGE) {
    const fields = Array.from({ length: Math.min(PAGE, answers - start) }, (_, offset) => fieldAt(start + offset));
    lines.push({ key: `answers:${chat}`, fields });
  }
  writeSealed(path, lines);
}

export function writeSealed(path, lines) {
  const text = lines.map((line) => `${JSON.stringify(line)}\n`).join("");
  writeFileSync(path, `${text}${JSON.stringify({ sha256: createHash("sha256").update(text).digest("hex") })}\n`);
}
