command-phi = Euler’s function $φ(n)$, from the factorisation of $n$
command-phi-usage = `/phi <n> [limit=30]`
command-phi-details = Counts the numbers from 1 to $n$ that are coprime to a positive $n$. It has to factor $n$, so an $n$ with two large prime factors may not finish. It takes a list too: `12, 36`. `limit=` is the time allowed, in seconds.
option-phi-n = A positive integer: 561
phi-title = $φ({ $n }) = { $value }$
phi-needs-positive = $φ(n)$ counts numbers from 1 to $n$, so $n$ must be 1 or more, but it is { $n }. For example: `/phi 561`.
phi-of-one = The only number from 1 to 1 is 1, and $gcd(1, 1) = 1$.
phi-meaning = That is how many numbers from 1 to { $n } are coprime to it.
phi-of-prime = { $n } is prime, so every smaller positive number counts: $φ(p) = p − 1$.
phi-rule = For a prime $p$ and $k ≥ 1$, $φ(pᵏ) = pᵏ⁻¹ · (p − 1)$. The values for different primes multiply.
phi-rule-power = For a prime $p$ and $k ≥ 1$, $φ(pᵏ) = pᵏ⁻¹ · (p − 1)$.
phi-coprimes = The numbers: { $numbers }.

mistake-phi-as-for-prime = using $φ(n) = n − 1$ for a prime power
mistake-phi-of-base = giving $φ(p)$ for $φ(pᵏ)$
mistake-phi-multiplied = taking $φ(pᵏ)$ for $φ(p)ᵏ$
mistake-phi-counted-multiples = counting the multiples of $p$ instead of the rest
mistake-phi-minus-p = subtracting $p$ instead of $pᵏ⁻¹$
mistake-phi-n-minus-one = using $φ(n) = n − 1$ for a product of primes
mistake-phi-parts-added = adding the values of $φ$ instead of multiplying them

quiz-kind-phi = Euler’s $φ$
q-phi = { $given ->
    [power] ${ $n } = { $power }$. What is Euler’s $φ({ $n })$?
   *[number] What is Euler’s $φ({ $n })$?
}
q-phi-rule = $φ(n)$ counts the numbers from 1 to $n$ that are coprime to $n$. For a power of a prime $p$, those are all but the multiples of $p$.
q-phi-step = ${ $n } = { $power }$. How many multiples of { $p } lie between 1 and { $n }?
q-phi-why = Of the numbers from 1 to { $n }, only the { $multiples } multiples of { $p } share a factor with it. So $φ({ $n }) = { $n } − { $multiples } = { $value }$.
q-phi-product = { $given ->
    [factors] { $factored }. What is Euler’s $φ({ $n })$?
   *[number] What is Euler’s $φ({ $n })$?
}
q-phi-product-rule = For coprime $a$ and $b$, $φ(ab) = φ(a) · φ(b)$. For a power of a prime, $φ(pᵏ) = pᵏ − pᵏ⁻¹$.
q-phi-product-step = { $factored }, so { $split }.
q-phi-product-why = Powers of different primes are coprime, so ${ $split } = { $values } = { $value }$.

cause-phi-n-minus-one = using $φ(n) = n − 1$, which holds only for a prime

topic-phi = Euler’s function
topic-phi-text =
    $φ(n)$ counts the numbers from 1 to $n$ that are coprime to $n$. For a prime power, only the multiples of $p$ drop out, so $φ(pᵏ) = pᵏ − pᵏ⁻¹$. For coprime $m$ and $n$, $φ(m · n) = φ(m) · φ(n)$, by the Chinese remainder theorem.
    Euler’s theorem says that $a^φ(n) ≡ 1 (mod n)$ for every $a$ coprime to $n$. No quick way is known to find $φ(n)$ without the factors of $n$, and RSA relies on that.
topic-phi-steps =
    Take an integer $n ≥ 1$, and factor it into prime powers.
    Set $f = 1$.
    For each prime power $pᵏ$ of that factorisation:
      Multiply $f$ by $pᵏ⁻¹ · (p − 1)$.
    Return $f$.
topic-phi-cost = Once $n$ is factored, there are $O(log n)$ multiplications. The factoring is the hard part: trial division takes up to $√n$ divisions, and no classical method is known that does it in polynomial time.
