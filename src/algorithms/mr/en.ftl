method-mr = Miller–Rabin
initials-mr = MR

rule-mr = Write $n − 1 = 2ˢ · d$ with $d$ odd. The chain of $a$ starts at $aᵈ$, and each of its $s$ values is the square of the one before. If $n$ is an odd prime that does not divide $a$, the chain starts with 1 or reaches $−1$.

passes-mr-starts-at-one = The chain starts with 1, so base { $a } passes.
passes-mr-minus-one = The chain reaches $−1$, so base { $a } passes.
all-pass-mr = Every chain starts with 1 or reaches $−1$, as it would for a prime.

witness-mr-root = ${ $root }² ≡ 1$, yet ${ $root } ≢ ±1$. That cannot happen modulo a prime, so { $a } is a witness. It also gives a factor: $gcd({ $below }, { $n }) = { $factor }$.
witness-mr-never-one = The chain neither starts with 1 nor reaches $−1$. One more squaring gives { $last }, which would be 1 modulo a prime, so { $a } is a witness.

topic-mr = Miller–Rabin
topic-mr-text =
    Modulo a prime, $x² ≡ 1$ only for $x ≡ ±1$, since the prime divides $(x − 1)(x + 1)$.
    Take an odd $n$ and a base $a$ in $1…n−1$. Write $n − 1 = 2ˢ · d$ with $d$ odd, and square $aᵈ$ $s$ times. For a prime this ends at $aⁿ⁻¹ ≡ 1$. So the chain starts with 1, or has $−1$ just before its first 1.
    Any other chain proves $n$ composite. At least three quarters of all bases expose an odd composite, even a Carmichael number.

demo-says-rule-mr = If $n$ is an odd prime that does not divide $a$, the chain $aᵈ$, $a²ᵈ$, $a⁴ᵈ$, … starts with 1 or reaches $−1$.

demo-asks-d = $n − 1 = { $even } = 2ˢ · d$ with $d$ odd. What is $d$?
demo-result-d = ${ $even } = { $twos } · { $answer }$
demo-asks-square = After { $previous }, what is the next value, ${ $power } mod { $n }$?
demo-result-square = ${ $power } ≡ { $previous }² ≡ { $answer }$

mistake-split-stopped-early = stopping while $d$ is still even
mistake-split-halved-once = halving $n − 1$ only once
mistake-split-power-for-exponent = giving $2ˢ$ instead of $s$
mistake-split-counted-values = counting one halving too many
mistake-chain-doubled = doubling instead of squaring
mistake-chain-multiplied = multiplying by the base instead of squaring
mistake-chain-began-at-base = starting the chain at $a$ instead of $aᵈ$
mistake-chain-needs-minus-one = forgetting that a chain may start with 1
mistake-chain-first-value-only = judging a chain by its first value alone
mistake-chain-any-one-passes = passing any chain that reaches 1
mistake-chain-needs-root = thinking that only a square root of 1 exposes $n$
mistake-trivial-base = taking the base 1 or $n − 1$ for a witness
mistake-base-multiple-of-n = using a multiple of $n$ as a base
mistake-witness-must-divide = thinking that a witness must share a factor with $n$
mistake-root-as-factor = taking the square root of 1 itself for a factor
mistake-root-without-gcd = taking $x ± 1$ for a factor without a gcd
mistake-root-gcd-unshifted = taking $gcd(x, n)$ instead of $gcd(x ± 1, n)$
mistake-right-line-rejected = taking a right line of a chain for a wrong one
mistake-wrong-line-accepted = overlooking a wrong line of a chain
mistake-break-chain-too-short = testing with a chain too short to reach the fault
mistake-break-any-base = expecting a fault to show for every base
mistake-break-with-carmichael = expecting a Carmichael number to expose any fault
mistake-break-with-large = expecting a larger number to be a harder test

quiz-kind-split = Splitting $n − 1$
q-split = Miller–Rabin begins by writing $n − 1 = 2ˢ · d$ with $d$ odd. What are $s$ and $d$ for $n = { $n }$?
q-split-rule = Halve $n − 1$ until it is odd. The odd number is $d$, and $s$ counts the halvings.
q-split-step = $n − 1 = { $even }$, and half of that is { $half }, which is still even.
q-split-why = ${ $even } = { $twos } · { $d }$, and { $d } is odd. So $s = { $s }$ and $d = { $d }$.

q-chain-of = Modulo { $n }, the chain of base { $a } is { $chain }.

quiz-kind-build-chain = Building a Miller–Rabin chain
q-build-chain = Miller–Rabin tests $n = { $n }$ with base $a = { $a }$. Here $n − 1 = { $split }$. What are the first three values of the chain?
q-build-chain-rule = The chain starts at $aᵈ mod n$, where $d$ is the odd part of $n − 1$. Each later value is the square of the one before, modulo $n$.
q-build-chain-step = $d = { $d }$, so the chain starts at ${ $power } ≡ { $first } (mod { $n })$.
q-build-chain-why = Start at ${ $power } ≡ { $first }$, then keep squaring: ${ $first }² ≡ { $second }$ and ${ $second }² ≡ { $third } (mod { $n })$.
q-build-chain-next = Miller–Rabin tests $n = { $n }$ with base $a = { $a }$. The chain starts with ${ $power } ≡ { $first }$. What are its next two values?
q-build-chain-next-step = Square { $nearest } modulo { $n }. A value near $n$ is easier to square as a negative number.

quiz-kind-read-chain = Reading a Miller–Rabin chain
q-read-chain = For $n = { $n }$ and base { $a }, the whole Miller–Rabin chain ($s = { $s }$) is { $chain }. What follows, and why?
q-read-chain-starts-at-one = $n$ passes: the chain starts with 1
q-read-chain-minus-one = $n$ passes: the chain reaches $−1$
q-read-chain-root-of-one = $n$ is composite: a value other than $±1$ squares to 1
q-read-chain-never-one = $n$ is composite: the chain has neither 1 nor $−1$
q-read-chain-no-minus-one = $n$ is composite: the chain never reaches $−1$
q-read-chain-first-value = $n$ is composite: the first value must be $±1$
q-read-chain-reaches-one = $n$ passes: the chain reaches 1
q-read-chain-no-root = $n$ passes: no square root of 1 turned up
q-read-chain-carmichael = Nothing: a Carmichael number would fool this test too
q-read-chain-retry = Nothing: a chain without $±1$ does not count
q-read-chain-prime = $n$ is proven prime
q-read-chain-rule = { rule-mr }
q-read-chain-step = Modulo { $n }, $−1$ is written { $below }. Is the first value 1? Is any value { $below }?
q-read-chain-why = { $case ->
    [starts-at-one] A chain that starts with 1 passes, and needs no $−1$. A pass is not a proof of primality.
    [minus-one] ${ $below } ≡ −1 (mod { $n })$, so the chain reaches $−1$ and $n$ passes. A pass is not a proof of primality.
    [root-of-one] ${ $root }² ≡ 1$, yet ${ $root } ≢ ±1$. Modulo a prime only $±1$ square to 1, so { $n } is composite.
   *[never-one] For a prime, the chain starts with 1 or reaches ${ $below } ≡ −1$. This one does neither, so { $n } is composite.
}

quiz-kind-pick-witness = Witnesses and liars
q-pick-witness-chains = For $n = { $n }$, four bases have these Miller–Rabin chains: { $chains }.
q-pick-witness-starts = For $n = { $n }$ ($s = { $s }$), the Miller–Rabin chains of four bases begin like this: { $chains }.
q-pick-witness = { $given } Which base is a witness?
q-pick-witness-divisor = None: a witness must share a factor with $n$, as { $p } does
q-pick-witness-rule = A base in $1…n−1$ is a witness when its chain neither starts with 1 nor reaches $−1$. It proves $n$ composite, and need not share a factor with $n$.
q-pick-witness-step = Modulo { $n }, $−1$ is written { $below }. Rule out each base whose chain starts with 1 or reaches { $below }.
q-pick-witness-why = The chain of { $witness } is { $chain }. It neither starts with 1 nor reaches ${ $below } ≡ −1$, so { $witness } is a witness. The other three bases pass.
q-pick-witness-unlisted = Choose one of the bases listed: { $bases }.
q-pick-witness-liar = { $given } Which base is a liar, one that lets the composite $n$ pass?
q-pick-witness-liar-rule = A base is a liar for a composite $n$ when its chain starts with 1 or reaches $−1$. A 1 that comes later, with no $−1$ before it, exposes $n$.
q-pick-witness-liar-step = Modulo { $n }, $−1$ is written { $below }. Look for a chain that starts with 1 or reaches { $below }.
q-pick-witness-liar-why = A liar’s chain starts with 1 or reaches ${ $below } ≡ −1$. Only that of { $liar } does: it is { $chain }. The other three bases are witnesses.

quiz-kind-factor-from-root = A factor from a square root of 1
q-factor-from-root = ${ $x }² ≡ 1 (mod { $n })$. Use this to find a factor of { $n } other than 1 and { $n }.
q-factor-from-root-rule = If $x² ≡ 1$ but $x ≢ ±1$, then $n$ divides $(x − 1)(x + 1)$ and neither bracket alone. So each bracket shares a factor with $n$.
q-factor-from-root-step = Work out $gcd({ $below }, { $n })$.
q-factor-from-root-why = $gcd({ $below }, { $n }) = { $p }$ and $gcd({ $above }, { $n }) = { $q }$. Indeed, ${ $n } = { $p } · { $q }$.
q-factor-from-root-larger = ${ $x }² ≡ 1 (mod { $n })$. Use this to split { $n } into two primes. What is the larger?
q-factor-from-root-smaller = Yes, { $p } is a factor, but the smaller one. What is the other?

quiz-kind-wrong-line = Finding the first wrong line
q-wrong-line = A student builds the Miller–Rabin chain of base { $a } modulo { $n }: { $lines }. Which is the first wrong line?
q-wrong-line-rule = Redo the lines in order, and stop at the first that disagrees. A later line may follow rightly from a wrong value.
q-wrong-line-step = Line 1 should read ${ $power } ≡ { $first }$.
q-wrong-line-why = { $case ->
    [none] All three lines are right: the chain begins { $values }.
   *[other] Line { $line } is wrong: ${ $left } ≡ { $expected } (mod { $n })$, not { $written }. The right chain begins { $values }.
}
q-wrong-line-named-why = { $finding }

quiz-kind-break-program = Breaking a faulty program
q-break-program-bug = A faulty Miller–Rabin program { $bug ->
    [squares-once] squares at most once, so it sees only the first two values of the chain.
    [literal-minus-one] compares its remainders with $−1$ instead of $n − 1$, so they never match.
   *[ignores-start] lets $n$ pass only if the chain reaches $n − 1$, and forgets that it may start with 1.
}
q-break-program = { $program } On which input does it call a prime composite?
q-break-program-within = { $program } Find a prime $n$ from { $low } to { $high }, and a base $a$ from 2 to $n − 2$, for which it answers “composite”.
q-break-program-rule = For an odd prime that does not divide the base, the chain starts with 1 or reaches $−1$. Find a prime whose chain does so in just the way that the program overlooks.
q-break-program-step = { $bug ->
    [squares-once] $−1$ must come third or later, so $s ≥ 3$. Try a prime with $n ≡ 1 (mod 8)$.
    [literal-minus-one] The program accepts only a chain that starts with 1. Take a small prime and a base with $aᵈ ≢ 1$.
   *[ignores-start] You need $aᵈ ≡ 1$. Try a prime with $n ≡ 3 (mod 4)$ and a base that is a square modulo $n$.
}
q-break-program-why = { $n } is prime, and the chain of base { $a } is { $chain }. { $bug ->
    [squares-once] It reaches $−1$ only after the program has stopped looking.
    [literal-minus-one] It reaches $n − 1$, which the program does not take for $−1$.
   *[ignores-start] It starts with 1 and never reaches $−1$, so the program rejects it.
}
q-break-program-composite = { $n } is composite, and the task needs a prime.
q-break-program-range = The program takes an odd $n$ and a base $a$ from 2 to $n − 2$. Give $n$ first, then $a$.
q-break-program-too-large = Choose an $n$ below $2⁶⁴$: a small one is enough.
q-break-program-outside = That does break it. Now find such an $n$ from { $low } to { $high }.
q-break-program-with-chain = { $pair }; chain: { $chain }

cause-chain-began-at-base = starting the chain at $a = { $a }$: it starts at $aᵈ$, with $d = { $exponent }$
cause-split-stopped-early = the wrong $d$: { $used } is still even, so keep halving down to $d = { $exponent }$
cause-split-halved-too-often = the wrong $d$: { $used } comes from halving once too often, as $d = { $exponent }$ is already odd
cause-split-n-plus-one = the wrong $d$: { $used } is the odd part of $n + 1$, and that of $n − 1$ is { $exponent }
cause-s-for-d = mixing up $s$ and $d$: the exponent is $d = { $exponent }$, not $s = { $used }$
cause-chain-times-first = multiplying { $previous } by $aᵈ$ instead of squaring it: the exponents go $d$, $2d$, $4d$, not $d$, $2d$, $3d$

verdict-rule-mr = { demo-says-rule-mr } Modulo $n$, the remainder $n − 1$ is $−1$.

topic-mr-statement =
    Let $n$ be odd, and write $n − 1 = 2ˢ · d$ with $d$ odd. If $n$ is prime and does not divide $a$, then either $aᵈ ≡ 1 (mod n)$, or $a^(2ʲ·d) ≡ −1 (mod n)$ for some $j$ with $0 ≤ j < s$. This is because $aⁿ⁻¹ ≡ 1$, and modulo a prime the only square roots of 1 are $±1$. A base $a$ in $1…n−1$ for which neither holds is a witness: it proves $n$ composite.
    By the theorem of Rabin and Monier, at most a quarter of the bases pass for an odd composite, even a Carmichael number. A composite therefore passes $k$ rounds with independent random bases with probability at most $4⁻ᵏ$.
topic-mr-steps =
    Take an odd $n ≥ 5$ and a number of rounds $k ≥ 1$.
    Write $n − 1 = 2ˢ · d$ with $d$ odd.
    Repeat $k$ times:
      Choose a base $a$ at random from $2…n−2$, or take the next given base.
      Compute $x = aᵈ mod n$.
      If $x = 1$ or $x = n − 1$, go on to the next round.
      Repeat $s − 1$ times:
        Replace $x$ by $x² mod n$.
        If $x = n − 1$, go on to the next round.
        If $x = 1$, return “composite”.
      Return “composite”.
    Return “probably prime”.
topic-mr-cost = A round is one modular power and at most $s − 1$ squarings: at most $2 log₂ n$ multiplications modulo $n$ in all. With schoolbook multiplication, $k$ rounds take $O(k log³ n)$ bit operations.

bug-squares-once = The chain is squared only once. Look for “`if`” where the squaring needs “`while`”, or for the answer “composite” inside that loop. It must square up to $s − 1$ times, and give up only after the loop.
bug-squaring-short = The squaring loop stops one step early. Look at its bounds, such as `range(1, s - 1)` or `j < s - 1` with `j` from 1. It must run $s − 1$ times.
bug-no-squaring = Only the chain’s first value counts. Look at the squaring loop: it never runs, or it does not compute `y = y * y % n`, or its result is not used.
bug-no-break = The squaring goes on after it has reached $n − 1$. Look for a missing “`break`”, or a missing `y != n - 1` in the loop’s condition.
bug-first-value = One of the two ways for the first value to pass is missing. Look at the check right after `pow(a, d, n)`: both 1 and $n − 1$ pass.
bug-fermat-only = Any 1 in the chain passes, which leaves only Fermat’s test. Look at `y == 1` inside the squaring loop: a 1 that does not follow $n − 1$ proves that $n$ is composite.
bug-skips-squares = The loop skips values of the chain. Look for `pow(y, 2 ** j, n)` on a `y` that is already squared: each step is only `y = y * y % n`.
