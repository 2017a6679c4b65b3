lucas-rule = Lucas’s test needs a base with $aⁿ⁻¹ ≡ 1$, but $a^((n−1)/q) ≢ 1$ for each prime factor $q$ of $n − 1$.
lucas-prime = All the conditions hold, so the powers of { $a } run through $n − 1$ residues. Only a prime has so many that are coprime to it.

demo-says-rule-lucas = A base proves $n$ prime if $aⁿ⁻¹ ≡ 1$, but $a^((n−1)/q) ≢ 1$ for each prime factor $q$ of $n − 1$.

topic-lucas = Lucas’s test
topic-lucas-text =
    Let $aⁿ⁻¹ ≡ 1 (mod n)$, and $a^((n−1)/q) ≢ 1 (mod n)$ for each prime factor $q$ of $n − 1$. Then $n$ is prime.
    The conditions say that the order of $a$ is exactly $n − 1$. An order divides $φ(n)$, and $φ(n) = n − 1$ only for a prime. Every prime has such a base, a primitive root. The hard part is to factor $n − 1$.
topic-lucas-steps =
    Find the prime factors of $n − 1$.
    For $a = 2, 3, …$:
      If $aⁿ⁻¹ ≢ 1 (mod n)$, return “composite”.
      If $a^((n−1)/q) ≢ 1 (mod n)$ for every prime factor $q$, return “prime”.
topic-lucas-cost = The factoring of $n − 1$, and then one power for each of its primes and one more: $O(log⁴ n)$ bit operations for a base at the most.
