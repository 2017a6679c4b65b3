method-miller = Miller’s test

sure-grh = { $count ->
    [one] The base passes.
   *[other] All { $count } bases pass.
} If the generalised Riemann hypothesis (GRH) is true, a composite $n$ would fail for one of them (Bach’s bound).

miller-bases = The bases are the primes up to $⌊2 ln² n⌋ = { $bound }$.
miller-bases-capped = The bases are the primes up to $n − 2 = { $bound }$, which is less than $⌊2 ln² n⌋ = { $grhBound }$.
miller-columns = If $n$ is a prime that does not divide $a$, then $aⁿ⁻¹ ≡ 1$, and $gcd(a^((n−1)/2ᵏ) − 1, n)$ is 1 or $n$ for every $k$ from 1 to $s = { $s }$.
miller-gcd-column = gcd
miller-base-heading = The working for $a = { $a }$
miller-all-ones = Each further square is 1 as well, so each gcd is $n$.
miller-last-root = After { $power } each square is 1, and its gcd is $n$. That leaves $gcd({ $root } − 1, { $n }) = { $gcd }$.
miller-divides = Base { $a } divides { $n }.
miller-fermat = ${ $power } ≢ 1$, against Fermat’s little theorem, so { $a } is a witness.
miller-gcd = For $a = { $a }$ and $k = { $k }$ the gcd is { $factor }, a proper factor of { $n }.

topic-miller = Miller’s test
topic-miller-text =
    This is Miller–Rabin without chance. The bases that pass for an odd composite $n$ lie in a proper subgroup of the units. If the generalised Riemann hypothesis (GRH) holds, some prime up to $2 ln² n$ lies outside it.
    So the test tries all those primes $a$ that are below $n − 1$. It checks that $aⁿ⁻¹ ≡ 1$, then takes $gcd(a^((n−1)/2ᵏ) − 1, n)$ for each $2ᵏ$ that divides $n − 1$. A gcd strictly between 1 and $n$ reveals a square root of 1 other than $±1$.
    “Composite” is certain. “Prime” depends on GRH.

topic-grh = GRH
topic-grh-text =
    The generalised Riemann hypothesis says that the non-trivial zeros of every Dirichlet L-function have real part $½$. It is widely believed, and unproved.
    It implies that small numbers generate all the units modulo $n$. Bach made that exact: every proper subgroup of the units misses a positive integer below $2 ln² n$.
    So, if GRH is true, an odd composite has a small witness, and Miller’s test is a proof.

demo-says-miller-bases = The bases are the primes up to { $bound }. If $n$ is a prime that does not divide $a$, then $aⁿ⁻¹ ≡ 1$, and every $gcd(a^((n−1)/2ᵏ) − 1, n)$ is 1 or $n$.

demo-asks-miller-bound = What is Bach’s bound on the bases, $⌊2 ln² n⌋$?
demo-result-miller-bound = $⌊2 ln² n⌋ = { $answer }$
demo-asks-miller-gcd = For $k = { $k }$, what is $gcd({ $power } − 1, { $n })$?
demo-result-miller-gcd = $gcd({ $power } − 1, { $n }) = { $answer }$

mistake-miller-square-root = taking $√n$ for Miller’s bound
mistake-miller-log-two = using $log₂$ instead of $ln$ in Miller’s bound
mistake-miller-log-ten = using $log₁₀$ instead of $ln$ in Miller’s bound
mistake-miller-lost-two = losing the 2 in $2 ln² n$
mistake-miller-squared-two = computing $(2 ln n)²$ instead of $2 ln² n$

quiz-kind-miller-bound = Miller’s bound under GRH
q-miller-bound = Assuming GRH, how far does Miller’s deterministic test try bases for $n = { $n }$? Use Bach’s bound, rounded down. You may use $ln n ≈ { $ln }$, $log₂ n ≈ { $log2 }$ and $log₁₀ n ≈ { $log10 }$.
q-miller-bound-rule = If the generalised Riemann hypothesis (GRH) is true, every odd composite has a witness no greater than $2 ln² n$ (Bach’s bound).
q-miller-bound-step = The logarithm is the natural one, { $ln }. Square it first, then double.
q-miller-bound-working = $2 ln² { $n } ≈ 2 · { $ln }² ≈ { $product }$
q-miller-bound-why = The bound is $⌊2 ln² n⌋ = ⌊2 · { $ln }²⌋ = { $bound }$. Passing all the bases up to it proves $n$ prime, provided that GRH is true.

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

bug-bound-uncapped = For a small $n$ the bound $2 ln² n$ is above $n$, so $n$ becomes its own base. Look at the loop over the bases, and stop it at `min(n - 2, bound)`.
bug-largest-k = The gcd is taken only for the largest $k$. Look for the missing loop over every $k$ from 1 to $s$.
bug-few-bases = Too few bases are tried. Look at their bound: it is $2 ln² n$, with the square, and no fixed list is enough.
