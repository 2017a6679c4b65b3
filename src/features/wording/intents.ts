/**
 * What a sentence may ask: the things that it mentions, and the line that answers it. The first row that accounts for
 * every mention and every number is taken, so a word that no row expects is never passed over.
 *
 * - In the mentions, `a|b` is either, and `a?` may be absent.
 * - In a line, `{mod|n}` is the number that has the first of these roles, and `{n:power}` puts it through one of
 *   `FORMS`. A part in square brackets is left out if it lacks its number.
 * - A method that the line's command takes is added to it, and so are options such as `a=2`.
 * - Lines parted by ` OR ` are offered and not run. A line may end in `?` and one of `YES_OR_NO`.
 */
export const INTENTS: readonly (readonly [mentions: string, line: string])[] = [
  // Arithmetic with no command's name.
  ["", "jacobi {n:bareSymbol}"],
  ["symbol", "jacobi {n:symbol}"],
  ["inverse?", "inverse {n:inverted} mod {mod}"],
  ["powmod? remainder? system?", "powmod {n:power} mod {mod}"],
  ["remainder division?", "powmod {n|from:power} mod {by}"],
  ["powmod? remainder? division?", "powmod {n|from}, {power|to}, {mod|by}"],
  ["powmod? calc?", "calc {n:operand}^{power:operand}"],
  ["remainder? system? calc?", "calc {n} mod {mod}"],
  ["remainder division? divides?", "calc {n|from} mod {by}"],
  ["divisible", "calc {n} mod {by|for} ?divides"],
  ["whether divides|divisor|factor", "calc {for|second} mod {n} ?divides"],
  ["compute", "calc {n:expression}"],
  ["calc", "calc {n}"],
  ["system? crt? least?", "crt {congruences}"],

  // Tests and proofs.
  ["prove prime? primes? composite? isprime?", "prove {n|by}"],
  ["pseudoprime strong prove?", "isprime {n|to} mr a={base=2} ?pseudoprime"],
  ["pseudoprime euler|ss prove?", "isprime {n|to} ss a={base=2} ?pseudoprime"],
  ["pseudoprime mr prove?", "isprime {n|to} mr a={base=2} ?pseudoprime"],
  ["pseudoprime fermat? prove?", "isprime {n|to} fermat a={base=2} ?pseudoprime"],
  ["whether pseudoprimes fermat?", "isprime {n:pair} fermat a={base=2}"],
  ["base count? all?", "liars {n} [{fools:unsaid}]"],
  ["witness|liars fermat", "isprime {for} fermat a={base|n}"],
  ["witness|liars euler|ss", "isprime {for} ss a={base|n}"],
  ["witness|liars strong? mr?", "isprime {for} mr a={base|n}"],
  ["liars|witness count|all strong? euler? fermat? ss? mr?", "liars {n|mod}"],
  ["liars strong? euler? fermat? ss? mr?", "liars {n|mod} [k={rounds}]"],
  ["witness composite? fermat", "isprime {n} fermat"],
  ["witness composite? euler|ss", "isprime {n} ss"],
  ["witness composite? strong? mr?", "isprime {n} mr"],
  ["compare all? isprime? fermat? ss? mr?", "compare {n|by} [a={base}] [k={rounds}]"],
  ["all isprime?", "compare {n} [a={base}] [k={rounds}]"],
  ["carmichael prove?", "carmichael {n}"],
  ["strong prime?", "isprime {n} mr [a={base}] [k={rounds}]"],
  ["euler prime|isprime", "isprime {n} ss [a={base}] [k={rounds}]"],
  ["fermatMethod prime|isprime|whether", "isprime {n} fermat [a={base}] [k={rounds}]"],
  ["primes whether|composite", "isprime {n:notRange}"],
  ["prime? composite? isprime? random?", "isprime {n|by} [{fools|caught}] [a={base}] [k={rounds}]"],

  // Factors.
  ["factor|divisor fermatMethod|differenceOfSquares prime? primes?", "factor {n} fermat"],
  ["factor|divisor pollard prime? primes?", "factor {n} rho OR factor {n} p-1"],
  ["factor|divisor prime? primes? product? all? least? greatest? divisors?", "factor {n} [a={base}]"],
  ["divisors|product prime|primes all?", "factor {n}"],
  ["divisors all? count?", "factor {n} OR"],
  ["pollard", "factor {n} rho OR factor {n} p-1"],
  ["fermatMethod", "factor {n} fermat OR isprime {n} fermat"],

  // Finding primes.
  ["nextprime", "nextprime {after|n|from|to}"],
  ["prevprime", "prevprime {before|n|from|to}"],
  ["next prime least?", "nextprime {after|n|from|to}"],
  ["previous prime", "prevprime {before|n|from|to|upTo}"],
  ["prime least? nearest?", "nextprime {after}"],
  ["prime greatest|nearest", "prevprime {before}"],
  ["prime greatest", "prevprime {upTo:more}"],
  ["prime nearest", "nextprime {to|n} OR prevprime {to|n}"],
  ["prime", "prevprime {before} OR primes 1 {before:less}"],
  ["prime least? generate? example?", "nextprime 10^{digits:less}"],
  ["prime greatest", "prevprime 10^{digits}"],
  ["genprime|prime|primes safe generate? random? large?", "genprime {bits} safe"],
  ["genprime|prime|primes generate? random? large? example?", "genprime {bits}"],
  ["genprime safe", "genprime {n} safe"],
  ["prime generate|random|large generate? random? large?", "genprime 64 OR genprime 256 OR genprime 1024"],
  ["sieve primes? all?", "sieve {upTo|to|n|by}"],
  ["sieve primes? all?", "sieve {before:less}"],
  ["primes|prime all? count?", "primes {from|between|n}, {to|upTo}"],
  ["primes|prime all? count?", "primes {between:range}"],
  ["primes all? count?", "primes {n:dots}"],
  ["primes all? count?", "primes {after:more}, {before:less}"],
  ["primes all? count?", "primes 1, {upTo|to}"],
  ["primes all? count?", "primes 1, {before:less}"],
  ["primes", "primes {n:pair} OR isprime {n:pair}"],
  ["primes", "primes 1, {n:plain} OR isprime {n:plain}"],
  ["primes", "nextprime {after} OR"],

  // Numbers that fool a test.
  ["carmichael pseudoprimes? all? count?", "pseudoprimes carmichael {bound}"],
  ["pseudoprime|pseudoprimes strong|mr all? count?", "pseudoprimes mr {bound} [a={base}]"],
  ["pseudoprime|pseudoprimes euler|ss all? count?", "pseudoprimes ss {bound} [a={base}]"],
  ["pseudoprime|pseudoprimes fermat? all? count?", "pseudoprimes fermat {bound} [a={base}]"],
  ["pseudoprimes strong|mr", "pseudoprimes mr {n} [a={base}]"],
  ["pseudoprimes euler|ss", "pseudoprimes ss {n} [a={base}]"],
  ["pseudoprimes fermat?", "pseudoprimes fermat {n} [a={base}]"],
  ["carmichael example|least|generate", "pseudoprimes carmichael 10000"],
  ["pseudoprime|pseudoprimes strong|mr example|least|generate", "example fools=mr [digits={digits}] [a={base}]"],
  ["pseudoprime|pseudoprimes euler|ss example|least|generate", "example fools=ss [digits={digits}] [a={base}]"],
  ["pseudoprime|pseudoprimes fermat? example|least|generate", "example fools=fermat [digits={digits}] [a={base}]"],
  ["pseudoprime|pseudoprimes strong|mr", "example fools=mr {wanted}"],
  ["pseudoprime|pseudoprimes euler|ss", "example fools=ss {wanted}"],
  ["pseudoprime|pseudoprimes fermat?", "example fools=fermat {wanted}"],
  [
    "example? composite? least? generate? pseudoprime|pseudoprimes?",
    "example fools={fools} [caught={caught}] [digits={digits}] [a={base}]",
  ],

  // Worked exercises.
  ["coprime count phi?", "phi {to|n}"],
  ["coprime prove?", "gcd {n}, {to|second} ?coprime"],
  ["coprime prove?", "gcd {n:pair} ?coprime"],
  ["gcd", "gcd {n|between|from}"],
  ["inverse", "inverse {n|to|from} mod {mod}"],
  ["jacobi symbol?", "jacobi {n|from:symbol}"],
  ["jacobi symbol?", "jacobi {n|from}, {mod|after|by|second}"],
  ["jacobi symbol", "jacobi {n|from:pair}"],
  ["legendre symbol?", "legendre {n|from:symbol}"],
  ["legendre symbol", "legendre {n|from:pair}"],
  ["legendre symbol?", "legendre {n|from}, {mod|after|by|second}"],
  ["order least?", "order {n} mod {mod}"],
  ["phi euler?", "phi {n|from}"],
  ["euler", "phi {n|from} OR isprime {n|from} ss"],
  ["residue|square", "sqrtmod {n} mod {mod} ?square"],
  ["sqrtmod|root all?", "sqrtmod {n|from} mod {mod}"],
  ["sqrtmod|root all?", "sqrtmod {n:pair}"],
  ["primroot", "order {n} mod {mod|for} ?generator"],
  ["primroot least?", "primroot {mod|n}"],
  ["primroot all|count", "primroot {mod|n} OR"],
  ["encrypt rsa? key?", "rsa [m={n}]"],
  ["decrypt rsa? key?", "rsa [c={n}]"],
  ["rsa|key key? generate?", "rsa {options}"],

  // No numbers.
  ["cost compare isprime? all?", "cost {tests}"],
  ["quiz", "quiz {tests} [{questions|n}]"],
  ["practice", "practice {tests}"],
  ["language? english", "language en"],
  ["language? russian", "language ru"],
  ["help|abilities help? all?", "help"],
  ["hello", "start"],
];

/** These only make a sentence a question or a request, so every row allows them. */
export const ALWAYS_ALLOWED = ["whether", "compute", "why", "explain", "hello", "help", "abilities"];
