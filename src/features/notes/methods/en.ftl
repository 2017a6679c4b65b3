## auto

topic-auto-statement =
    The test takes the quickest sound route for the size of $n$. A composite has a prime factor up to $√n$, so division by the primes below 1000 settles every number up to a million.
    For each of the first few sets of prime bases 2, 3, 5, …, the least composite that passes Miller–Rabin to all of them is known. Below it, passing is a proof; the primes up to 41 reach beyond $3.3·10²⁴$.
    Larger numbers face Baillie–PSW and three random rounds of Miller–Rabin. No composite is known to pass them, but the verdict is only “probably prime”.
topic-auto-steps =
    Take an odd $n ≥ 5$.
    If a prime $p ≤ min(1000, √n)$ divides $n$, return “composite”.
    If $n < 1001²$, return “prime”.
    If $n < 3317044064679887385961981$:
      Take as many of the primes 2, 3, 5, …, 41 as are known to suffice for this $n$.
      If one of them is a Miller–Rabin witness, return “composite”.
      Return “prime”.
    If $n$ fails Baillie–PSW, or any of three Miller–Rabin rounds with random bases, return “composite”.
    Return “probably prime”.
topic-auto-cost = At most 168 divisions, and at most 13 modular powers or their equal: $O(log n)$ multiplications modulo $n$, or $O(log³ n)$ bit operations with schoolbook multiplication.

## trial

topic-trial-statement = If $n = a · b$ with $1 < a ≤ b$, then $a ≤ √n$. So an integer $n > 1$ is prime exactly when no prime $p ≤ √n$ divides it. Both verdicts are proofs, and “composite” comes with the least prime factor.
topic-trial-steps =
    Take an integer $n ≥ 2$.
    For each prime $p$ from 2 to $⌊√n⌋$, in ascending order:
      If $n mod p = 0$, return “composite”, with the factor $p$.
    Return “prime”.
topic-trial-cost = A prime takes $π(√n)$ divisions, which is about $2√n/(ln n)$. That is exponential in the length of $n$: two more digits mean nearly ten times the work.

## fermat

topic-fermat-statement =
    Fermat’s little theorem: if $n$ is prime and does not divide $a$, then $aⁿ⁻¹ ≡ 1 (mod n)$. So a base $a$ in $1…n−1$ with $aⁿ⁻¹ ≢ 1 (mod n)$ is a witness: it proves $n$ composite.
    The converse is false. A Carmichael number, such as $561 = 3 · 11 · 17$, is a composite that passes for every base coprime to it, so the test has no error bound that holds for all $n$. Any other composite passes for at most half of the bases.
topic-fermat-steps =
    Take an odd $n ≥ 5$ and a number of rounds $k ≥ 1$.
    Repeat $k$ times:
      Choose a base $a$ at random from $2…n−2$, or take the next given base.
      Compute $r = aⁿ⁻¹ mod n$.
      If $r ≠ 1$, return “composite”.
    Return “probably prime”.
topic-fermat-cost = A round is one modular power: at most $2 log₂ n$ multiplications modulo $n$. With schoolbook multiplication, $k$ rounds take $O(k log³ n)$ bit operations.

## ss

topic-ss-statement =
    Euler’s criterion: if $n$ is an odd prime that does not divide $a$, then $a^((n−1)/2) ≡ (a/n) (mod n)$, where the Jacobi symbol $(a/n)$ is 1 or $−1$. So a base $a$ in $1…n−1$ whose symbol is 0, or is not congruent to that power, is a witness: it proves $n$ composite.
    For an odd composite $n$, the bases that pass form a proper subgroup of the units modulo $n$, so at most half of the bases pass. A composite therefore passes $k$ rounds with independent random bases with probability at most $2⁻ᵏ$.
topic-ss-steps =
    Take an odd $n ≥ 5$ and a number of rounds $k ≥ 1$.
    Repeat $k$ times:
      Choose a base $a$ at random from $2…n−2$, or take the next given base.
      Compute $r = a^((n−1)/2) mod n$.
      Compute the Jacobi symbol $j = (a/n)$ by quadratic reciprocity.
      If $j = 0$ or $r ≢ j (mod n)$, return “composite”.
    Return “probably prime”.
topic-ss-cost = A round is one modular power, of at most $2 log₂ n$ multiplications modulo $n$, and one Jacobi symbol, of $O(log² n)$ bit operations. With schoolbook multiplication, $k$ rounds take $O(k log³ n)$ bit operations.

## mr

topic-mr-statement =
    Let $n$ be odd, and write $n − 1 = 2ˢ · d$ with $d$ odd. If $n$ is prime and does not divide $a$, then either $aᵈ ≡ 1 (mod n)$, or $a^(2ʲ·d) ≡ −1 (mod n)$ for some $j$ with $0 ≤ j < s$. This is because $aⁿ⁻¹ ≡ 1$, and modulo a prime the only square roots of 1 are $±1$. A base $a$ in $1…n−1$ for which neither holds is a witness: it proves $n$ composite.
    By the theorem of Rabin and Monier, at most a quarter of the bases pass for an odd composite, even a Carmichael number. A composite therefore passes $k$ rounds with independent random bases with probability at most $4⁻ᵏ$.
topic-mr-steps =
    Take an odd $n ≥ 5$ and a number of rounds $k ≥ 1$.
    Write $n − 1 = 2ˢ · d$ with $d$ odd.
    Repeat $k$ times:
      Choose a base $a$ at random from $2…n−2$, or take the next given base.
      Compute $x = aᵈ mod n$.
      If $x = 1$ or $x = n − 1$, go on to the next round.
      Repeat $s − 1$ times:
        Replace $x$ by $x² mod n$.
        If $x = n − 1$, go on to the next round.
        If $x = 1$, return “composite”.
      Return “composite”.
    Return “probably prime”.
topic-mr-cost = A round is one modular power and at most $s − 1$ squarings: at most $2 log₂ n$ multiplications modulo $n$ in all. With schoolbook multiplication, $k$ rounds take $O(k log³ n)$ bit operations.

## miller

topic-miller-statement =
    Let $n$ be odd, and write $n − 1 = 2ˢ · d$ with $d$ odd. If $n$ is prime and does not divide $a$, then $aⁿ⁻¹ ≡ 1 (mod n)$, and $gcd(a^((n−1)/2ᵏ) − 1, n)$ is 1 or $n$ for each $k$ from 1 to $s$.
    For a composite $n$, the bases that pass lie in a proper subgroup of the units. If the generalised Riemann hypothesis (GRH) holds, some prime $a ≤ 2 ln² n$ lies outside it (Bach’s bound). So “composite” is certain, and “prime” depends on GRH.
topic-miller-steps =
    Take an odd $n ≥ 5$.
    If $n = mᵇ$ for some integers $m$ and $b ≥ 2$, return “composite”.
    Write $n − 1 = 2ˢ · d$ with $d$ odd.
    For each prime $a ≤ min(n − 2, ⌊2 ln² n⌋)$:
      If $a$ divides $n$, return “composite”.
      If $aⁿ⁻¹ ≢ 1 (mod n)$, return “composite”.
      For each $k$ from 1 to $s$:
        If $1 < gcd(a^((n−1)/2ᵏ) − 1, n) < n$, return “composite”.
    Return “prime, assuming GRH”.
topic-miller-cost = There are $O(log² n)$ bases. The powers of one base come from a single chain of squarings, so it takes $O(log³ n)$ bit operations with schoolbook multiplication, and the whole test $O(log⁵ n)$.

## bpsw

topic-bpsw-statement =
    The test is Miller–Rabin to base 2, followed by the strong Lucas test. The Lucas sequences start from $U₀ = 0$, $U₁ = 1$ and $V₀ = 2$, $V₁ = P$, and each later term is $P$ times the last minus $Q$ times the one before. Let $D = P² − 4Q$.
    If $n$ is an odd prime that does not divide $Q$, $(D/n) = −1$, and $n + 1 = 2ˢ · d$ with $d$ odd, then $U(d) ≡ 0 (mod n)$, or $V(2ʲ · d) ≡ 0 (mod n)$ for some $j$ with $0 ≤ j < s$. Here $U(d)$ is the term with the index $d$.
    No composite is known to pass both tests, and below $2⁶⁴$ a search has shown that none does.
topic-bpsw-steps =
    Take an odd $n ≥ 5$.
    If 2 is a Miller–Rabin witness for $n$, return “composite”.
    If $n$ is a perfect square, return “composite”.
    Try $D = 5, −7, 9, −11, …$ until $(D/n) = −1$:
      If $1 < gcd(D, n) < n$, return “composite”.
    Set $P = 1$ and $Q = (1 − D)/4$, and write $n + 1 = 2ˢ · d$ with $d$ odd.
    Compute $U(d)$, and $V(2ʲ · d)$ for each $j$ from 0 to $s − 1$, modulo $n$.
    If none of them is 0, return “composite”.
    Return “prime” if $n < 2⁶⁴$, and “probably prime” otherwise.
topic-bpsw-cost = Once $D$ is found, which takes about two tries on average, both tests take $O(log n)$ multiplications modulo $n$, as a few rounds of Miller–Rabin do. With schoolbook multiplication that is $O(log³ n)$ bit operations.

## aks

topic-aks-statement =
    For $n > 1$ and $a$ coprime to $n$, the polynomials $(x + a)ⁿ$ and $xⁿ + a$ are congruent modulo $n$ exactly when $n$ is prime. They are too long to compare, so the test reduces them modulo $xʳ − 1$.
    The theorem of Agrawal, Kayal and Saxena (2002): let the order of $n$ modulo $r$ exceed $log₂² n$, and let $n > r$ have no prime factor up to $r$. If $(x + a)ⁿ ≡ xⁿ + a (mod xʳ − 1, n)$ for every $a$ from 1 to $⌊√φ(r) · log₂ n⌋$, then $n$ is a power of a prime. Both verdicts are proofs, and need no hypothesis.
topic-aks-steps =
    If the given $n ≥ 2$ is $mᵇ$ for some integers $m$ and $b ≥ 2$, return “composite”.
    Find the least $r$ coprime to $n$ modulo which the order of $n$ exceeds $log₂² n$.
    If $1 < gcd(a, n) < n$ for some $a ≤ r$, return “composite”.
    If $n ≤ r$, return “prime”.
    For each $a$ from 1 to $⌊√φ(r) · log₂ n⌋$:
      If $(x + a)ⁿ ≢ xⁿ + a (mod xʳ − 1, n)$, return “composite”.
    Return “prime”.
topic-aks-cost = There are at most $√r · log₂ n$ checks, each of $O(log n)$ multiplications of polynomials with $r$ coefficients. It is proven that $r = O(log⁵ n)$, which with fast multiplication gives $O((log n)^10.5)$ bit operations, up to powers of $log log n$. In practice $r$ is close to $log₂² n$, and the exponent is 6.

## aks-fast

topic-aks-fast-statement =
    Bernstein’s theorem (2003), for a prime $r ≥ 3$ and the constants $a$ from 2 to $s + 1$. Let $n$ be a primitive root modulo $r$ with no prime factor up to $s(s + 2)$. Let some integers $d, i, j ≥ 0$ satisfy Bernstein’s inequality, in which $C$ is the binomial coefficient:
    $C(2s, i) · C(d, i) · C(2s − i, j) · C(r − 2 − d, j) ≥ n^⌈√((r − 1)/3)⌉$.
    If $aⁿ⁻¹ ≡ 1 (mod n)$ and $(x + a)ⁿ ≡ xⁿ + a (mod xʳ − 1, n)$ for each such $a$, then $n$ is a power of a prime. Both verdicts are proofs, and need no hypothesis.
topic-aks-fast-steps =
    If the given $n ≥ 2$ is $mᵇ$ for some integers $m$ and $b ≥ 2$, return “composite”.
    Choose a prime $r$ of which $n$ is a primitive root, and an $s$ large enough for Bernstein’s inequality.
    Divide $n$ by the primes up to $min(s(s + 2), ⌊√n⌋)$:
      If one divides it, return “composite”.
      If none does and $⌊√n⌋ ≤ s(s + 2)$, return “prime”.
    If $aⁿ⁻¹ ≢ 1 (mod n)$ for some $a$ from 2 to $s + 1$, return “composite”.
    Confirm Bernstein’s inequality in exact integers.
    For each $a$ from 2 to $s + 1$:
      If $(x + a)ⁿ ≢ xⁿ + a (mod xʳ − 1, n)$, return “composite”.
    Return “prime”.
topic-aks-fast-cost = There are $s$ checks, each of $O(log n)$ multiplications of polynomials with $r$ coefficients. In practice $r$ and $s$ both grow as $log² n$, so with fast multiplication the test takes about $log⁶ n$ bit operations, as AKS does, but with a far smaller constant: $r$ is about a hundredth of that of AKS.

## gcd

topic-gcd-statement =
    If $a = q · b + r$, then $a$ and $b$ have the same common divisors as $b$ and $r$, so $gcd(a, b) = gcd(b, r)$. The remainders fall to 0, and $gcd(a, 0) = a$ for $a ≥ 0$.
    The binary form needs no division. It takes out the common factors of 2, halves whichever number is even, and subtracts the smaller odd number from the larger.
topic-gcd-steps =
    Take integers $a$ and $b$, and drop their signs.
    While $b ≠ 0$:
      Compute $r = a mod b$.
      Replace $a$ by $b$, and $b$ by $r$.
    Return $a$.
topic-gcd-cost = For $a > b > 0$ there are at most five divisions for each decimal digit of $b$ (Lamé’s theorem); consecutive Fibonacci numbers are the worst case. In all it takes $O(log² a)$ bit operations, and so does the binary form.

## inverse

topic-inverse-steps =
    Take an integer $a$ and a modulus $n ≥ 1$.
    Set $r₀ = n$, $x₀ = 0$ and $r₁ = a mod n$, $x₁ = 1$. Start with $i = 1$.
    While $rᵢ ≠ 0$:
      Compute $q = ⌊rᵢ₋₁/rᵢ⌋$.
      Set $rᵢ₊₁ = rᵢ₋₁ − q · rᵢ$ and $xᵢ₊₁ = xᵢ₋₁ − q · xᵢ$, so that $a · xᵢ₊₁ ≡ rᵢ₊₁ (mod n)$.
      Increase $i$ by 1.
    If $rᵢ₋₁ ≠ 1$, return “no inverse”.
    Return $xᵢ₋₁ mod n$.
topic-inverse-cost = As in Euclid’s algorithm, there are $O(log n)$ divisions, and $O(log² n)$ bit operations in all.

## jacobi

topic-jacobi-statement =
    For an odd prime $p$, the Legendre symbol $(a/p)$ is 1 if $a$ is a non-zero square modulo $p$, $−1$ if it is no square, and 0 if $p$ divides $a$. For an odd $n > 0$, the Jacobi symbol $(a/n)$ is the product of these over the prime factors of $n$, with their repeats. It is 0 exactly when $gcd(a, n) > 1$.
    It depends only on $a mod n$, and $(ab/n) = (a/n) · (b/n)$. The symbol $(2/n)$ is $−1$ when $n mod 8$ is 3 or 5, and otherwise 1. By quadratic reciprocity, an odd $a > 0$ has $(a/n) = −(n/a)$ if $a ≡ n ≡ 3 (mod 4)$, and otherwise $(a/n) = (n/a)$. These rules give the symbol without factoring $n$.
topic-jacobi-steps =
    Take an integer $a$ and an odd $n ≥ 1$.
    Set $t = 1$, and replace $a$ by $a mod n$.
    While $a ≠ 0$:
      While $a$ is even:
        Halve $a$.
        If $n mod 8$ is 3 or 5, change the sign of $t$.
      If $a ≡ n ≡ 3 (mod 4)$, change the sign of $t$.
      Swap $a$ and $n$, then replace $a$ by $a mod n$.
    Return $t$ if $n = 1$, and 0 otherwise.
topic-jacobi-cost = As in Euclid’s algorithm, there are $O(log n)$ divisions, and $O(log² n)$ bit operations in all.

## legendre

topic-legendre-statement =
    For an odd prime $p$, the Legendre symbol $(a/p)$ is 1 if $a$ is a non-zero square modulo $p$, $−1$ if it is no square, and 0 if $p$ divides $a$.
    Euler’s criterion: $(a/p) ≡ a^((p−1)/2) (mod p)$. It needs a prime modulus, and does not give the Jacobi symbol of a composite one.
topic-legendre-steps =
    Take an integer $a$ and an odd prime $p$.
    Compute $r = a^((p−1)/2) mod p$, which is 0, 1 or $p − 1$.
    Return $−1$ if $r = p − 1$, and $r$ otherwise.
topic-legendre-cost = One modular power: at most $2 log₂ p$ multiplications modulo $p$, or $O(log³ p)$ bit operations with schoolbook multiplication.

## order

topic-order-steps =
    Take a modulus $n ≥ 1$ and an integer $a$ coprime to it.
    Compute $k = φ(n)$, and factor it.
    For each prime $q$ that divides $φ(n)$:
      While $q$ divides $k$ and $a^(k/q) ≡ 1 (mod n)$, replace $k$ by $k/q$.
    Return $k$.
topic-order-cost = Once $n$ and $φ(n)$ are factored, there are at most $log₂ n$ modular powers: $O(log⁴ n)$ bit operations with schoolbook multiplication. The factoring is the hard part, and no classical method is known that does it in polynomial time.

## phi

topic-phi-steps =
    Take an integer $n ≥ 1$, and factor it into prime powers.
    Set $f = 1$.
    For each prime power $pᵏ$ of that factorisation:
      Multiply $f$ by $pᵏ⁻¹ · (p − 1)$.
    Return $f$.
topic-phi-cost = Once $n$ is factored, there are $O(log n)$ multiplications. The factoring is the hard part: trial division takes up to $√n$ divisions, and no classical method is known that does it in polynomial time.

## powmod

topic-powmod-steps =
    Take an integer $a$, an exponent $e ≥ 0$ and a modulus $n ≥ 1$.
    Set $r = 1 mod n$, and replace $a$ by $a mod n$.
    For each bit of $e$, from the highest to the lowest:
      Replace $r$ by $r² mod n$.
      If the bit is 1, replace $r$ by $(r · a) mod n$.
    Return $r$.
topic-powmod-cost = Each bit of $e$ after the first takes one squaring, and one more multiplication if it is 1: at most $2 log₂ e$ multiplications modulo $n$. With schoolbook multiplication that is $O(log e · log² n)$ bit operations.

## carmichael

topic-carmichael-steps =
    Take an integer $n ≥ 2$, and factor it.
    If $n$ is prime, return “no”.
    For each prime $p$ that divides $n$:
      If $p²$ divides $n$, return “no”.
      If $p − 1$ does not divide $n − 1$, return “no”.
    Return “yes”.
topic-carmichael-cost = Once $n$ is factored, there are two divisions for each of its at most $log₂ n$ primes.

## Commands that put several algorithms together

topic-factor-steps =
    Take an integer $n ≥ 2$, and divide out its small primes by trial division.
    While a part $m > 1$ is left:
      If $m$ passes Baillie–PSW, record it as a prime factor.
      Otherwise, if $m$ is a perfect power, replace it by that many copies of its root.
      Otherwise find a proper divisor $d$ by Pollard’s rho, Pollard’s $p − 1$ or elliptic curves, and replace $m$ by $d$ and $m/d$.
    Check that the factors multiply to $n$, and return them.
topic-factor-cost = The time depends on the second largest prime factor $p$. Heuristically, rho takes about $√p$ multiplications modulo $n$, and elliptic curves about $e^√(2 ln p · ln ln p)$. No classical method is known that takes polynomial time.

topic-prove-steps =
    If the given $n$ is a Mersenne, Fermat or Proth number, return the verdict of the test of Lucas–Lehmer, Pépin or Proth.
    If a quick test finds $n$ composite, return “composite”, with its witness.
    Set $N = n$. While $N ≥ 2⁶⁴$:
      Find a large probable prime $Q < N$ that divides $N − 1$, $N + 1$ or the order of an elliptic curve modulo $N$.
      Find the base, sequence or point which shows that $N$ is prime if $Q$ is, and record it.
      Replace $N$ by $Q$.
    Prove the last $N$ prime by Miller–Rabin to fixed bases.
    Verify every recorded step, and return “prime”.
topic-prove-cost = With schoolbook multiplication, a number of a special form takes $O(log³ n)$ bit operations. Otherwise the chain has $O(log n)$ steps, each verified in $O(log³ n)$. Finding it takes polynomial time heuristically, though no such bound is proven.

topic-genprime-steps =
    Start from the given number, or from a random one of the given length.
    For each odd candidate $p$ in turn:
      If a small prime other than $p$ divides it, go on to the next.
      If 2 is a Miller–Rabin witness for $p$, go on to the next.
      If $p$ passes the strong Lucas test, return it.
topic-genprime-cost = By the prime number theorem there are about $(ln p)/2$ odd candidates on average. Each takes at most $O(log³ p)$ bit operations with schoolbook multiplication, so the search takes $O(log⁴ p)$ on average. A safe prime needs of the order of $ln² p$ candidates, by a conjecture of Hardy and Littlewood.
