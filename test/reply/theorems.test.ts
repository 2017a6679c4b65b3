import { expect, it } from "vitest";
import { wordsFor } from "../../src/reply/words.js";

// Each statement is false without its hypothesis.
it.each([
  ["topic-carmichael-text", /criterion: a composite n/, /Корсельта: составное n/],
  ["topic-fermat-text", /does not divide a/, /a не делится на n/],
  ["topic-ss-text", /does not divide a.*not 0/, /a не делится на n.*не равен 0/],
  ["topic-mr-text", /odd n.*a in 1…n−1/, /n нечётно.*a от 1 до n−1/],
  ["topic-aks-text", /no perfect power/, /не точная степень/],
  ["topic-jacobi-text", /\(ab\/n\) = \(a\/n\)/, /\(ab\/n\) = \(a\/n\)/],
  ["topic-witness-text", /a in 1…n−1/, /a от 1 до n−1/],
  ["demo-says-rule-fermat", /does not divide a/, /не делит a/],
  ["demo-says-rule-ss", /odd prime.*does not divide a/, /нечётное простое.*не делит a/i],
  ["demo-says-rule-mr", /odd prime.*does not divide a/, /нечётное простое.*не делит a/i],
  ["rule-ss", /odd prime/, /нечётное простое/],
  ["rule-mr", /odd prime that does not divide a/, /нечётное простое и не делит a/],
  ["miller-columns", /does not divide a/, /не делит a/],
  ["sure-grh", /a composite n would fail/, /при составном n/],
  ["block-checks-ECPP", /coprime to 6 and to 4A³ \+ 27B²/, /взаимно просто с 6 и с 4A³ \+ 27B²/],
  ["korselt-why", /coprime to n/, /взаимно просто/],
  ["factor-idea-p-1", /p ≠ 3/, /p ≠ 3/],
  ["q-split", /d odd/, /d нечётно/],
  ["q-jacobi-meaning-rule", /odd prime/, /нечётному простому/],
])("%s states its hypotheses", (id, english, russian) => {
  expect(wordsFor("en").plain(id, { n: 97n, s: 5, count: 3 })).toMatch(english);
  expect(wordsFor("ru").plain(id, { n: 97n, s: 5, count: 3 })).toMatch(russian);
});
