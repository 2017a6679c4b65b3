command-explain = The theory behind a test, with a live example
command-explain-usage = `/explain [topic]`
command-explain-details = A topic is any test, or `carmichael`, `jacobi`, `witness`, `error` or `grh`. Alone, it lists them.
option-explain-topic = A test, or carmichael, jacobi, witness, error or grh
topic-choose = What shall I explain?
topic-unknown = I have no topic `{ $typed }`. Choose one of: `{ $topics }`.
topic-example = Example

topic-auto = The automatic test
topic-auto-text =
    Division by the primes below 1000 settles every number up to a million, and most composites.
    Up to $3.3·10²⁴$, Miller–Rabin on the first few primes is a proof, because the least composite that passes each such set is known.
    Above that come Baillie–PSW and three random rounds. No composite is known to pass them, but the verdict is only “probably prime”.

topic-trial = Trial division
topic-trial-text =
    If $n = a · b$, then one of $a$ and $b$ is at most $√n$. So a composite has a prime factor up to $√n$, and a number above 1 without one is prime.
    This is a proof, and it finds a factor. But two more digits in $n$ mean nearly ten times the work, so 20 digits are already too many.

topic-fermat = Fermat’s test
topic-fermat-text =
    Let $n$ be a prime that does not divide $a$. Modulo $n$, multiplying 1, 2, …, $n−1$ by $a$ only reorders them. The product stays the same, so $aⁿ⁻¹ ≡ 1$: Fermat’s little theorem.
    A base $a$ in $1…n−1$ with $aⁿ⁻¹ ≢ 1$ therefore proves $n$ composite. The converse is false: some composites pass, and Carmichael numbers pass every base coprime to them.

topic-ss = Solovay–Strassen
topic-ss-text =
    Let $n$ be an odd prime that does not divide $a$. Modulo $n$, $a^((n−1)/2)$ is 1 if $a$ is a square and $−1$ if not. So it equals the symbol $(a/n)$, which is not 0: Euler’s criterion.
    The test takes an odd $n$ and a base $a$ in $1…n−1$. It finds the power by squaring and the Jacobi symbol by reciprocity, two unrelated routes. If they differ, or the symbol is 0, $n$ is composite.
    For an odd composite, the bases that pass form a proper subgroup of the units, so at most half of them pass.

topic-mr = Miller–Rabin
topic-mr-text =
    Modulo a prime, $x² ≡ 1$ only for $x ≡ ±1$, since the prime divides $(x − 1)(x + 1)$.
    Take an odd $n$ and a base $a$ in $1…n−1$. Write $n − 1 = 2ˢ · d$ with $d$ odd, and square $aᵈ$ $s$ times. For a prime this ends at $aⁿ⁻¹ ≡ 1$. So the chain starts with 1, or has $−1$ just before its first 1.
    Any other chain proves $n$ composite. At least three quarters of all bases expose an odd composite, even a Carmichael number.

topic-miller = Miller’s test
topic-miller-text =
    This is Miller–Rabin without chance. The bases that pass for an odd composite $n$ lie in a proper subgroup of the units. If the generalised Riemann hypothesis (GRH) holds, some prime up to $2 ln² n$ lies outside it.
    So the test tries all those primes $a$ that are below $n − 1$. It checks that $aⁿ⁻¹ ≡ 1$, then takes $gcd(a^((n−1)/2ᵏ) − 1, n)$ for each $2ᵏ$ that divides $n − 1$. A gcd strictly between 1 and $n$ reveals a square root of 1 other than $±1$.
    “Composite” is certain. “Prime” depends on GRH.

topic-bpsw = Baillie–PSW
topic-bpsw-text =
    Two unlike tests in a row: Miller–Rabin to base 2, which works with $n − 1$, and the strong Lucas test, which works with $n + 1$.
    The Lucas test uses sequences like Fibonacci’s: each term is $P$ times the last, minus $Q$ times the one before. $U$ starts 0, 1 and $V$ starts 2, $P$.
    Each test has composites that fool it, but none is known to fool both. Below $2⁶⁴$ a search has ruled one out.

topic-aks = AKS
topic-aks-text =
    For $n > 1$ and $a$ coprime to $n$, $(x + a)ⁿ ≡ xⁿ + a (mod n)$ exactly when $n$ is prime: only then does $n$ divide every inner binomial coefficient.
    That polynomial is far too long, so AKS reduces it modulo $xʳ − 1$ for a small $r$, modulo which the order of $n$ exceeds $log₂² n$. Agrawal, Kayal and Saxena showed in 2002 that the values of $a$ up to $√φ(r) · log₂ n$ then suffice, provided that $n$ is no perfect power and has no prime factor up to $r$.
    It is a proof, in polynomial time, with no hypothesis. In practice it is the slowest of the modern tests.

topic-carmichael = Carmichael numbers
topic-carmichael-text =
    A Carmichael number is a composite $n$ with $aⁿ⁻¹ ≡ 1$ for every $a$ coprime to $n$. Fermat’s test catches one only by meeting a factor.
    Korselt’s criterion: a composite $n$ is one exactly when it is square-free, and $p − 1$ divides $n − 1$ for each prime $p$ dividing $n$. The least is $561 = 3 · 11 · 17$, where 2, 10 and 16 divide 560.
    There are infinitely many. Solovay–Strassen and Miller–Rabin catch them all the same.

topic-jacobi = The Jacobi symbol
topic-jacobi-text =
    For an odd prime $p$, $(a/p)$ is 1 if $a$ is a non-zero square modulo $p$, $−1$ if it is no square, and 0 if $p$ divides $a$. For an odd $n > 0$, $(a/n)$ is the product of these over n’s prime factors, with their repeats.
    Four rules give it without factoring:
    • reduce $a$ modulo $n$;
    • $(ab/n) = (a/n) · (b/n)$;
    • $(2/n)$ is $−1$ when $n ≡ 3$ or $5 (mod 8)$, and otherwise 1;
    • for odd $a > 0$, $(a/n) = (n/a)$, with a minus if both are $≡ 3 (mod 4)$.
    $−1$ means that $a$ is no square. For a composite $n$, 1 does not mean that it is one.

topic-witness = Witnesses and liars
topic-witness-text =
    Each test checks, for a base $a$ in $1…n−1$, a law that every prime obeys. A base that breaks it is a witness: one is enough to prove $n$ composite, and it need not divide $n$.
    A base that obeys the law for a composite $n$ is a liar, and $n$ is a pseudoprime to that base.
    For an odd $n$, a liar for Miller–Rabin also fools Solovay–Strassen, and a liar for Solovay–Strassen also fools Fermat.

topic-error = Error bounds
topic-error-text =
    “Composite” is never wrong. “Probably prime” can be.
    With $k$ independent random bases, a given odd composite passes Miller–Rabin with probability at most $4⁻ᵏ$, and Solovay–Strassen at most $2⁻ᵏ$. Fermat has no such bound, and neither have bases that you choose.
    This is the chance that a composite passes. It is not the chance that a number which passed is composite: that depends on how the number was picked.

topic-grh = GRH
topic-grh-text =
    The generalised Riemann hypothesis says that the non-trivial zeros of every Dirichlet L-function have real part $½$. It is widely believed, and unproved.
    It implies that small numbers generate all the units modulo $n$. Bach made that exact: every proper subgroup of the units misses a positive integer below $2 ln² n$.
    So, if GRH is true, an odd composite has a small witness, and Miller’s test is a proof.
