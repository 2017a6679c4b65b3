command-explain = The theory behind a test or an algorithm, with a live example
command-explain-usage = `/explain [topic]`
command-explain-details = Name a test, an algorithm or a theorem in your own words, as in `/explain Fermat's little theorem`. Alone, it lists the topics.
option-explain-topic = A test, an algorithm or a theorem, in your own words
topic-choose = What shall I explain? Pick a subject, or name it in your own words: `/explain Fermat's little theorem`.
topic-unknown = I have no topic `{ $typed }`. /explain lists them all.
topic-unknown-nearest = I have no one topic `{ $typed }`. The nearest: `{ $topics }`.
topic-example = Example
button-all-topics = All topics

shelf-tests = Primality tests
shelf-fooling = When tests err
shelf-arithmetic = Modular arithmetic
shelf-factoring = Primes and factors
shelf-proofs = Proofs of primality
shelf-topics = { $topics }

topic-pseudoprimes = Pseudoprimes
topic-pseudoprimes-text =
    A pseudoprime to base $a$ is a composite $n$ that passes a test with that base.
    • A Fermat pseudoprime has $aⁿ⁻¹ ≡ 1 (mod n)$. The least to base 2 is 341.
    • An Euler–Jacobi pseudoprime is odd, coprime to $a$, and has $a^((n−1)/2) ≡ (a/n)$, so it passes Solovay–Strassen. The least to base 2 is 561.
    • A strong pseudoprime is odd and passes Miller–Rabin. The least to base 2 is 2047.
    Each kind is also of the kinds above it. Every base has infinitely many, but they are far rarer than primes.

topic-cost = What the tests cost
topic-cost-text =
    Cost is measured against the length of $n$, which is about $log₂ n$ bits. A schoolbook product modulo $n$ takes about $log² n$ bit operations.
    • Trial division makes up to $√n$ divisions, and Wilson’s test $n$ products: both are exponential in the length.
    • A round of Fermat, Solovay–Strassen or Miller–Rabin is one power, at most $2 · log₂ n$ products. So $k$ rounds cost about $k · log³ n$.
    • Baillie–PSW costs as much as a few rounds.
    • Miller’s test tries up to $2 · ln² n$ bases, so it costs about $log⁵ n$.
    • AKS is polynomial with no hypothesis, but its proven exponent is 10.5 even with fast multiplication. In practice it is far slower than the probabilistic tests.
topic-cost-bits = bits
topic-cost-divisions = divisions
topic-cost-products = products a round

topic-genprime = Finding a large prime
topic-genprime-text =
    By the prime number theorem, about one number in $ln n$ near $n$ is prime: one odd number in 355, at 1024 bits. So start from a random odd number, discard the candidates that have a small factor, and test the rest until one passes.
    Nearly every composite fails its first round, so only the prime itself pays for the whole test.
    A safe prime is $p = 2q + 1$ with $q$ prime too. Those are much rarer. To get a proof as well, build the prime up from a smaller one by Pocklington’s theorem.

topic-factor = Factoring
topic-factor-text =
    Every integer above 1 is a product of primes, in one way only, apart from their order. Finding them is much harder than testing: a witness proves $n$ composite and seldom gives a factor.
    Trial division finds a prime factor $p$ in about $p$ steps, and Pollard’s rho in about $√p$. His $p − 1$ method is quick if $p − 1$ has only small factors, and Fermat’s if two factors are close. Elliptic curves reach factors of dozens of digits. The quadratic sieve takes a time that depends on $n$ alone, and splits the numbers that all of those miss.
    No method is known that takes polynomial time on an ordinary computer, and RSA relies on that.

topic-qs = The quadratic sieve
topic-qs-text =
    If $X² ≡ Y² (mod n)$ and $X ≢ ±Y$, then $n$ divides $(X − Y) · (X + Y)$ but neither bracket, so $gcd(X − Y, n)$ is a proper factor.
    To build such squares, keep each $x² − n$ that is a product of small primes, the factor base: that is a relation. A sieve finds them, since a prime $p$ that divides $x² − n$ does so again at $x + p$.
    Write each relation’s exponents modulo 2. With more relations than primes, some rows sum to zero, and their product is a square. About half of these squares split $n$.
    /factor uses the self-initialising form (SIQS). It changes the polynomial often to keep the values small, and pairs up values that share one larger prime. Ten more digits in $n$ take about ten times as long, whatever its factors are.

topic-prove = Proofs and certificates
topic-prove-text =
    Passing random rounds makes $n$ probably prime. A proof needs more: usually an element whose order is so large that no composite modulus has room for it.
    The theorems of Lucas, Pocklington, Proth and Pépin get one from the factors of $n − 1$, and Lucas–Lehmer from those of $n + 1$. Elliptic curves (ECPP) need neither.
    A certificate lists the numbers that the proof used. It may be slow to find, but anyone can check it quickly, as /verify does.

topic-compare = The tests compared
topic-compare-text =
    Fermat, Solovay–Strassen and Miller–Rabin each cost one power a round, and each checks more than the one before.
    • Fermat asks only for $aⁿ⁻¹ ≡ 1$. A Carmichael number passes with every base coprime to it.
    • Solovay–Strassen asks that $a^((n−1)/2)$ match the Jacobi symbol. At most half of the bases lie.
    • Miller–Rabin also watches the square roots of 1 on the way. At most a quarter lie, so of the three it is the one to use.
    None of them proves a number prime. Trial division and AKS do, but far more slowly.
