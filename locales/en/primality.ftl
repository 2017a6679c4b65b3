verdict-prime = { $n } is prime
verdict-prime-under-grh = { $n } is prime, assuming GRH
verdict-probable-prime = { $n } is probably prime
verdict-composite = { $n } is composite
verdict-neither = { $n } is neither prime nor composite
verdict-unfinished = The test of { $n } did not finish

short-prime = prime
short-prime-under-grh = prime (GRH)
short-probable-prime = probably prime
short-composite = composite
short-neither = neither
short-unfinished = did not finish

method-auto = Automatic choice of test
method-trial = Trial division
method-fermat = Fermat
method-ss = Solovay–Strassen
method-mr = Miller–Rabin
method-miller = Miller’s test
method-bpsw = Baillie–PSW
method-aks = AKS
initials-fermat = Fermat
initials-ss = SS
initials-mr = MR

truth-factors = In fact ${ $n } = { $factors }$.
truth-composite = In fact it is composite: { $proof } proves it.
truth-prime = In fact it is prime: { $proof } proves it.
truth-prime-fixed = In fact it is prime: { $proof } proves it, since no composite this small passes them all.
truth-probable-prime = Baillie–PSW (`auto`) agrees.
truth-in-full = Prime factorisation: ${ $n } = { $factors }$.
truth-unfinished-prime = A quicker test (`auto`) proves it prime, by { $proof }.
truth-unfinished-probable-prime = A quicker test (`auto`) says: probably prime.
truth-unfinished-composite = A quicker test (`auto`) proves it composite, by { $proof }.
truth-unfinished-unfinished = The quick test (`auto`) ran out of time too.
truth-by-divisor = trial division
truth-by-no-divisor = trial division up to its square root
truth-by-fixed-bases = Miller–Rabin to the first { $count } prime bases
truth-by-witness = Miller–Rabin to base { $base }
truth-by-lucas = the strong Lucas test

settled-below-two = Only integers from 2 upwards are prime or composite.
settled-two-or-three = Its only positive divisors are 1 and { $n }, so no test is needed.
settled-even = It is even and above 2: ${ $n } = 2 · { $half }$. No test is needed.

title-with-bases = { $method }, { $bases }
bases-one = base { $bases }
bases-several = bases { $bases }
bases-random = { $count } random { $count ->
    [one] base
   *[other] bases
}
bases-drawn = The bases are drawn from $2…n−2$. To draw the same ones again, add `seed={ $seed }`.
base-reduced = Bases are reduced modulo { $n }: { $given } becomes { $base }.
base-tells-nothing = A base $≡ ±1$ passes for every odd $n$, so it tells nothing (here: { $bases }).
round-heading = Round { $index }: $a = { $a }$
rounds-more = … and { $count } more.

rule-fermat = If $n$ is prime, then $aⁿ⁻¹ ≡ 1 (mod n)$ for every $a$ in $1…n−1$.
rule-ss = If $n$ is an odd prime, then $a^((n−1)/2) ≡ (a/n) ≠ 0 (mod n)$ for every $a$ in $1…n−1$, where $(a/n)$ is the Jacobi symbol.
rule-mr = Write $n − 1 = 2ˢ · d$ with $d$ odd. The chain of $a$ starts at $aᵈ$, and each of its $s$ values is the square of the one before. If $n$ is an odd prime that does not divide $a$, the chain starts with 1 or reaches $−1$.
rule-lucas = $D$ is the first of 5, $−7$, 9, $−11$, … with $(D/n) = −1$; $P = 1$ and $Q = (1 − D)/4$. Write $n + 1 = 2ˢ · d$ with $d$ odd. If $n$ is an odd prime, then $U(d)$ or one of the $s$ values $V(d)$, $V(2d)$, $V(4d)$, … is 0 modulo $n$.

passes-fermat = The power is 1, as it would be for a prime, so base { $a } passes.
passes-ss = The power equals the Jacobi symbol, as it would for a prime, so base { $a } passes.
passes-mr-starts-at-one = The chain starts with 1, so base { $a } passes.
passes-mr-minus-one = The chain reaches $−1$, so base { $a } passes.
all-pass-fermat = Every power is 1, as it would be for a prime.
all-pass-ss = Every power equals its Jacobi symbol, as it would for a prime.
all-pass-mr = Every chain starts with 1 or reaches $−1$, as it would for a prime.

witness-shared-factor = Base { $a } is a witness, because it shares a factor with { $n }: $gcd({ $a }, { $n }) = { $factor }$.
witness-fermat = Modulo a prime this power is 1 (Fermat’s little theorem). Here it is not, so { $a } is a witness.
witness-ss = Modulo a prime the power equals the Jacobi symbol (Euler’s criterion). Here they differ, so { $a } is a witness.
witness-mr-root = ${ $root }² ≡ 1$, yet ${ $root } ≢ ±1$. That cannot happen modulo a prime, so { $a } is a witness. It also gives a factor: $gcd({ $below }, { $n }) = { $factor }$.
witness-mr-never-one = The chain neither starts with 1 nor reaches $−1$. One more squaring gives { $last }, which would be 1 modulo a prime, so { $a } is a witness.
liars-passed = { $count ->
    [one] Base { $bases } passed: it is a liar.
   *[other] These bases passed, so they are liars: { $bases }.
}
fooled = The test was fooled: { $count ->
    [one] this base is a liar.
   *[other] these bases are all liars.
}
carmichael-probable-prime = { $n } is a Carmichael number: it passes every base coprime to it.
carmichael-composite = { $n } is a Carmichael number: in Fermat’s test, only a shared factor can catch it.

sure-bound = A composite passes { $count } random { $count ->
    [one] round
   *[other] rounds
} with probability at most { $bound }.
sure-fermat = Fermat’s test has no error bound: a Carmichael number passes every base coprime to it.
sure-chosen = This is no proof, and there is no error bound: that needs random bases.
sure-fixed = This is a proof: no composite below { $bound } passes all these bases.
sure-grh = { $count ->
    [one] The base passes.
   *[other] All { $count } bases pass.
} If the generalised Riemann hypothesis (GRH) is true, a composite $n$ would fail for one of them (Bach’s bound).
sure-bpsw-proof = This is a proof: an exhaustive search has shown that no composite below $2⁶⁴$ passes both tests.
sure-bpsw = No composite is known to pass Baillie–PSW, but above $2⁶⁴$ that is not a proof.
auto-probable = It has no prime factor up to { $bound }. It passes Baillie–PSW (Miller–Rabin to base 2, then the strong Lucas test) and { $count } more Miller–Rabin rounds with random bases.

trial-divisor = ${ $n } = { $divisor } · { $quotient }$. Trial division finds { $divisor }, its least prime factor.
trial-prime = A composite has a prime factor no greater than its square root. No prime up to $⌊√{ $n }⌋ = { $bound }$ divides { $n } ({ $count } tried).
trial-none = No prime up to { $bound } divides { $n }.
trial-more = … and { $count } more { $count ->
    [one] prime
   *[other] primes
}.

perfect-power = ${ $n } = { $power }$ is a perfect power.
no-perfect-power = { $n } is not a perfect power.

miller-bases = The bases are the primes up to $⌊2 ln² n⌋ = { $bound }$.
miller-bases-capped = The bases are the primes up to $n − 2 = { $bound }$, which is less than $⌊2 ln² n⌋ = { $grhBound }$.
miller-columns = If $n$ is a prime that does not divide $a$, then $aⁿ⁻¹ ≡ 1$, and $gcd(a^((n−1)/2ᵏ) − 1, n)$ is 1 or $n$ for every $k$ from 1 to $s = { $s }$.
miller-gcd-column = gcd
miller-divides = Base { $a } divides { $n }.
miller-fermat = ${ $power } ≢ 1$, against Fermat’s little theorem, so { $a } is a witness.
miller-gcd = For $a = { $a }$ and $k = { $k }$ the gcd is { $factor }, a proper factor of { $n }.

lucas-title = Strong Lucas test, { $parameters }
lucas-passes = A term is 0, as it would be for a prime, so the Lucas test passes.
lucas-fails = For a prime, one of these terms would be 0. None is.
lucas-square = But ${ $n } = { $root }²$ is a perfect square.
lucas-shared-factor = But the search for the Lucas test’s $D$ meets a factor: $gcd({ $D }, { $n }) = { $factor }$.

aks-power = 1. ${ $n } = { $power }$ is a perfect power.
aks-no-power = 1. { $n } is not a perfect power.
aks-order = 2. $r = { $r }$ is the least modulus in which the order of { $n } exceeds $log₂² n$: ${ $order } > { $bound }$.
aks-gcd = 3. Among $a ≤ r$, { $a } shares a factor with it: $gcd({ $a }, { $n }) = { $a }$.
aks-no-gcd = 3. No $a ≤ { $bound }$ has $1 < gcd(a, n) < n$.
aks-no-gcd-so-far = 3. No $a ≤ { $bound }$ has $1 < gcd(a, n) < n$. The search stopped there, short of $r$.
aks-small = 4. ${ $n } ≤ r$, so step 3 has tried every possible divisor.
aks-not-small = 4. ${ $n } > r$, so the test goes on.
aks-checks = 5. With $φ(r) = { $phi }$, for each $a$ from 1 to $⌊√φ(r) · log₂ n⌋ = { $checks }$, a prime must satisfy
aks-reduced = Exponents are reduced modulo { $r }, so { $left } becomes { $right }.
aks-prime = It holds for every $a$. By the AKS theorem, that proves { $n } prime.
aks-mismatch = It fails for $a = { $a }$: the coefficient of { $term } is { $found } on the left and { $expected } on the right.
aks-mismatch-constant = It fails for $a = { $a }$: the constant term is { $found } on the left and { $expected } on the right.

stopped-at-limit = It stopped at the time limit of { $limit } s.
stopped-early = It stopped early: this much work cannot fit into { $limit } s and the memory at hand.
stopped-raise-limit = To allow that much time, add `limit={ $limit }`.

compare-title = Three tests, { $bases }
compare-legend = ✓ the base passes; ✗ it is a witness.
compare-times = The times are for all the bases, after a warm-up. They are approximate, and depend on the machine.
compare-row-cost = mults
compare-row-time = ms
compare-ms = { NUMBER($ms, useGrouping: "false", maximumSignificantDigits: 2) }
compare-verdict = { $method }: { $outcome }
compare-fooled = { $method }: { $outcome } (fooled)
compare-takes-no-method = /compare always runs Fermat, Solovay–Strassen and Miller–Rabin, so leave out `{ $method }`. For example: `/compare 561 a=2`.
base-is-multiple = Base { $base } is a multiple of { $n }, so it would make even a prime look composite. Choose a base from 2 to $n − 2$, such as `a=2`.

list-title = { $count } { $count ->
    [one] number
   *[other] numbers
}
list-three-tests = Three tests
list-verdict = verdict
list-in-fact = in fact
list-legend = ✓ passes every base; ✗ is shown composite.
list-fooled = The test was fooled by { $count } { $count ->
    [one] composite
   *[other] composites
}.
list-stopped = The numbers share one time limit of { $limit } s, and it was not enough for all.
cell-prime = prime
cell-prime-under-grh = prime (GRH)
cell-probable-prime = probably prime
cell-composite = composite
cell-neither = neither
cell-unfinished = unfinished

button-compare = Compare tests
button-why = Why does this work?
button-witnesses = Witnesses and liars

command-isprime = Test a number for primality, and show the working
command-isprime-usage = `/isprime <n> [method] [rounds] [a=2,3] [limit=30] [seed=7]`
command-isprime-details =
    $n$ is a number, an expression such as `2^127-1`, a list or a range.
    `auto`, the default, picks a test. `fermat`, `ss` (Solovay–Strassen) and `mr` (Miller–Rabin) run 10 random rounds, or as many as you say, or the bases in `a=`. `trial`, `miller`, `bpsw`, `aks` and its quicker variant `aks-fast` need no bases.
    `limit=` is the time allowed, in seconds. `seed=` repeats a run’s random bases.
option-isprime-n = The number, then any options: 999983 mr 10
option-isprime-method = The test to run; auto by default
option-isprime-rounds = How many random bases to try; 10 by default
option-isprime-bases = Your own bases, such as 2,3,5
option-isprime-limit = The time allowed, in seconds

command-compare = Run Fermat, Solovay–Strassen and Miller–Rabin on the same bases
command-compare-usage = `/compare <n> [rounds] [a=2,3]`
command-compare-details = One table shows which bases fool which test. It also gives each test’s time, and its modular multiplications (“mults”) by square-and-multiply. $n$ may be a list or a range.
option-compare-n = The number, then any options: 561 a=2
option-compare-rounds = How many random bases to try; 10 by default
option-compare-bases = Your own bases, such as 2,3,5
option-compare-limit = The time allowed, in seconds
