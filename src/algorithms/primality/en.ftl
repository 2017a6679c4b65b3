verdict-prime = { $n } is prime
verdict-prime-under-grh = { $n } is prime, assuming GRH
verdict-probable-prime = { $n } is probably prime
verdict-composite = { $n } is composite
verdict-neither = { $n } is neither prime nor composite
verdict-unfinished = The test of { $n } did not finish

method-auto = Automatic choice of test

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
even-yet-tested = It is even and above 2: ${ $n } = 2 · { $half }$. The test still runs on your bases.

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
powers-alike = The other rounds find their powers in the same way.

witness-shared-factor = Base { $a } is a witness, because it shares a factor with { $n }: $gcd({ $a }, { $n }) = { $factor }$.
liars-passed = { $count ->
    [one] Base { $bases } passed: it is a liar.
   *[other] These bases passed, so they are liars: { $bases }.
}
fooled = The test was fooled: { $count ->
    [one] this base is a liar.
   *[other] these bases are all liars.
}

sure-bound = A composite passes { $count } random { $count ->
    [one] round
   *[other] rounds
} with probability at most { $bound }.
sure-chosen = This is no proof, and there is no error bound: that needs random bases.
sure-fixed = This is a proof: no composite below { $bound } passes all these bases.
auto-probable = It has no prime factor up to { $bound }. It passes Baillie–PSW (Miller–Rabin to base 2, then the strong Lucas test) and { $count } more Miller–Rabin rounds with random bases.

perfect-power = ${ $n } = { $power }$ is a perfect power.
no-perfect-power = { $n } is not a perfect power.

topic-auto = The automatic test
topic-auto-text =
    Division by the primes below 1000 settles every number up to a million, and most composites.
    Up to $3.3·10²⁴$, Miller–Rabin on the first few primes is a proof, because the least composite that passes each such set is known.
    Above that come Baillie–PSW and three random rounds. No composite is known to pass them, but the verdict is only “probably prime”.

topic-witness = Witnesses and liars
topic-witness-text =
    Each test checks, for a base $a$ in $1…n−1$, a law that every prime obeys. A base that breaks it is a witness: one is enough to prove $n$ composite, and it need not divide $n$.
    A base that obeys the law for a composite $n$ is a liar, and $n$ is a pseudoprime to that base.
    For an odd $n$, a liar for Miller–Rabin also fools Solovay–Strassen, and a liar for Solovay–Strassen also fools Fermat.

topic-error = Error bounds
topic-error-text =
    “Composite” is never wrong. “Probably prime” can be.
    With $k$ independent random bases, a given odd composite passes Miller–Rabin with probability at most $4⁻ᵏ$, and Solovay–Strassen at most $2⁻ᵏ$. Fermat has no such bound, and neither have bases that you choose.
    This is the chance that a composite passes. It is not the chance that a number which passed is composite: that depends on how the number was picked.

demo-says-base = Take the base $a = { $base }$.
demo-says-also-pass = The prime bases from { $from } to { $to } pass too.
demo-says-squarings-skipped = We skip the next { $count } { $count ->
    [one] value
   *[other] values
}: nothing is decided there.
demo-says-root = ${ $n } = { $power }$

demo-asks-power = What is ${ $power } mod { $n }$?
demo-result-power = ${ $power } ≡ { $answer }$
demo-asks-outcome = Does base { $base } pass, or is it a witness?
demo-result-outcome = Base { $base } { $answer ->
    [passes] passes.
   *[witness] is a witness.
}
demo-asks-perfect-power = Is { $n } a perfect power?
demo-result-perfect-power = { $answer ->
    [yes] $n$ is a perfect power.
   *[no] $n$ is not a perfect power.
}
demo-asks-verdict = What does this test conclude about { $n }?

mistake-pass-as-proof = taking a passed test for a proof of primality
mistake-witness-doubted = doubting that one witness proves $n$ composite
mistake-liar-for-witness = confusing liars with witnesses
mistake-minus-one-unrecognised = not seeing that $n − 1$ is $−1$ modulo $n$
mistake-carmichael-fools-all = thinking that Carmichael numbers fool every test
mistake-bounds-swapped = confusing the bounds $2⁻ᵏ$ and $4⁻ᵏ$
mistake-bound-for-fermat = claiming an error bound for Fermat’s test
mistake-bound-multiplied = multiplying by the rounds instead of taking a power
mistake-bound-as-probability = reading the error bound as the chance that $n$ is prime
mistake-hierarchy-reversed = taking Miller–Rabin for the easiest test to fool
mistake-tests-equated = thinking that a Fermat liar fools every test
mistake-composite-always-caught = thinking that a composite fails for every base

quiz-kind-error-bound = Error bounds
q-error-bound-test = { $test ->
    [mr] Miller–Rabin
    [ss] Solovay–Strassen
   *[fermat] Fermat’s test
}
q-error-bound-rounds = { $count } rounds
q-error-bound = { $asked ->
    [bound] An odd composite faces { q-error-bound-rounds } of { q-error-bound-test } with random bases. What is the best standard bound on the chance that it passes them all?
   *[rounds] You want every odd composite to pass { q-error-bound-test } with a chance of at most { $target }. By the standard bound, what is the least number of random rounds that will do?
}
q-error-bound-none = There is none: the chance can be close to 1
q-error-bound-never = No number of rounds guarantees it
q-error-bound-rule = The rounds are independent, so their chances multiply. Everything rests on the greatest share of the bases that can be liars.
q-error-bound-step = { $test ->
    [fermat] Think of a Carmichael number whose prime factors are all large. Which bases catch it?
   *[other] In { q-error-bound-test }, at most $1/{ $odds }$ of the bases are liars for an odd composite.
}
q-error-bound-example = The Carmichael number $252601 = 41 · 61 · 101$ passes for $40 · 60 · 100 = 240000$ bases, which is 95% of them. With larger factors the share comes nearer still to 100%.
q-error-bound-why = { $test ->
    [fermat] Fermat’s test has no such bound. A Carmichael number passes for every base coprime to it, and that can be nearly all of them.
   *[other] At most $1/{ $odds }$ of the bases are liars, so a composite passes { q-error-bound-rounds } with a chance of at most { $result }.
}

quiz-kind-tests-fooled = Which tests a base fools
q-tests-fooled = Modulo the composite { $n }, { $powers }.{ $given ->
    [both] {" "}The Jacobi symbol $({ $a }/{ $n })$ is { $symbol }.
   *[powers] {" "}Work out the Jacobi symbol.
} Which tests does base { $a } fool?
q-tests-fooled-none = None of the three
q-tests-fooled-fermat = Only Fermat
q-tests-fooled-fermat-ss = Fermat and Solovay–Strassen, but not Miller–Rabin
q-tests-fooled-all = Fermat, Solovay–Strassen and Miller–Rabin
q-tests-fooled-mr = Only Miller–Rabin
q-tests-fooled-rule = Fermat needs the last power to be 1. Solovay–Strassen needs the power before it to equal the Jacobi symbol. Miller–Rabin needs the first power to be 1, or one before the last to be $−1$.
q-tests-fooled-step = Start with Fermat: { $last }. A base that exposes $n$ there exposes it in the other two tests as well.
q-tests-fooled-why = { $case ->
    [none] { $last }, not 1, so even Fermat’s test catches { $n }. The other two are stricter, and catch it too.
    [fermat] { $last } fools Fermat. The power before it, { $residue }, is not the symbol, { $symbol }, so Solovay–Strassen catches { $n }. So does the stricter Miller–Rabin.
    [fermat-ss] { $last } fools Fermat. The power before it, { $residue }, matches the symbol, which fools Solovay–Strassen. But 1 follows a value other than $±1$, so Miller–Rabin catches { $n }.
   *[all] The chain starts with 1 or reaches $−1$, which fools Miller–Rabin. A base that fools it also fools the two weaker tests.
}

topic-auto-statement =
    The test takes the quickest sound route for the size of $n$. A composite has a prime factor up to $√n$, so division by the primes below 1000 settles every number up to a million.
    For each of the first few sets of prime bases 2, 3, 5, …, the least composite that passes Miller–Rabin to all of them is known. Below it, passing is a proof; the primes up to 41 reach beyond $3.3·10²⁴$.
    Larger numbers face Baillie–PSW and three random rounds of Miller–Rabin. No composite is known to pass them, but the verdict is only “probably prime”.
topic-auto-steps =
    Take an odd $n ≥ 5$.
    If a prime $p ≤ min(1000, √n)$ divides $n$, return “composite”.
    If $n < 1001²$, return “prime”.
    If $n < 3317044064679887385961981$:
      Take as many of the primes 2, 3, 5, …, 41 as are known to suffice for this $n$.
      If one of them is a Miller–Rabin witness, return “composite”.
      Return “prime”.
    If $n$ fails Baillie–PSW, or any of three Miller–Rabin rounds with random bases, return “composite”.
    Return “probably prime”.
topic-auto-cost = At most 168 divisions, and at most 13 modular powers or their equal: $O(log n)$ multiplications modulo $n$, or $O(log³ n)$ bit operations with schoolbook multiplication.

bug-inverted = A condition or the answer is the wrong way round. Look at the line that answers “composite”: for `==` in place of `!=`, “`or`” in place of “`and`”, or the two answers swapped.
bug-last-round = Only one round counts. Look for a “`return True`” inside the loop over the rounds, a flag that each round overwrites or that is never reset, a base that is drawn once above the loop, or a check that stands after it. One witness means composite; “probably prime” comes after the loop.
bug-any-round = One round that passes is enough for “prime”. Look for a “`return True`” inside the loop, with “`return False`” after it. It is the other way round: every round must pass.
bug-gcd-only = Only a shared factor exposes a composite: the congruence itself never fails. Look for a check that is always true, such as a symbol that is computed from the very power that it is compared with.
bug-never-rejects = No round ever says “composite”. Look for a loop that does not run, as with 0 rounds or `range(1, k)`, or for a result that is computed and not returned.
bug-fixed-base = The base is always 2, or the same on every run. Look at the line that chooses `a`: it has to draw a new one in each round.
bug-base-range = The base can be 0 or $n$, which even a prime fails. Look at the line that draws `a`, such as `randint(2, n)` or `rand() % n`. Draw from 2 to $n − 2$.
bug-small-primes = The first lines reject 2 or 3. Look for `n % 2 == 0`, `n < 5` or a check for powers that comes before these two are answered “prime”.
bug-even-accepted = An even number gets past the first lines. Look there for `n <= 4`, or for a missing `n % 2 == 0`: the test is only for odd numbers.
bug-shared-factor = A base that shares a factor with $n$ counts as passed. Look at `gcd(a, n) != 1`: it is followed by “`continue`”, but it proves that $n$ is composite.
bug-majority = The rounds vote, and most of them passing is enough. Look for a count of passed rounds: a single witness proves that $n$ is composite.
