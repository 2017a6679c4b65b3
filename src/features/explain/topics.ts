import { ALGORITHMS } from "../../algorithms/catalog.js";
import { METHODS } from "../../engine/primality/test-primality.js";
import { METHOD_SPELLINGS } from "../../input/method-name.js";

/** What a topic may be called, beside its title in each language and an algorithm's own `spellings`. */
const NAMES: Readonly<Record<string, string>> = {
  auto: "primality test, primality testing, isprime, check prime, test prime, tell prime, проверить простоту, проверить простое, тест простоты, проверка простоты, проверка на простоту",
  trial:
    "divisors up, sqrt, stop square root trial division, trial division square root, делители до корня, prime, prime number, composite, composite number, простое число, составное число",
  fermat:
    "passes fermat prime, pass fermat prime, проходит ферма простое, fermat test, fermat's little theorem, fermat's theorem, flt, малая теорема ферма, теорема ферма, мтф",
  ss: "euler test, euler jacobi test, тест эйлера",
  mr: "s d, взялись s d, strong test, strong probable prime, nontrivial square root of 1, нетривиальный корень из 1",
  miller: "deterministic miller rabin, детерминированный тест миллера рабина",
  aks: "primes is in p, агравал каял саксена, polynomial test, полиномиальный тест",
  carmichael:
    "korselt, korselt's criterion, absolute pseudoprime, кармайкл, критерий корсельта, абсолютно псевдопростое",
  witness: "witness, liar, strong liar, свидетель, лжец, свидетель простоты, свидетель составности",
  compare: `comparison, difference, differ, different, versus, vs, which test, какой тест, better, best, worse, stronger, сравнение, сравни, разница,
    отличие, отличается, различие, лучше, лучший, хуже`,
  pseudoprimes: `pseudoprime, strong pseudoprime, fermat pseudoprime, euler pseudoprime, euler jacobi pseudoprime,
    poulet number, псевдопростое, сильно псевдопростое, псевдопростое ферма, псевдопростое эйлера, числа пуле`,
  error: `error, bound, probability, error probability, accuracy, accurate, reliable, trust, wrong, chance, mistake, fail, probable prime, probably prime, many rounds,
    probabilistic test, ошибка, вероятность, вероятность ошибки, точность, точен, надежность, надежен, ошибается, ошибиться, вероятно простое, сколько раундов,
    вероятностный тест`,
  grh: `riemann, riemann hypothesis, generalized riemann hypothesis, generalised riemann hypothesis, erh,
    extended riemann hypothesis, риман, гипотеза римана, обобщенная гипотеза римана, расширенная гипотеза римана`,
  cost: `complexity, time complexity, running time, speed, fast, faster, fastest, slow, big o, сложность, трудоемкость,
    вычислительная сложность, время работы, скорость, быстрее, самый быстрый, асимптотика`,
  sieve: "eratosthenes, решето, эратосфен",
  genprime: `generate prime, generate large prime, prime generation, random prime, safe prime, prime number theorem,
    nextprime, prevprime, генерация простых, генерация больших простых, сгенерировать простое, случайное простое,
    безопасное простое, распределение простых`,
  factor: `factorization, factorisation, factorize, prime factorization, ecm, elliptic curve method,
    fundamental theorem of arithmetic, факторизация, разложить на множители, разложение на простые множители,
    основная теорема арифметики, метод эллиптических кривых`,
  qs: `quadratic sieve, siqs, mpqs, self initialising quadratic sieve, self initializing quadratic sieve, factor base,
    congruence of squares, smooth number, pomerance, квадратичное решето, метод квадратичного решета, факторная база,
    сравнение квадратов, гладкое число, померанс`,
  prove: `proof, primality proof, certificate, primality certificate, prove prime, ecpp, verify, доказательство,
    сертификат, сертификат простоты, доказать простоту`,
  gcd: "euclidean algorithm, greatest common divisor, coprime, эвклид, наибольший общий делитель, взаимно простые",
  phi: "φ, euler's totient, euler's phi, euler's theorem, теорема эйлера",
  powmod: `modular exponentiation, fast exponentiation, binary exponentiation, exponentiation,
    возведение в степень по модулю`,
  inverse: "modular inverse, multiplicative inverse, обратное по модулю",
  jacobi: "quadratic reciprocity, law of quadratic reciprocity, закон взаимности, квадратичный закон взаимности",
  legendre: "quadratic residue, quadratic nonresidue, квадратичный вычет, квадратичный невычет",
  crt: "кто",
  order: "order of an element, ord, порядок элемента, порядок по модулю",
};

/** The pages that no algorithm or test brings with it. */
export const THEORY = [
  ...["carmichael", "pseudoprimes", "witness", "error", "grh", "cost", "compare"],
  ...["sieve", "genprime", "factor", "qs", "prove"],
] as const;

export const TOPICS: readonly string[] = [...new Set([...METHODS, ...THEORY, ...ALGORITHMS.map(({ name }) => name)])];

export const SHELVES = ["tests", "fooling", "arithmetic", "factoring", "proofs"] as const;

export type Shelf = (typeof SHELVES)[number];

const SHELF_OF: Readonly<Record<string, Shelf>> = {
  cost: "tests",
  compare: "tests",
  ...{ carmichael: "fooling", pseudoprimes: "fooling", witness: "fooling", error: "fooling", grh: "fooling" },
  ...{ sieve: "factoring", genprime: "factoring", factor: "factoring", qs: "factoring", rsa: "factoring" },
  ...{ prove: "proofs", isprime: "tests" },
};

/** A method stands with its command. */
export function shelfOf(topic: string): Shelf {
  if ((METHODS as readonly string[]).includes(topic)) return "tests";
  const command = ALGORITHMS.find(({ name }) => name === topic)?.method?.of[0] ?? topic;
  return SHELF_OF[command] ?? "arithmetic";
}

export function namesOf(topic: string): string[] {
  const spellings: Readonly<Record<string, readonly string[] | undefined>> = METHOD_SPELLINGS;
  const own = ALGORITHMS.find(({ name }) => name === topic)?.spellings ?? [];
  return [topic, ...(spellings[topic] ?? []), ...own, ...(NAMES[topic]?.split(",") ?? [])];
}
