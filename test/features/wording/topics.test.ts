import { describe, expect, it } from "vitest";
import { COMMAND_NAMES, isInShortMenu } from "../../../src/features/list.js";
import { LANGUAGES } from "../../../src/reply/language.js";
import { wordsFor } from "../../../src/reply/words.js";
import { ask, jsonOf, press } from "../answers.js";

const { topics } = await jsonOf("explain");

describe("/explain", () => {
  it.each([
    ["fermat", ["fermat's little theorem", "Fermat’s test", "малая теорема ферма", "малую теорему Ферма", "ферма"]],
    ["ss", ["тест Соловэя-Штрассена", "Solovay–Strassen primality test", "solovey strassen"]],
    ["mr", ["miler rabin", "rabin miller", "тест Милера Рабина", "ьк", "how does the Miller-Rabin test work?"]],
    ["miller", ["miller's test", "тест Миллера"]],
    ["grh", ["Riemann hypothesis", "reimann", "обобщённая гипотеза Римана"]],
    ["gcd", ["euclidean algorithm", "алгоритм Евклида", "НОД"]],
    ["pseudoprimes", ["strong pseudoprime", "сильно псевдопростые числа", "Euler pseudoprimes"]],
    ["cost", ["сложность", "complexity", "running time of AKS", "ckj;yjcnm"]],
    ["phi", ["Euler's theorem", "totient", "теорема Эйлера"]],
    ["legendre", ["Euler's criterion", "quadratic residues"]],
    ["carmichael", ["Carmicheal numbers", "Korselt's criterion", "критерий Корсельта"]],
    ["sieve", ["sieve of Eratosthenes", "решето"]],
    ["crt", ["Chinese remainder theorem", "китайская теорема об остатках", "КТО"]],
    ["rsa", ["RSA"]],
    ["lucas-lehmer", ["lucas-lehmer", "тест Люка — Лемера", "Mersenne primes"]],
    ["rho", ["Pollard's rho", "ро-метод Полларда"]],
    ["wilson", ["Wilson's theorem", "теорема Вильсона"]],
  ])("finds %s", async (topic, names) => {
    for (const name of names) await expect.soft(jsonOf(`explain ${name}`), name).resolves.toMatchObject({ topic });
  });

  it.each(LANGUAGES)("finds each topic by its title in %s", async (language) => {
    for (const topic of topics) {
      const title = wordsFor(language).plain(`topic-${topic}`);
      await expect.soft(jsonOf(`explain ${title}`), title).resolves.toMatchObject({ topic });
    }
  });

  it.each(["Fermat's last theorem", "euler", "bananas"])("offers a few buttons for %s", async (name) => {
    const reply = await ask(`/explain ${name}`);
    expect(reply.text).toMatch(/^I have no/);
    expect(reply.buttons.length).toBeLessThanOrEqual(3);
    for (const { label } of reply.buttons) expect((await press(reply, label)).text).not.toMatch(/^I have no/);
  });

  it("leads to every topic in two presses, with no more buttons than Discord shows", async () => {
    const reply = await ask("/explain");
    const shelves = await Promise.all(reply.buttons.map(({ label }) => press(reply, label)));
    for (const { buttons } of [reply, ...shelves]) expect(buttons.length).toBeLessThanOrEqual(25);
    const reached = shelves.flatMap(({ buttons }) => buttons.map(({ press }) => press.run.text));
    expect(reached.sort()).toEqual([...topics].sort());
  });
});

describe("/help", () => {
  it.each([
    ["totient", "phi"],
    ["/mr", "isprime"],
    ["нод", "gcd"],
  ])("knows %s", async (synonym, name) => {
    expect(await jsonOf(`help ${synonym}`)).toMatchObject({ name });
  });

  it("keeps the phone's menu short, and all the commands within Discord's limit", () => {
    expect(COMMAND_NAMES.filter(isInShortMenu).length).toBeLessThanOrEqual(15);
    expect(COMMAND_NAMES.length).toBeLessThan(100);
  });
});

it.each(["isprime 561 ферм", "isprime 561 основане=2"])("%s gets no Russian suggestion", async (line) => {
  const [, suggestion = ""] = (await ask(line)).text.split("Did you mean");
  expect(suggestion).not.toMatch(/[а-я]/i);
  expect(suggestion).toMatch(/^ (?:fermat|a=)\?/);
});
