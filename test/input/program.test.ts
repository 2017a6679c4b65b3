import { describe, expect, it } from "vitest";
import { answerOfError, readOutput } from "../../src/input/program/output.js";
import { isAboutProgram } from "../../src/input/program/question.js";
import { readRows } from "../../src/input/program/rows.js";
import { functionsIn, languageOfSource } from "../../src/input/program/source.js";

const verdict = (output, task = "mr", line?) => readOutput(output, [17n], { task, values: 0, line }).got;
const value = (output, input, values = 1) => readOutput(output, input, { task: "gcd", values }).got;

describe("a program's verdict", () => {
  it.each([
    "Число 17, вероятно, простое",
    "ВЕРОЯТНО ПРОСТОЕ (пройдено 5 тестов)",
    "True",
    "1",
    "Simple",
    "Test: 17 is PROBABLY prime!",
    "Enter a number to see if it is composite: prime",
    "Введите число (простое или составное): Число простое",
    "is_prime(17) = true",
    "isComposite: false",
    "17 is not composite",
    "PROBABLY_PRIME",
    "inconclusive",
    "Chislo veroyatno prostoe",
    "Is 17 prime? Yes",
    "Простое ли число 17? Да",
    "17 is probably prime\nProbability that it is composite: 0.001\nTime: 0.01 s",
    "Вероятно простое\nВероятность того, что число составное: 0,001",
    "probably prime (the chance of a composite getting here is 1/1024)",
    "prime, error = 0",
    "17 is prime\ns = 0",
    "No witness found, so 17 is prime",
    "Число прошло тест",
    "\u001b[32mprime\u001b[0m\r\n",
    "17 is prime\nEnter another prime or composite number: ",
    "Complex\nComplex\nComplex\nComplex\nComplex\nSimple",
  ])("is prime in %j", (output) => expect(verdict(output)).toBe("prime"));

  it.each([
    "Число n составное",
    "17 is NOT prime!",
    "False",
    "Result: 0",
    "Complex",
    "Enter a prime candidate: composite",
    "Enter a prime\ncomposite",
    "Prime test: False",
    "Is it prime? No",
    "prime: 0",
    "isn't a prime",
    "Число не является простым",
    "Число простым не является",
    "непростое",
    "Не простое",
    "composite (divisible by the prime 3)",
    "Composite: found prime factor 3",
    "Составное: 3 и 17 не взаимно простые",
    "(False, 3)",
    "failed the test",
    "Round 1: probably prime\nRound 2: composite",
    "a = 2: prime\na = 3: prime\nResult: composite",
  ])("is composite in %j", (output) => expect(verdict(output)).toBe("composite"));

  it.each([
    ["1 is neither prime nor composite", "neither"],
    ["n must be an odd number, prime or not", "refusal"],
    ["Число должно быть нечётным и не меньше 5", "refusal"],
    ["Enter a prime: ", "none"],
    ["", "none"],
    ["42", "unread"],
    ["a = 1", "unread"],
    ["The probability that 17 is prime is 0.999", "unread"],
  ])("is not guessed from %j", (output, got) => expect(verdict(output)).toBe(got));

  it.each([
    "Тест Ферма: простое\nТест Соловэя-Штрассена: составное\nТест Миллера-Рабина: простое",
    "Fermat: True, Solovay-Strassen: False, Miller-Rabin: True",
    "--- Miller-Rabin ---\nprime\n--- Solovay-Strassen ---\ncomposite\n--- Fermat ---\nprime",
  ])("is that of the task's own line in %j", (output) => {
    expect(["fermat", "ss", "mr"].map((task) => verdict(output, task))).toEqual(["prime", "composite", "prime"]);
  });

  it.each(["True\nFalse\nTrue", "True False True"])("needs line= in %j", (output) => {
    expect([undefined, "2", "last"].map((line) => verdict(output, "mr", line))).toEqual([
      "ambiguous",
      "composite",
      "prime",
    ]);
  });

  it("is found by a word of its line", () =>
    expect(verdict("first: True\nsecond: False", "mr", "First")).toBe("prime"));
});

it.each([
  ["6", [12n, 18n], "6"],
  ["Enter a: Enter b: gcd(12, 18) = 6", [12n, 18n], "6"],
  ["6 is the gcd of 12 and 18", [12n, 18n], "6"],
  ["НОД(6, 18) = 6\nВремя: 0.002 с\nШагов: 3", [6n, 18n], "6"],
  ["6.0", [12n, 18n], "6"],
  ["(2/5) = −1", [2n, 5n], "-1"],
  ["3^5 ≡ 5 (mod 7)", [3n, 5n, 7n], "5"],
  ["Result: 4 mod 7", [3n, 4n, 7n], "4"],
])("a program's value in %j is read", (output, input, got) => expect(value(output, input)).toBe(got));

it("reads three values from one line or from three", () => {
  for (const output of ["(2, 5, -27)", "d = 2\nx = 5\ny = -27"]) expect(value(output, [292n, 54n], 3)).toBe("2 5 -27");
});

it.each([
  ["ValueError: n must be odd", "refusal"],
  ["java.lang.IllegalArgumentException: нужно нечётное n", "refusal"],
  ["ValueError: empty range for randrange() (2, 2, 0)", "crash"],
  ["TypeError: pow() 3rd argument not allowed unless all arguments are integers", "crash"],
])("%s is a %s", (error, got) => expect(answerOfError(error).got).toBe(got));

describe("pasted rows", () => {
  const rows = (text, arity = 1) =>
    readRows(text, arity, { task: "mr", values: Number(arity > 1) }).map(
      ({ input, answer }) => `${input} ${answer.got}`,
    );

  it.each([
    "5 True; 9 False; 17 False",
    "5 True\r\n9 False\r\n17 False\r\n",
    "5 True 9 False 17 False",
    "5 True, 9 False, 17 False",
    "5 1\n9 0\n17 0",
    "5 1 9 0 17 0",
    "5 is prime; 9 is composite, witness 2, so not prime; 17: composite, divisible by 3, not prime",
    "Enter the number: 5\nEnter a random number < 5: 2\nResult: prime\nEnter the number: 9\nВведите k: 2\nResult: Composite\nEnter the number: 17\nResult: Composite",
    "1. Fermat\n2. Miller-Rabin\nn = 5\n4 = 2^2 * 1\nr == 1, so it is prime\nn = 9\nrandom number 7\n7^4 mod 9 = 7, composite\nTesting 17\nbase 3 gives 12\ncomposite",
    "5,True\n9,False\n17,False",
    "5\tTrue\n9\tFalse\n17\tFalse",
    "```\n5 -> prime\n9 -> composite\n17 -> composite\n```",
    "1) 5 prime\n2) 9 composite\n3) 17 composite",
    "Test 1: n = 5, k = 10: prime\nTest 2: n = 9, k = 10: composite\nTest 3: n = 17, k = 10: composite",
    "Число 5, вероятно, простое Число 9 составное Число 17 составное",
    "Введите n: 5\nЧисло n, вероятно, простое\nВведите n: 9\nЧисло n составное\nВведите n: 17\nЧисло n составное",
    "n = 5\nFermat: False\nMiller-Rabin: True\nn = 9\nFermat: True\nMiller-Rabin: False\nn = 17\nFermat: True\nMiller-Rabin: False",
    "5 [True]A; 9 [False]B; 17 B; ",
    "{5: True, 9: False, 17: False}",
    "[(5, True), (9, False), (17, False)]",
    "| n | result |\n|---|---|\n| 5 | prime |\n| 9 | composite |\n| 17 | composite |",
  ])("are the same in %j", (text) => expect(rows(text)).toEqual(["5 prime", "9 composite", "17 composite"]));

  it("take a traceback for a crash, and its numbers for no inputs", () => {
    const traceback =
      'Traceback (most recent call last):\n  File "lab5.py", line 27\n    r = a ** (n / 2)\nOverflowError: too large';
    expect([rows(`Enter n: 1009\n${traceback}`), rows(traceback)]).toEqual([["1009 crash"], []]);
  });

  it("do not guess between two verdicts under the task's heading", () => {
    expect(rows("enter n: 17\nТест Миллера-Рабина\nЧисло n составное\nЧисло n, вероятно, простое")).toEqual([
      "17 ambiguous",
    ]);
  });

  it("keep each repeat", () => {
    expect(rows("17 True; 17 False; 17 False")).toEqual(["17 prime", "17 composite", "17 composite"]);
  });

  it("show where our lines stopped", () => {
    expect(rows("5 [True]AA; 9 [!ZeroDivisionError]B; 17 ^C")).toEqual(["5 prime", "5 prime", "9 crash", "17 hang"]);
    expect(rows("2 5 [-1]; 3 9 ", 2)).toEqual(["2,5 -1", "3,9 hang"]);
  });

  it("of values take the usual notations", () => {
    expect(rows("2 5 -1; (3/7) = -1; jacobi(-1, 3) -> -1", 2)).toEqual(["2,5 -1", "3,7 -1", "-1,3 -1"]);
    expect(rows("3^5 mod 7 = 5; 2^10 ≡ 24 (mod 1000)", 3)).toEqual(["3,5,7 5", "2,10,1000 24"]);
  });
});

it.each([
  ["python", "def mr(n, k=5):\n    return True"],
  ["cpp", "bool mr(long long n, int k) { return true; }"],
  ["js", "const mr = (n, k) => true;"],
  ["java", "static boolean mr(long n, int k) { return true; }"],
  ["julia", "function mr(n, k)\n  true\nend"],
])("%s source is known, with its functions", (language, source) => {
  expect(languageOfSource(source)).toBe(language);
  expect(functionsIn(source, language).map(({ name, parameters }) => [name, parameters.length])).toEqual([["mr", 2]]);
});

it("lists a class's methods, and no function that is inside another", () => {
  const source = "class T:\n    def mr(self, n): pass\ndef test(n):\n    def inner(a): pass";
  expect(functionsIn(source, "python").map(({ name }) => name)).toEqual(["T.mr", "test"]);
});

it.each([
  ["why does my program say that 10177 is composite", true],
  ["почему моя программа говорит, что 10177 составное?", true],
  ["у меня тест Ферма выдаёт составное на 17", true],
  ["what is wrong with my code", true],
  ["проверь мою лабу", true],
  ["OverflowError: int too large to convert to float", true],
  ["my Miller-Rabin returns False for 17", true],
  ["why does Fermat's test say that 561 is prime", false],
  ["check my working: 2^5 = 32", false],
  ["I need a prime for my program", false],
  ["what is the Euler function of 91", false],
])("%s is about a program: %s", (text, is) => expect(isAboutProgram(text)).toBe(is));
