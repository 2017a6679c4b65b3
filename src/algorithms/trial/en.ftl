method-trial = Trial division

trial-divisor = ${ $n } = { $divisor } · { $quotient }$. Trial division finds { $divisor }, its least prime factor.
trial-prime = A composite has a prime factor no greater than its square root. No prime up to $⌊√{ $n }⌋ = { $bound }$ divides { $n } ({ $count } tried).
trial-none = No prime up to { $bound } divides { $n }.
trial-more = … and { $count } more { $count ->
    [one] prime
   *[other] primes
}.

topic-trial = Trial division
topic-trial-text =
    If $n = a · b$, then one of $a$ and $b$ is at most $√n$. So a composite has a prime factor up to $√n$, and a number above 1 without one is prime.
    This is a proof, and it finds a factor. But two more digits in $n$ mean nearly ten times the work, so 20 digits are already too many.

demo-asks-root = How far must the search for a divisor go?
demo-result-root = $⌊√{ $n }⌋ = { $answer }$
demo-asks-divisor = What is the least prime up to { $bound } that divides { $n }?
demo-result-divisor = { $answer ->
    [none] No prime up to { $bound } divides { $n }.
   *[some] { $answer } divides { $n }.
}

mistake-below-two-prime = counting 0 or 1 as prime
mistake-below-two-composite = counting 0 or 1 as composite
mistake-two-composite = taking every even number for composite
mistake-odd-means-prime = taking an odd number for prime without dividing
mistake-trial-stopped-early = trying only the divisors 2, 3 and 5
mistake-trial-short-of-root = stopping trial division short of $√n$

quiz-kind-classify = Prime or composite
q-classify = Is { $n } prime, composite or neither?
q-classify-prime = Prime
q-classify-composite = Composite
q-classify-neither = Neither
q-classify-rule = A prime has exactly two positive divisors. An integer above 1 with more is composite, and has a prime factor no greater than its square root.
q-classify-step = { $size ->
    [tiny] List the positive divisors of { $n }. Are there exactly two?
   *[other] $⌊√{ $n }⌋ = { $root }$, so the primes to try are { $primes }.
}
q-classify-why = { $case ->
    [neither] Primes and composites both start above 1, so { $n } is neither.
    [two] 2 has exactly two positive divisors, 1 and 2. It is the only even prime.
    [prime] None of { $primes } divides { $n }, and those are all the primes up to its square root. So it is prime.
   *[composite] { $factored }, so it is composite. Trial division must try every prime up to and including $⌊√{ $n }⌋ = { $root }$.
}
q-classify-divisible = Composite: { $p } divides it

verdict-rule-trial = A number is prime only if no prime up to its square root, the root included, divides it.

topic-trial-statement = If $n = a · b$ with $1 < a ≤ b$, then $a ≤ √n$. So an integer $n > 1$ is prime exactly when no prime $p ≤ √n$ divides it. Both verdicts are proofs, and “composite” comes with the least prime factor.
topic-trial-steps =
    Take an integer $n ≥ 2$.
    For each prime $p$ from 2 to $⌊√n⌋$, in ascending order:
      If $n mod p = 0$, return “composite”, with the factor $p$.
    Return “prime”.
topic-trial-cost = A prime takes $π(√n)$ divisions, which is about $2√n/(ln n)$. That is exponential in the length of $n$: two more digits mean nearly ten times the work.
