pocklington-prime-title = A proven prime of { $bits } bits: { $value }
pocklington-prime-rule = Start from { $first }, which trial division proves prime. From a prime $q$, try $n = r · q + 1$ below $(q + 1)²$. By Pocklington’s theorem $n$ is prime if $2ⁿ⁻¹ ≡ 1$ and $gcd(2ʳ − 1, n) = 1$.
pocklington-prime-step = { $bits } bits, at try { $count }

topic-pocklington-prime = Building a proven prime
topic-pocklington-prime-text =
    It is hard to prove a random large number prime, since $n − 1$ is hard to factor. It is easy to build one whose $n − 1$ has a known prime factor $q > √n − 1$. Pocklington’s theorem then needs two powers and a gcd.
    Each step doubles the length, so a few steps lead from a prime of three digits to one for a key. The chain is the proof. The primes are not uniform among all of their size.
topic-pocklington-prime-steps =
    Take a prime $q$ of just over half the size: a small one by trial division, and any other by this method.
    Take a random $r$ for which $n = r · q + 1$ has the size that is wanted.
    Until $2ⁿ⁻¹ ≡ 1 (mod n)$ and $gcd(2ʳ − 1, n) = 1$:
      Go on to the next $r$ that gives an odd $n$.
    Return $n$.
topic-pocklington-prime-cost = About $ln(n)/2$ candidates for the last step, with one power for each that has no small divisor: $O(log⁴ n)$ bit operations on average. The earlier steps add little.
