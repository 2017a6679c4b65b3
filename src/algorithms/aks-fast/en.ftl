method-aks-fast = AKS, Bernstein’s variant

aks-fast-parameters = 2. Take $r = { $r }$, of which { $n } is a primitive root, and $s = { $checks }$.
aks-fast-order = That is, the order of { $n } modulo { $r } is { $order }, the greatest possible. Many pairs $r$, $s$ would do; this one is quick to check.
aks-fast-divisor = 3. Trial division finds a factor of { $n }: { $divisor }.
aks-fast-small = 3. No prime up to $⌊√{ $n }⌋ = { $bound }$ divides it. For a number this small, that is already a proof.
aks-fast-no-divisor = 3. No prime up to $s(s + 2) = { $bound }$ divides { $n }.
aks-fast-no-divisor-detailed = 3. No prime up to $s(s + 2) = { $bound }$ divides { $n }. So for $a$ and $b$ from 2 to $s + 1$, it is coprime to $ab − 1$, and to $a − b$ when they differ.
aks-fast-no-divisor-so-far = 3. No prime up to { $bound } divides $n$. The search stopped there, short of $s(s + 2)$.
aks-fast-fermat = 4. $aⁿ⁻¹ ≡ 1$ for each $a$ from 2 to $s + 1 = { $last }$.
aks-fast-fermat-so-far = 4. $aⁿ⁻¹ ≡ 1$ for each $a$ up to { $last }. The search stopped there, short of $s + 1$.
aks-fast-fermat-fails = 4. A prime above $s + 1$ has $aⁿ⁻¹ ≡ 1$ for each $a$ from 2 to $s + 1$. That fails for $a = { $a }$:
aks-fast-inequality = 5. $r$ and $s$ are large enough: Bernstein’s inequality holds.
aks-fast-inequality-values = With $d = { $d }$, $i = { $i }$ and $j = { $j }$, it reads
aks-fast-inequality-sizes = Both sides were computed exactly. Their lengths in bits are { $left } and { $right }.
aks-fast-checks = 6. For each $a$ from 2 to { $last }, a prime must satisfy
aks-fast-prime = It holds for every $a$. By Bernstein’s theorem { $n } is a power of a prime, so by step 1 it is prime.

topic-aks-fast = Fast AKS
topic-aks-fast-text =
    Like AKS, it checks $(x + a)ⁿ ≡ xⁿ + a$ modulo $xʳ − 1$ and $n$, for an $n$ that is no perfect power, has no small factor and is a primitive root modulo $r$. Products of the binomials $x + a$ then satisfy it too, and unless $n$ is a power of a prime, only so many polynomials can.
    Bernstein counted those products more carefully in 2003, and counted their quotients as well. So a far smaller $r$ and far fewer values of $a$ suffice: for $2¹²⁷ − 1$, an $r$ of about 100 and about 1,600 values, where AKS needs 16,000 for each.
    It is still a proof with no hypothesis, and still far slower than Miller–Rabin.

demo-says-aks-fast-parameters = Take $r = { $r }$, of which $n$ is a primitive root, and $s = { $checks }$.
demo-says-aks-fast-inequality = $r$ and $s$ satisfy Bernstein’s inequality.

demo-asks-aks-fast-order = So what is the order of { $n } modulo { $r }?
demo-result-aks-fast-order = The order of $n$ modulo $r$ is { $answer }.
demo-asks-aks-fast-fermat = Is $aⁿ⁻¹ ≡ 1 (mod n)$ for each $a$ from 2 to { $last }?
demo-result-aks-fast-fermat = { $answer ->
    [yes] $aⁿ⁻¹ ≡ 1$ for each $a$ up to { $last }.
   *[no] $aⁿ⁻¹ ≢ 1$ for some $a$ up to { $last }.
}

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
