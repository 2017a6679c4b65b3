lucas-lehmer-rule = The Lucas–Lehmer test, for ${ $n } = { $form }$. Start from $s₀ = 4$, and take $sᵢ₊₁ = sᵢ² − 2$ modulo $n$, until $i$ is two short of the exponent.
lucas-lehmer-prime = The last term is zero, and that happens exactly for a prime.
lucas-lehmer-composite = The last term is not zero, as it would be for a prime.
lucas-lehmer-three = The Lucas–Lehmer test needs an odd exponent. $3 = 2² − 1$ is the one Mersenne prime that it leaves out.
lucas-lehmer-composite-exponent = The Lucas–Lehmer test needs a prime exponent, which ${ $n } = { $form }$ does not have. Such a number always has a divisor, here { $divisor }.
lucas-lehmer-wrong-form = The Lucas–Lehmer test is for a Mersenne number $2ᵖ − 1$ from 3 up, and { $n } is not one. Give the number itself, not its exponent: `/prove 2^7-1 lucas-lehmer`.
button-lucas-lehmer-exponent = Test $2^{ $p } − 1$

mistake-lucas-lehmer-no-minus = squaring without subtracting 2
mistake-lucas-lehmer-plus = adding 2 instead of subtracting it

demo-says-rule-lucas-lehmer = For $n = 2ᵖ − 1$, start from $s = 4$ and replace it by $s² − 2$ modulo $n$, $p − 2$ times. Then $n$ is prime exactly when $s = 0$.

quiz-kind-lucas-lehmer = The Lucas–Lehmer test
q-lucas-lehmer = The Lucas–Lehmer test of ${ $n } = { $form }$ starts from 4. What is its term after { $i } steps?
q-lucas-lehmer-rule = Each step squares the term, subtracts 2, and reduces modulo $n$.
q-lucas-lehmer-step = The first step gives $4² − 2 = 14$.
q-lucas-lehmer-why = Modulo { $n } the terms are { $terms }. The number is prime exactly when step { $last } gives 0.
q-lucas-lehmer-from = Take { $count } { $count ->
    [one] step
   *[other] steps
} of the Lucas–Lehmer sequence modulo ${ $n } = { $form }$, starting from { $start }. What do you get?
q-lucas-lehmer-from-step = Work out ${ $start }² − 2$ modulo { $n }.
q-lucas-lehmer-from-why = Each step takes $s$ to $s² − 2$. Modulo { $n } that gives { $terms }. The test itself starts from 4.

topic-lucas-lehmer = The Lucas–Lehmer test
topic-lucas-lehmer-text =
    Let $p$ be an odd prime, $n = 2ᵖ − 1$, $s₀ = 4$ and $sᵢ₊₁ = sᵢ² − 2$. Then $n$ is prime exactly when it divides $sₚ₋₂$.
    Each $sᵢ$ is the sum of $2 + √3$ and $2 − √3$, both to the power $2ⁱ$. A last term of 0 gives $2 + √3$ the order $2ᵖ$ modulo every prime factor of $n$, and a factor up to $√n$ leaves no room for so large an order. The largest known primes were found this way.
topic-lucas-lehmer-steps =
    Let $s = 4$.
    Repeat $p − 2$ times:
      Replace $s$ by $(s² − 2) mod n$.
    If $s = 0$, return “prime”, and otherwise “composite”.
topic-lucas-lehmer-cost = $p − 2$ squarings of numbers of $p$ bits, so $O(p³)$ bit operations. Reducing modulo $2ᵖ − 1$ needs only a shift and an addition.

quiz-kind-lucas-lehmer-wrong-line = The wrong line in the Lucas–Lehmer test
q-lucas-lehmer-wrong-line = A student practises the Lucas–Lehmer step modulo ${ $n } = { $form }$, starting from { $start }: { $lines }. Which is the first wrong line?
q-lucas-lehmer-wrong-line-rule = { q-lucas-lehmer-rule }
q-lucas-lehmer-wrong-line-step = Line 1 is ${ $start }² − 2$ modulo { $n }, so it should read { $opening }.
q-lucas-lehmer-wrong-line-why = { $finding }
