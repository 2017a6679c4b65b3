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
