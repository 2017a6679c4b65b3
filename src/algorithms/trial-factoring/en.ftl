trial-factoring-rule = Trial division: try each prime $p$ up to $⌊√{ $n }⌋ = { $bound }$.
trial-factoring-quotient = quotient
trial-factoring-remainder = remainder
trial-factoring-found = The first $p$ that leaves no remainder is the least divisor.
trial-factoring-none = None of them divides it.

topic-trial-factoring = Factoring by trial division
topic-trial-factoring-text =
    The least divisor of $n$ above 1 is a prime. If $n$ is composite, it is at most $√n$, since divisors come in pairs whose product is $n$. So divide by the primes in turn, up to $√n$.
    For all the factors, go on with the quotient, from the same prime.
topic-trial-factoring-steps =
    For each prime $p ≤ √n$, in ascending order:
      If $n mod p = 0$, return $p$.
    Return $n$, which is prime.
topic-trial-factoring-cost = One division for each prime up to the least factor: about $2√n/ln(n)$ at the most. That is exponential in the length of $n$.
