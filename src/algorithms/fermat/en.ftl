method-fermat = Fermat
initials-fermat = Fermat

rule-fermat = If $n$ is prime, then $aⁿ⁻¹ ≡ 1 (mod n)$ for every $a$ in $1…n−1$.

passes-fermat = The power is 1, as it would be for a prime, so base { $a } passes.
all-pass-fermat = Every power is 1, as it would be for a prime.

witness-fermat = Modulo a prime this power is 1 (Fermat’s little theorem). Here it is not, so { $a } is a witness.
carmichael-probable-prime = { $n } is a Carmichael number: it passes every base coprime to it.
carmichael-composite = { $n } is a Carmichael number: in Fermat’s test, only a shared factor can catch it.

passes-fermat-even = { fermat-even-base } That holds here, so base { $a } passes.
witness-fermat-even = { fermat-even-base } That fails here, so { $a } is a witness.
all-pass-fermat-even = { fermat-even-base } Every base passes.
fermat-even-base = Modulo an even $n$, no power of an even base is 1. So such a base is held to the other form of Fermat’s theorem: if $n$ is prime, then $aⁿ ≡ a (mod n)$.
fermat-base-one = Every number passes base 1, so that base tells nothing.
fermat-even-pseudoprime = { $n } is an even pseudoprime to { $count ->
    [one] base
   *[other] bases
} { $bases }.

sure-fermat = Fermat’s test has no error bound: a Carmichael number passes every base coprime to it.

topic-fermat = Fermat’s test
topic-fermat-text =
    Let $n$ be a prime that does not divide $a$. Modulo $n$, multiplying 1, 2, …, $n−1$ by $a$ only reorders them. The product stays the same, so $aⁿ⁻¹ ≡ 1$: Fermat’s little theorem.
    A base $a$ in $1…n−1$ with $aⁿ⁻¹ ≢ 1$ therefore proves $n$ composite. The converse is false: some composites pass, and Carmichael numbers pass every base coprime to them.

topic-carmichael = Carmichael numbers
topic-carmichael-text =
    A Carmichael number is a composite $n$ with $aⁿ⁻¹ ≡ 1$ for every $a$ coprime to $n$. Fermat’s test catches one only by meeting a factor.
    Korselt’s criterion: a composite $n$ is one exactly when it is square-free, and $p − 1$ divides $n − 1$ for each prime $p$ dividing $n$. The least is $561 = 3 · 11 · 17$, where 2, 10 and 16 divide 560.
    There are infinitely many. Solovay–Strassen and Miller–Rabin catch them all the same.

demo-says-rule-fermat = If $n$ is a prime that does not divide $a$, then $aⁿ⁻¹ ≡ 1 (mod n)$.

korselt-yes = { $n } is a Carmichael number
korselt-no = { $n } is not a Carmichael number
korselt-below-two = A Carmichael number is composite, and no number below 2 is. The least is 561.
korselt-prime = It is prime, and a Carmichael number must be composite.
korselt-probable-prime = It is probably prime (Baillie–PSW), and a Carmichael number must be composite.
korselt-witness = Its factors are not needed. A Carmichael number passes Fermat’s test to every base coprime to it. The base { $a } is coprime to $n$, and yet:
korselt-rule = Korselt’s criterion: $n$ must be composite and square-free, and $p − 1$ must divide $n − 1$ for each prime $p$ that divides $n$.
korselt-composite = ✓ It is composite:
korselt-split = Square roots of 1 other than $±1$ gave its factors away.
korselt-split-step = $x = { $root }$ has $x² ≡ 1$ modulo $m = { $part }$, and $gcd(x − 1, m) = { $factor }$.
korselt-square-free = ✓ It is square-free: no prime repeats.
korselt-square = ✗ It is not square-free: { $square } divides it.
korselt-square-unknown = ? None of the primes found repeats.
korselt-divides = ✓ Each $p − 1$ divides { $last }:
korselt-divides-so-far = ? For the primes found, $p − 1$ divides { $last }:
korselt-divides-not = ✗ Not every $p − 1$ divides { $last }:
korselt-so-yes = So it passes Fermat’s test to every base coprime to it.
korselt-so-no = So Fermat’s test catches it with at least half of the bases coprime to it.
korselt-why = Why it works: take an $a$ coprime to $n$. If $p − 1$ divides $n − 1$, Fermat’s little theorem gives $aⁿ⁻¹ ≡ 1$ modulo $p$. If that holds for every $p$, and $n$ is their product, it holds modulo $n$. Otherwise some such $a$ fails: a primitive root modulo $p$, or $1 + n/p$ when $p²$ divides $n$.

mistake-witness-outvoted = letting bases that pass outweigh a witness
mistake-fermat-inverted = reading Fermat’s condition backwards
mistake-pseudoprime-as-carmichael = taking some liars for proof of a Carmichael number
mistake-prime-as-carmichael = forgetting that a Carmichael number is composite
mistake-korselt-square-allowed = allowing a repeated factor in Korselt’s criterion
mistake-korselt-three-factors = taking any product of three primes for a Carmichael number
mistake-korselt-bases-divide = taking the values of $p − 1$ for bases
mistake-korselt-p-divides = using $p$ instead of $p − 1$ in Korselt’s criterion
mistake-korselt-one-factor-checked = checking Korselt’s criterion for only some factors
mistake-liars-not-coprime = counting bases that share a factor with $n$ as liars
mistake-liars-all-coprime = counting every coprime base as a liar
mistake-liars-quarter = applying Miller–Rabin’s quarter to Fermat’s test
mistake-liars-strong = counting for Miller–Rabin instead of Fermat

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
q-interpret-fermat-witness = { $n } is composite: { $a } is a witness
q-interpret-fermat-only = { $n } is composite, and of the two bases only { $a } shows it
q-interpret-fermat-both = { $n } is composite, and each base shows it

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
q-why-carmichael-helped = { $factored }, and { $belowFactored }. Is { $n } a Carmichael number, and why?
q-why-carmichael-fails = No: ${ $p } − 1$ does not divide { $below }

quiz-kind-korselt = Korselt’s criterion
q-korselt = Which of these is a Carmichael number?
q-korselt-prime = { $n } (a prime)
q-korselt-rule = { q-why-carmichael-rule }
q-korselt-step = Rule out a prime, or a number with a repeated factor. For the rest, divide $n − 1$ by each $p − 1$.
q-korselt-why = { $factored } has no repeated factor, and the values of $p − 1$ ({ $lessOne }) all divide { $below }.
q-korselt-is-prime = { $n } is prime, and a Carmichael number is composite.
q-korselt-repeats = The factor { $p } is repeated, so it is not a Carmichael number.
q-korselt-fails = So { $n } is not a Carmichael number.
q-korselt-holds = So { $n } is a Carmichael number.
q-korselt-not = Which of these is not a Carmichael number?
q-korselt-not-step = Divide each $n − 1$ by its largest $p − 1$ first: that is the likeliest to leave a remainder.
q-korselt-not-why = { $factored } fails Korselt’s criterion: for $p = { $p }$, $p − 1 = { $pLessOne }$ does not divide { $below }.
q-korselt-count = { $factored }. How many of these three primes meet the divisibility condition of Korselt’s criterion?
q-korselt-count-none = None
q-korselt-count-one = One
q-korselt-count-two = Two
q-korselt-count-all = All three
q-korselt-count-step = Try dividing { $below } by each of { $lessOne }.
q-korselt-count-why = The values of $p − 1$ are { $lessOne }. { $case ->
    [all] They all divide { $below }, so { $n } is a Carmichael number.
    [none] None of them divides { $below }, so { $n } is not a Carmichael number.
   *[other] Of these, { $below } is divisible only by { $dividing }, so { $n } is not a Carmichael number.
}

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
q-count-liars-helped = $n = { $factored }$. Modulo each prime factor $p$, $aⁿ⁻¹ ≡ 1$ has $gcd(p − 1, { $below })$ solutions. How many bases from 1 to { $below } are { $asked ->
    [liars] liars
   *[witnesses] witnesses
} in Fermat’s test of $n$?
q-count-liars-helped-rule = A liar gives 1 modulo every prime factor, so by the Chinese remainder theorem the counts multiply. Every other base is a witness.

cause-power-taken-for-one = taking the power to be 1, as it would be for a prime: whether it is 1 is what the test asks

verdict-rule-fermat = { demo-says-rule-fermat }

topic-fermat-statement =
    Fermat’s little theorem: if $n$ is prime and does not divide $a$, then $aⁿ⁻¹ ≡ 1 (mod n)$. So a base $a$ in $1…n−1$ with $aⁿ⁻¹ ≢ 1 (mod n)$ is a witness: it proves $n$ composite.
    The converse is false. A Carmichael number, such as $561 = 3 · 11 · 17$, is a composite that passes for every base coprime to it, so the test has no error bound that holds for all $n$. Any other composite passes for at most half of the bases.
topic-fermat-steps =
    Take an odd $n ≥ 5$ and a number of rounds $k ≥ 1$.
    Repeat $k$ times:
      Choose a base $a$ at random from $2…n−2$, or take the next given base.
      Compute $r = aⁿ⁻¹ mod n$.
      If $r ≠ 1$, return “composite”.
    Return “probably prime”.
topic-fermat-cost = A round is one modular power: at most $2 log₂ n$ multiplications modulo $n$. With schoolbook multiplication, $k$ rounds take $O(k log³ n)$ bit operations.

bug-wrong-exponent = The exponent is not $n − 1$. Look at the call of `pow`: the check is $aⁿ⁻¹ ≡ 1$.
