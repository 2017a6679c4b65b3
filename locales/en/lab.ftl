lab-reduced = First reduce: ${ $a } ≡ { $reduced } (mod { $n })$.
lab-modulo-one = Modulo 1 all integers are congruent, so every product and every power is $≡ 1$.
lab-steps-omitted = The working is too big to keep whole. Steps left out of its middle: { $count }.
lab-probable-factors = Factors above $2⁶⁴$ are taken as prime because they pass Baillie–PSW, which is not a proof.

command-gcd = The greatest common divisor, by Euclid’s or the binary method
command-gcd-usage = `/gcd <a> <b> [euclid|binary] [limit=30]`
command-gcd-details = $a$ and $b$ are any integers. `euclid`, the default, divides with remainder. `binary` (Stein’s method) only halves and subtracts. The result is never negative, and $gcd(0, 0)$ is 0.
option-gcd-numbers = Two integers, then perhaps the method: 1071 462 binary
button-gcd-euclid = Euclid’s method
button-gcd-binary = Binary method
gcd-title = $gcd({ $a }, { $b }) = { $value }$
gcd-signs = A sign changes no divisor, so drop it.
gcd-one-zero = Every integer divides 0, so $gcd(a, 0) = |a|$.
gcd-both-zero = Every integer divides 0, so no divisor is the greatest. By convention the gcd is 0.
gcd-coprime = The numbers are coprime.
gcd-second-method = Name one method, `euclid` or `binary`. For example: `/gcd 1071 462 binary`.
euclid-rule = Euclid’s method: divide, then divide the divisor by the remainder, until nothing remains.
euclid-end = The gcd is the last divisor, { $value }. That took { $count } { $count ->
    [one] division
   *[other] divisions
}.
binary-gcd-rule = The binary method: set aside the 2s that $a$ and $b$ share. Then halve an even number, or take the smaller from the larger, until they are equal.
binary-gcd-column-step = step
binary-gcd-end = Both are { $odd }, so that is the gcd.
binary-gcd-end-twos = Both are { $odd }. With the 2s that were set aside, the gcd is ${ $twos } · { $odd } = { $value }$.

command-inverse = The inverse modulo $n$, by the extended Euclidean algorithm
command-inverse-usage = `/inverse <a> <n> [limit=30]`
command-inverse-details = Finds the $x$ in $0…n−1$ with $a · x ≡ 1 (mod n)$, and checks Bézout’s identity. $a$ is any integer and $n$ is positive. The inverse exists only when $gcd(a, n) = 1$.
option-inverse-numbers = The number and the modulus: 7 26
inverse-title = ${ $power } ≡ { $value }  (mod { $n })$
inverse-none = { $a } has no inverse modulo { $n }: their gcd is { $gcd }, and an inverse needs it to be 1.
inverse-from-positive = So the inverse is $x = { $inverse }$.
inverse-from-negative = So the inverse is $x = { $x }$, and ${ $x } + { $n } = { $inverse }$.
inverse-check = Check: ${ $a } · { $inverse } = { $product } = { $quotient } · { $n } + 1$.
bezout-rule = Extended Euclid: in every row, $r = { $a } · x + { $n } · y$. Divide the last two $r$ to get the quotient $q$. The new row is the upper row minus $q$ times the lower.
bezout-identity = Bézout’s identity: { $identity }.

command-phi = Euler’s function $φ(n)$, from the factorisation of $n$
command-phi-usage = `/phi <n> [limit=30]`
command-phi-details = Counts the numbers from 1 to $n$ that are coprime to a positive $n$. It has to factor $n$, so an $n$ with two large prime factors may not finish. `limit=` is the time allowed, in seconds.
option-phi-n = A positive integer: 561
phi-title = $φ({ $n }) = { $value }$
phi-needs-positive = $φ(n)$ counts numbers from 1 to $n$, so $n$ must be 1 or more, but it is { $n }. For example: `/phi 561`.
phi-of-one = The only number from 1 to 1 is 1, and $gcd(1, 1) = 1$.
phi-meaning = That is how many numbers from 1 to { $n } are coprime to it.
phi-of-prime = { $n } is prime, so every smaller positive number counts: $φ(p) = p − 1$.
phi-rule = For a prime $p$ and $k ≥ 1$, $φ(pᵏ) = pᵏ⁻¹ · (p − 1)$. The values for different primes multiply.
phi-rule-power = For a prime $p$ and $k ≥ 1$, $φ(pᵏ) = pᵏ⁻¹ · (p − 1)$.
phi-coprimes = The numbers: { $numbers }.

command-order = The multiplicative order of $a$ modulo $n$
command-order-usage = `/order <a> <n> [limit=30]`
command-order-details = Finds the least $k ≥ 1$ with $aᵏ ≡ 1 (mod n)$ among the divisors of $φ(n)$, and shows each candidate. $a$ must be coprime to a positive $n$. It has to factor $n$ and $φ(n)$, so a large $n$ may not finish. `limit=` is the time allowed, in seconds.
option-order-numbers = The number and the modulus: 2 561
order-title = The order of { $a } modulo { $n } is { $value }
order-none = { $a } has no order modulo { $n }: their gcd is { $gcd }, so no positive power of { $a } is $≡ 1$.
order-meaning = That is the least $k ≥ 1$ with ${ $power } ≡ 1 (mod { $n })$.
order-rule = The order divides $φ(n)$, so start from $k = { $phi }$. Try $k/p$ for each prime $p$ in it. If the power is 1 (✓), $k/p$ becomes the new $k$.
order-end = No more primes can be taken out, so $k = { $value }$.
order-primitive-root = No prime can be taken out, so the order is $φ(n)$: { $a } is a primitive root modulo { $n }.
order-cycle = The powers of { $a }: { $powers }.
