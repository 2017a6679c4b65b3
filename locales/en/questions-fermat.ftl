quiz-kind-interpret-fermat = Reading Fermat’s test
q-interpret-fermat = Modulo { $n }, { $powers }. What does this alone prove?
q-interpret-fermat-prime = { $n } is prime
q-interpret-fermat-composite = { $n } is composite
q-interpret-fermat-carmichael = { $n } is a Carmichael number
q-interpret-fermat-open = Nothing certain: { $n } may be prime or composite
q-interpret-fermat-rule = Fermat’s little theorem: if $n$ is prime, then $aⁿ⁻¹ ≡ 1 (mod n)$ for every $a$ in $1…n−1$. The converse is false.
q-interpret-fermat-step = Look at { $last }. Could that happen if { $n } were prime?
q-interpret-fermat-why = { $case ->
    [caught] { $last }, but modulo a prime it would be 1. One witness proves { $n } composite, whatever other bases do.
    [fooled] Every prime gives 1, but so do some composites, so a pass proves nothing. In fact { $factored }.
   *[prime] Every prime gives 1, but so do some composites, so a pass proves nothing. { $n } is in fact prime, but that takes another argument.
}

quiz-kind-why-carmichael = Why a number is Carmichael
q-why-carmichael = { $factored }. Is it a Carmichael number, and why?
q-why-carmichael-carmichael = Yes: $p − 1$ divides { $below } for each prime factor $p$
q-why-carmichael-bases = Yes: the bases { $lessOne } divide { $below }, so they pass the test
q-why-carmichael-each-p = Yes: each prime factor $p$ divides { $below }
q-why-carmichael-three = Yes: any product of three odd primes is one
q-why-carmichael-remainder = No: $p − 1$ fails to divide { $below } for some prime factor $p$
q-why-carmichael-not-p = No: its prime factors would have to divide { $below }
q-why-carmichael-square = No: a prime factor is repeated
q-why-carmichael-rule = Korselt’s criterion: a composite $n$ is a Carmichael number exactly when no prime factor is repeated and $p − 1$ divides $n − 1$ for each prime factor $p$.
q-why-carmichael-step = Look for a repeated factor first. Then try dividing { $below } by each of { $lessOne }.
q-why-carmichael-why = { $case ->
    [carmichael] No factor is repeated, and the values of $p − 1$ ({ $lessOne }) all divide { $below }. By Korselt’s criterion, it is a Carmichael number.
    [square] Each $p − 1$ divides { $below }, but ${ $p }²$ divides { $n }. A Carmichael number has no repeated factor.
   *[remainder] For $p = { $p }$, $p − 1 = { $pLessOne }$ does not divide { $below }. Korselt’s criterion needs that of every prime factor.
}

quiz-kind-korselt = Korselt’s criterion
q-korselt = Which of these is a Carmichael number?
q-korselt-prime = { $n } (a prime)
q-korselt-rule = { q-why-carmichael-rule }
q-korselt-step = { $prime } is not composite, and { $square } has a repeated factor. For the other three, divide $n − 1$ by each $p − 1$.
q-korselt-why = { $factored } has no repeated factor, and the values of $p − 1$ ({ $lessOne }) all divide { $below }.
q-korselt-is-prime = { $n } is prime, and a Carmichael number is composite.
q-korselt-repeats = The factor { $p } is repeated, so it is not a Carmichael number.
q-korselt-fails = So { $n } is not a Carmichael number.
q-korselt-holds = So { $n } is a Carmichael number.

quiz-kind-count-liars = Counting Fermat liars
q-count-liars = { $family ->
    [carmichael] { $factored } is a Carmichael number.
   *[other] { $factored }.
} How many bases from 1 to { $below } are { $asked ->
    [liars] liars in Fermat’s test, that is, give $aⁿ⁻¹ ≡ 1$?
   *[witnesses] witnesses in Fermat’s test, that is, give $aⁿ⁻¹ ≢ 1$?
}
q-count-liars-rule = { $family ->
    [carmichael] A Carmichael number passes for every base coprime to it. A base that shares a factor with $n$ never gives 1.
   *[other] Modulo each prime factor $p$, $aⁿ⁻¹ ≡ 1$ has $gcd(p − 1, n − 1)$ solutions. By the Chinese remainder theorem, the counts multiply.
}
q-count-liars-step = { $family ->
    [carmichael] Count the bases coprime to { $n }: $φ({ $n })$ is the product of $p − 1$ over its prime factors.
   *[other] Find $gcd(p − 1, { $below })$ for each prime factor $p$.
}
q-count-liars-why = { $family ->
    [carmichael] The liars are the bases coprime to { $n }: ${ $terms } = { $liars }$.
   *[other] The number of liars is the product of $gcd(p − 1, { $below })$: ${ $terms } = { $liars }$.
} The other ${ $below } − { $liars } = { $witnesses }$ bases are witnesses.
q-count-liars-factor = $p = { $p }$: $gcd({ $pLessOne }, { $below }) = { $gcd }$
