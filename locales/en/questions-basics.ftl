quiz-kind-modular-power = Modular powers
q-modular-power = What is ${ $power } mod { $n }$?
q-modular-power-rule = Write the exponent in binary, then square and multiply, reducing after every step.
q-modular-power-step = ${ $e } = { $bits }₂$. Its first two bits give ${ $second } (mod { $n })$.
q-modular-power-why = ${ $e } = { $bits }₂$, so modulo { $n }: { $path }.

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

quiz-kind-binary-gcd = Binary gcd
q-binary-gcd = Find $gcd({ $a }, { $b })$ by the binary method.
q-binary-gcd-rule = If both numbers are even, $gcd(a, b) = 2 · gcd(a/2, b/2)$. If only one is, halving it leaves the gcd unchanged. So does subtracting the smaller from the larger.
q-binary-gcd-step = Both are even: $gcd({ $a }, { $b }) = { $twos } · gcd({ $restA }, { $restB })$.
q-binary-gcd-why = The shared twos give { $twos }, and $gcd({ $restA }, { $restB }) = { $odd }$. So the gcd is ${ $twos } · { $odd } = { $value }$.

quiz-kind-phi = Euler’s $φ$ of a prime power
q-phi = { $given ->
    [power] ${ $n } = { $power }$. What is Euler’s $φ({ $n })$?
   *[number] What is Euler’s $φ({ $n })$?
}
q-phi-rule = $φ(n)$ counts the numbers from 1 to $n$ that are coprime to $n$. For a power of a prime $p$, those are all but the multiples of $p$.
q-phi-step = ${ $n } = { $power }$. How many multiples of { $p } lie between 1 and { $n }?
q-phi-why = Of the numbers from 1 to { $n }, only the { $multiples } multiples of { $p } share a factor with it. So $φ({ $n }) = { $n } − { $multiples } = { $value }$.
