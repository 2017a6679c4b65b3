command-order = The multiplicative order of $a$ modulo $n$
command-order-usage = `/order <a> <n> [limit=30]`
command-order-details = Finds the least $k ≥ 1$ with $aᵏ ≡ 1 (mod n)$: first modulo each prime power of $n$, showing each candidate, and then the least common multiple. $a$ must be coprime to a positive $n$. It has to factor $n$, and $p − 1$ for each of its primes, so a large $n$ may not finish. `limit=` is the time allowed, in seconds.
option-order-numbers = The number and the modulus: 2 561
order-title = The order of { $a } modulo { $n } is { $value }
order-none = { $a } has no order modulo { $n }: their gcd is { $gcd }, so no positive power of { $a } is $≡ 1$.
order-meaning = That is the least $k ≥ 1$ with ${ $power } ≡ 1 (mod { $n })$.
order-rule = The order divides $φ(n)$, so start from $k = { $phi }$. Try $k/p$ for each prime $p$ in it. If the power is 1 (✓), $k/p$ becomes the new $k$.
order-end = No more primes can be taken out, so $k = { $value }$.
order-primitive-root = No prime can be taken out, so the order is $φ(n)$: { $a } is a primitive root modulo { $n }.
order-rule-parts = Find the order modulo each prime power, and take the least common multiple. Each order divides $φ$ of its modulus: start there, and take primes out of the exponent while the power is still one.
order-part = Modulo { $modulus }: { $phi }.
order-part-reduced = Modulo { $modulus }: ${ $a } ≡ { $base }$, { $phi }.
order-part-one = ${ $a } ≡ 1 (mod { $modulus })$, so { $result }.
order-part-powers = ${ $powers } (mod { $modulus })$, so { $result }.
order-lift = $gcd({ $power } − 1, { $whole }) = { $held }$, and each further factor $p = { $prime }$ of the modulus multiplies the order by $p$. So ${ $name } = { $order }$.
order-lift-none = ${ $power } ≡ 1 (mod { $whole })$ too, so ${ $name } = { $low }$.
order-lifted = Modulo { $modulus }: $k = { $result }$
order-lcm = Modulo { $modulus }: $k = lcm({ $orders }) = { $result }$
order-cycle = The powers of { $a }: { $powers }.

cause-order-as-phi = giving $φ(n)$: the order divides it, but may be less

topic-order = The multiplicative order
topic-order-text =
    For $a$ coprime to $n$, the order of $a$ modulo $n$ is the least $k ≥ 1$ with $aᵏ ≡ 1 (mod n)$. The powers of $a$ repeat with that period, so $aᵐ ≡ 1$ exactly when $k$ divides $m$.
    By Euler’s theorem the order divides $φ(n)$. So start from $φ(n)$, and divide by each of its primes for as long as the power stays 1. If nothing can be taken out, $a$ is a primitive root.
    A power is 1 modulo a composite $n$ exactly when it is 1 modulo each prime power of $n$. So the order is the least common multiple of the orders modulo those.
topic-order-steps =
    Take a modulus $n ≥ 1$ and an integer $a$ coprime to it.
    For each prime power $m$ in $n$:
      Compute $k = φ(m)$, and factor it.
      For each prime $q$ in it, while $q$ divides $k$ and $a^(k/q) ≡ 1 (mod m)$, replace $k$ by $k/q$.
    Return the least common multiple of these $k$.
topic-order-cost = Once $n$ and $φ(n)$ are factored, there are at most $log₂ n$ modular powers: $O(log⁴ n)$ bit operations with schoolbook multiplication. The factoring is the hard part, and no classical method is known that does it in polynomial time.
