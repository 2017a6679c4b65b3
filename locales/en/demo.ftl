command-demo = Step through a test while the class predicts each value
command-demo-usage = `/demo <n> [method] [rounds] [a=2,3] [seed=7]`
command-demo-details =
    One message goes through the test. Everyone has one vote on each value; then you or an admin reveal it, with the tally. Votes are anonymous and are kept for a day.
    Any method of /isprime will do. The default is `mr` with 2 random bases; a demo takes up to 5. `seed=` repeats a demo.
    $n$ is odd, from 5 up, with at most 12 digits: 10 for `trial`, 9 for `aks-fast` and 6 for `aks`, where a prime must be below 4000.
option-demo-n = The number, then any options: 561 mr a=2
option-demo-method = The test to step through; mr by default
option-demo-bases = Your own bases, such as 2,3

demo-one-number = A demo is about one number. For example: `/demo 561 mr a=2`.
demo-no-limit = A demo goes at your pace, so leave out `limit=`.
demo-too-large = A demo of `{ $method }` takes an $n$ of at most { $digits } digits. For a larger one, /isprime shows the working.
demo-aks-prime-too-large = A prime goes through every check of AKS, so a demo takes primes only up to { $limit }. Try `/demo 3011 aks`, or see the working with `/isprime { $n } aks`.
demo-too-many-rounds = A demo takes at most { $limit } rounds or bases. For example: `/demo 561 fermat a=2,3`.
demo-settled = { $n } is settled before any test, so there are no steps to show. Choose an odd $n$ from 5 up, as in `/demo 561`.
demo-expired = This demo has expired. Start a new one with /demo.
demo-not-yours = Only the person who started this demo, or an admin, can reveal the answer.
demo-already-revealed = That answer has just been revealed.
demo-vote-counted = Your vote is in: { $option }.
demo-vote-kept = You have one vote, and it stays with “{ $option }” rather than “{ $other }”.
demo-vote-closed = Voting on that question has closed.

button-demo-reveal = 👁 Reveal
demo-title = { $method }, $n = { $n }$
demo-how = Everyone has one vote. The lecturer then reveals the answer.
demo-answer = Answer: { $answer }
demo-tally = Right: { $right } of { $count }.
demo-why-wrong = { $option } is consistent with { $cause }.
demo-replay = To repeat this demo: `/demo { $line }`

demo-option-yes = yes
demo-option-no = no
demo-option-none = none
demo-option-passes = it passes
demo-option-witness = a witness
demo-option-composite = composite
demo-option-probable-prime = probably prime
demo-option-prime-under-grh = prime (GRH)
demo-option-prime = prime

demo-rule-fermat = If $n$ is a prime that does not divide $a$, then $aⁿ⁻¹ ≡ 1 (mod n)$.
demo-rule-ss = If $n$ is an odd prime that does not divide $a$, then $a^((n−1)/2) ≡ (a/n) ≠ 0 (mod n)$.
demo-rule-mr = If $n$ is an odd prime that does not divide $a$, the chain $aᵈ$, $a²ᵈ$, $a⁴ᵈ$, … starts with 1 or reaches $−1$.

demo-says-base = Take the base $a = { $base }$.
demo-says-also-pass = The prime bases from { $from } to { $to } pass too.
demo-says-squarings-skipped = We skip the next { $count } { $count ->
    [one] value
   *[other] values
}: nothing is decided there.
demo-says-miller-bases = The bases are the primes up to { $bound }. If $n$ is a prime that does not divide $a$, then $aⁿ⁻¹ ≡ 1$, and every $gcd(a^((n−1)/2ᵏ) − 1, n)$ is 1 or $n$.
demo-says-lucas = Next, the strong Lucas test. For a prime, $U(d)$ or one of $V(d)$, $V(2d)$, $V(4d)$, … is 0 modulo $n$.
demo-says-lucas-factor = The search for the Lucas test’s $D$ meets a factor: $gcd({ $D }, { $n }) = { $factor }$.
demo-says-lucas-square = Before the Lucas test, try a square root: ${ $n } = { $root }²$.
demo-says-lucas-split = $n + 1 = { $even } = { $twos } · { $d }$, so $d = { $d }$.
demo-says-root = ${ $n } = { $power }$
demo-says-aks-fast-parameters = Take $r = { $r }$, of which $n$ is a primitive root, and $s = { $checks }$.
demo-says-aks-fast-inequality = $r$ and $s$ satisfy Bernstein’s inequality.
demo-says-aks-mismatch = The coefficient of { $term } is { $found } on the left and { $expected } on the right.
demo-says-aks-mismatch-constant = The constant term is { $found } on the left and { $expected } on the right.
demo-says-aks-all-hold = It holds for every other $a$ up to { $last }.

demo-asks-d = $n − 1 = { $even } = 2ˢ · d$ with $d$ odd. What is $d$?
demo-result-d = ${ $even } = { $twos } · { $answer }$
demo-asks-power = What is ${ $power } mod { $n }$?
demo-result-power = ${ $power } ≡ { $answer }$
demo-asks-square = After { $previous }, what is the next value, ${ $power } mod { $n }$?
demo-result-square = ${ $power } ≡ { $previous }² ≡ { $answer }$
demo-asks-symbol = What is the Jacobi symbol $({ $base }/{ $n })$?
demo-result-symbol = $({ $base }/{ $n }) = { $answer }$
demo-asks-outcome = Does base { $base } pass, or is it a witness?
demo-result-outcome = Base { $base } { $answer ->
    [passes] passes.
   *[witness] is a witness.
}
demo-asks-root = How far must the search for a divisor go?
demo-result-root = $⌊√{ $n }⌋ = { $answer }$
demo-asks-divisor = What is the least prime up to { $bound } that divides { $n }?
demo-result-divisor = { $answer ->
    [none] No prime up to { $bound } divides { $n }.
   *[some] { $answer } divides { $n }.
}
demo-asks-perfect-power = Is { $n } a perfect power?
demo-result-perfect-power = { $answer ->
    [yes] $n$ is a perfect power.
   *[no] $n$ is not a perfect power.
}
demo-asks-miller-bound = What is Bach’s bound on the bases, $⌊2 ln² n⌋$?
demo-result-miller-bound = $⌊2 ln² n⌋ = { $answer }$
demo-asks-miller-gcd = For $k = { $k }$, what is $gcd({ $power } − 1, { $n })$?
demo-result-miller-gcd = $gcd({ $power } − 1, { $n }) = { $answer }$
demo-asks-lucas-d = Which is the first $D$ among 5, $−7$, 9, $−11$, … with $(D/{ $n }) = −1$?
demo-result-lucas-d = $D = { $answer }$, $P = 1$, $Q = { $Q }$
demo-asks-lucas-u = What is $U({ $index }) mod { $n }$?
demo-result-lucas-u = $U({ $index }) ≡ { $answer }$
demo-asks-lucas-v = What is $V({ $index }) mod { $n }$?
demo-result-lucas-v = $V({ $index }) ≡ { $answer }$
demo-asks-lucas-outcome = Does { $n } pass the Lucas test?
demo-result-lucas-outcome = { $answer ->
    [yes] A term is 0, so the Lucas test passes.
   *[no] No term is 0, so the Lucas test fails.
}
demo-asks-aks-r = $⌊log₂² n⌋ = { $bound }$. What is the least $r$ modulo which the order of { $n } is greater than that?
demo-result-aks-r = $r = { $answer }$: the order is ${ $order } > { $bound }$.
demo-asks-aks-small = Here $r = { $r }$. Does AKS stop at this point?
demo-result-aks-small = { $answer ->
    [yes] $n ≤ r$, so AKS stops here.
   *[no] $n > r$, so AKS goes on to polynomials.
}
demo-asks-aks-checks = $φ(r) = { $phi }$. How many values of $a$ must be checked, $⌊√φ(r) · log₂ n⌋$?
demo-result-aks-checks = $a$ runs from 1 to { $answer }.
demo-asks-aks-fast-order = So what is the order of { $n } modulo { $r }?
demo-result-aks-fast-order = The order of $n$ modulo $r$ is { $answer }.
demo-asks-aks-fast-fermat = Is $aⁿ⁻¹ ≡ 1 (mod n)$ for each $a$ from 2 to { $last }?
demo-result-aks-fast-fermat = { $answer ->
    [yes] $aⁿ⁻¹ ≡ 1$ for each $a$ up to { $last }.
   *[no] $aⁿ⁻¹ ≢ 1$ for some $a$ up to { $last }.
}
demo-asks-aks-degree = Modulo { $ring }, { $xToN } becomes $xᵏ$ with $k < r$. What is $k$?
demo-result-aks-degree = $k = { $n } mod { $r } = { $answer }$
demo-asks-aks-holds = Is ${ $binomial } ≡ { $xToN } + { $a } (mod { $ring }, { $n })$?
demo-result-aks-holds = { $answer ->
    [yes] ${ $binomial } ≡ { $xToN } + { $a }$
   *[no] ${ $binomial } ≢ { $xToN } + { $a }$
}
demo-asks-verdict = What does this test conclude about { $n }?
