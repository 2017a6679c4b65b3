command-factor = The prime factors of $n$, and the method that found each
command-factor-usage = `/factor <n> [trial|fermat|rho|p-1|qs] [limit=30] [seed=7]`
command-factor-details = Tries trial division, perfect powers, Fermat’s method, Pollard’s rho and $p − 1$, elliptic curves (ECM) and the quadratic sieve. Any number of 60 digits takes about a second, and each ten more take ten times as long. In a longer one it finds factors of up to about 20 digits. Out of time, it shows what it found and what remains. `limit=` is the time allowed, in seconds, and `seed=` repeats the same curves. A list such as `91, 221` is factored number by number. A named method is worked as by hand, to one divisor: `rho` takes `f=x^2+1` and `c=2`, `p-1` takes `a=2` and a bound `b=`, and `qs` is the quadratic sieve.
option-factor-n = Any integer but 0: 2^67-1
button-factor = Factor it
progress-curves = Elliptic curves tried: { $done }. This round of them ends at { $total }.
progress-relations = The quadratic sieve has { $done } of the { $total } relations that it needs.
factor-zero = 0 has no factorisation: every prime divides it, and no product of primes equals it.
factor-unit = { $n } has no prime factors
factor-one = It is the empty product, and is neither prime nor composite.
factor-minus-one = Like 1, it is a unit: it divides every integer.
factor-title = ${ $n } = { $factors }$
factor-unfinished = { $n } is not fully factored
factor-nothing = That is proven, so it is its own only prime factor.
factor-nothing-probably = It passes Baillie–PSW, so no factors were sought. No composite is known to pass, but that is not a proof.
factor-by-trial = Trial division: { $factors }
factor-by-power = Root of a perfect power: { $factors }
factor-by-fermat = Fermat’s method: { $factors }
factor-by-rho = Pollard’s rho: { $factors }
factor-by-p-1 = Pollard’s $p − 1$: { $factors }
factor-by-ecm = Elliptic curves (ECM): { $factors }
factor-by-siqs = Quadratic sieve: { $factors }
factor-by-cofactor = Left after dividing: { $factors }
factor-all-proven = Every factor is proven prime, and the product was checked.
factor-found-proven = The factors found so far are proven prime.
factor-probable = Probably prime (Baillie–PSW), but not proven: { $factors }.
factor-others-proven = The other primes are proven.
factor-left-composite = { $n } is composite, but it was not split.
factor-left-untested = { $n } may be prime or composite: there was no time to test it.
factor-curves-tried = Elliptic curves tried without success: { $count }. Another run tries other curves, unless it has the same `seed=`.
factor-more-curves = A longer `limit=` gives the curves more time.
factor-sieve-too-slow = It stopped early: the quicker methods found nothing, and the quadratic sieve would take about { $duration }, against a limit of { $limit } s.
factor-beyond-sieve = It stopped early: the quicker methods found nothing, and the quadratic sieve takes at most { $digits } digits. On a number this long it would need about { $duration }.
factor-trial-found = Trial division by the primes up to { $bound } takes out { $factors }.
factor-trial-none = No prime up to { $bound } divides it.
factor-method-power = A perfect power
factor-method-fermat = Fermat’s method
factor-method-rho = Pollard’s rho, in Brent’s form
factor-method-p-1 = Pollard’s $p − 1$
factor-method-ecm = Elliptic curves (ECM)
factor-method-siqs = The quadratic sieve (SIQS)
factor-idea-power = An exact root is quick to find, however large it is.
factor-idea-fermat = If two factors of $n$ are close, a square just above $n$ exceeds it by another square. If their ratio is close to a simple fraction, the same holds for a small multiple $k · n$. Then $k · n = (a − b) · (a + b)$, and a gcd with $n$ reveals a factor.
factor-idea-rho = Repeat $x → x² + c$ modulo $n$. Modulo an unknown prime factor $p$, the values usually start to repeat after about $√p$ steps. Then $p$ divides the difference of two of them, and a gcd with $n$ reveals it.
factor-idea-p-1 = Let $k$ be a product of many small primes. If $p ≠ 3$ is a prime factor of $n$ and $p − 1$ divides $k$, then $3ᵏ ≡ 1 (mod p)$ by Fermat’s little theorem, so $p$ divides $gcd(3ᵏ − 1, n)$.
factor-idea-ecm = Multiply a point of a random curve by many small primes. If the number of points modulo a prime factor $p$ divides their product, a division modulo $n$ fails, and a gcd reveals $p$. Each curve has another number of points, and so another chance.
factor-idea-siqs = Gather squares that are congruent modulo $n$ to products of small primes. Some of them multiply to a product with even exponents, which gives $X² ≡ Y² (mod n)$. Then $n$ divides $(X − Y) · (X + Y)$, and a gcd is likely to split it.
factor-p-1-stage-1 = The gcd appeared once $k$ took in the prime { $prime }.
factor-p-1-stage-2 = The gcd appeared in stage 2, which tries one larger prime at a time: { $prime }.
factor-ecm-curve = Curve number { $curve } (Suyama’s parameter { $sigma }) succeeded in stage { $stage }. Stage 1 takes all primes up to { $b1 }, and stage 2 one more, up to { $b2 }.
factor-seed = To repeat these curves, add `seed={ $seed }`.
factor-gcd = $gcd({ $difference }, { $n }) = { $divisor }$
factor-squares = The sieve found two squares that are congruent:
factor-sieve-base = The factor base has { $count } primes, up to { $greatest }: those that can divide $u² − { $multiple }$.
factor-sieve-multiplier = The multiplier { $multiplier } brings more small primes into it.
factor-sieve-relations = Polynomials sieved: { $polynomials }. Relations found: { $relations }, of which { $pairs } join two that share one larger prime.
factor-sieve-sample = One of the relations, modulo $n$:
factor-sieve-matrix = Linear algebra modulo 2 picked { $used } of them, in whose product every exponent is even:
factor-sieve-base-prime = A prime divided $n$ while the factor base was being built, so no sieving was needed.

qs-needs-composite = The quadratic sieve splits an odd composite number, and { $n } is not one. `/factor` with no method takes any number.
qs-no-power = { $n } is a power of { $root }. Take the root first: modulo a power of a prime, congruent squares give no factor.
qs-too-long = The quadratic sieve takes at most { $digits } digits. `/factor` with no method also tries those that can be lucky with a longer number.
qs-no-kernel = The quadratic sieve needs WebAssembly, which this machine cannot run. `/factor` with no method works without it.
qs-base = The factor base is the primes up to { $bound } modulo which $n$ is a square: ${ $primes }$.
qs-base-divides = Its { $p } divides $n$, so a real search would stop here.
qs-relations = From $x = ⌈√n⌉ = { $first }$ up, these $x² − n$ are products of those primes:
qs-chosen = The product of the rows marked ✓ has only even exponents, so it is a square $Y²$. Their $x$ multiply to $X$. Modulo $n$:
qs-chosen-one = The row marked ✓ has only even exponents, so it is a square $Y²$ by itself, as in Fermat’s method. Its $x$ is $X$. Modulo $n$:

command-nextprime = The least prime above $n$
command-nextprime-usage = `/nextprime <n> [limit=30]`
command-nextprime-details = Sieves the odd numbers above $n$ and tests those that are left. It shows how many fell at each stage, beside the prime number theorem’s forecast. The result is proven prime below $3.3·10²⁴$, and probably prime above. `limit=` is the time allowed, in seconds.
option-nextprime-n = Any integer: 10^100
command-prevprime = The greatest prime below $n$
command-prevprime-usage = `/prevprime <n> [limit=30]`
command-prevprime-details = Works as /nextprime does, downwards from an $n$ of 3 or more.
option-prevprime-n = An integer, 3 or more: 2^255
prevprime-none = No prime lies below { $n }: the least prime is 2. For example: `/prevprime 100`.

command-genprime = A random prime of so many bits
command-genprime-usage = `/genprime <bits> [safe|pocklington] [seed=7] [limit=30]`
command-genprime-details = Draws a number of exactly that many bits and searches upwards from it, as /nextprime does. With `safe`, $(p − 1)/2$ is prime too, which takes far longer. The number comes from `node:crypto`, unless `seed=` is given. A prime posted in a chat is no secret, so use it for study only. With `pocklington`, the prime is built up from smaller ones, with its proof.
option-genprime-bits = The size in bits, then perhaps the word safe: 256 safe
genprime-none = No prime has fewer than 2 bits: the least prime is 2, or 10 in binary. For example: `/genprime 256`.
genprime-none-safe = No safe prime has fewer than 3 bits: the least is $5 = 2 · 2 + 1$, or 101 in binary. For example: `/genprime 256 safe`.
genprime-too-large = Give the size in bits, at most { $limit }. For example: `/genprime 256`.
genprime-title = A random { $bits }-bit prime: { $value }
genprime-title-safe = A random { $bits }-bit safe prime: { $value }
genprime-safe-half = $p = 2q + 1$, where $q = { $q }$.
genprime-from-crypto = The starting point came from `node:crypto`.
genprime-from-seed = Anyone who types `seed={ $seed }` gets the same prime.
genprime-no-secret = A prime posted in a chat is no secret: never use it in a real key.

progress-candidates = Candidates examined: { $done }. On average it takes { $total }.
search-title-next = The next prime after { $n } is { $value }
search-title-previous = The last prime before { $n } is { $value }
search-digits = `{ $digits }`
search-proven = It is proven prime.
search-proven-safe = Both are proven prime.
search-probable = It is probably prime: it passes Baillie–PSW. No composite is known to, but that is not a proof.
search-probable-safe = Both pass Baillie–PSW, so it is probably a safe prime. No composite is known to pass, but that is not a proof.
search-unfinished = The search did not finish
search-hopeless = It stopped early: at this size it has almost no chance within { $limit } s.
search-average = Such a search takes about { $duration } on average.
search-column-actual = here
search-column-forecast = forecast
search-row-candidates = candidates
search-row-sieve = ✗ sieve
search-row-mr = ✗ MR
search-row-lucas = ✗ Lucas
search-row-passed = ✓ passed
search-stages = The candidates are odd numbers. Those that the sieve leaves face Miller–Rabin (MR) to base 2, then the strong Lucas test.
search-stages-safe = The candidates are $p = 2q + 1$ with $q$ odd. Both $p$ and $q$ face the sieve, Miller–Rabin (MR) to base 2, then the strong Lucas test.
search-sieve-bound = The sieve uses the primes up to { $bound }.
search-forecast = By the prime number theorem, about one number in $ln p ≈ { $ln }$ is prime here, or one odd number in { $count }.
search-forecast-safe = By Hardy and Littlewood’s conjecture, about one candidate in $(ln p · ln q)/2.64 ≈ { $count }$ is a safe prime.
search-start = The first candidate is $s = { $start }$.
search-start-random = The first candidate is the random number $s = { $start }$.
search-column-survivor = past the sieve
search-column-fate = tests
search-tested-omitted = Later ones that are not listed: { $count }.
