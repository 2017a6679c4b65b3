import { findSpelling } from "../../input/suggest.js";

/** In the order of a course. The message `quiz-topic-<name>` names each. */
export const TOPICS = ["basics", "fermat", "jacobi", "mr", "guarantees", "aks"] as const;

export type Topic = (typeof TOPICS)[number];

const SPELLINGS: Readonly<Record<Topic, readonly string[]>> = {
  basics: ["basics", "arithmetic", "gcd", "powmod", "phi", "основы", "арифметика", "нод"],
  fermat: ["fermat", "carmichael", "korselt", "ферма", "кармайкл", "кармайкла", "корсельт"],
  jacobi: [
    "jacobi",
    "ss",
    "solovay",
    "solovaystrassen",
    "якоби",
    "сш",
    "соловей",
    "соловейштрассен",
    "соловеяштрассена",
  ],
  mr: ["mr", "millerrabin", "rabin", "мр", "миллеррабин", "миллерарабина", "рабин"],
  guarantees: ["guarantees", "bounds", "errors", "grh", "гарантии", "оценки", "ошибки", "огр"],
  aks: ["aks", "акс"],
};

/** The topic that a word names, in either language. */
export function findTopic(word: string): Topic | undefined {
  return findSpelling(word.toLowerCase().replace(/[\s\p{Pd}]/gu, ""), SPELLINGS);
}
