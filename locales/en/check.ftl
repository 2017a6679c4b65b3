command-check = Mark your own working, and find where it went wrong
command-check-usage = `/check <n> <fermat|ss|mr> a=<base> [limit=30]: <values>`
command-check-details =
    After the colon, give your values modulo $n$:
    `fermat`: $aⁿ⁻¹$.
    `ss`: $a^((n−1)/2)$, then the Jacobi symbol $(a/n)$.
    `mr`: the chain $aᵈ$, $a²ᵈ$, …, which may go on as far as $aⁿ⁻¹$.
    Part them with commas, spaces or arrows. $−1$ stands for $n − 1$; any other value must be from 0 to $n − 1$. Unfinished working is marked as far as it goes.
    You get the first wrong value, the known mistakes that would give it, and whether your later steps follow from it.
option-check-working = The number, the test, the base and your values: 561 mr a=2: 263, 166, 67, 1

check-needs-values = Put a colon after the base, then your values. For example: `/check 561 mr a=2: 263, 166, 67, 1`.
check-needs-base = I need the base that you used. For example: `/check 561 mr a=2: 263, 166, 67, 1`.
check-one-base = I mark one base at a time. For example: `/check 561 mr a=2: 263, 166, 67, 1`.
check-one-number = I mark one number at a time. For example: `/check 561 mr a=2: 263, 166, 67, 1`.
check-other-method = I mark working for `{ $methods }`, but not for `{ $method }`. To see its steps, try `/isprime 561 { $method }`.
check-below-two = { $n } is neither prime nor composite, so there is no test to mark. Use an $n$ of 2 or more.
check-needs-odd = { $n } is even, and this test is for odd numbers only. An even $n$ is settled before any test.
check-too-many-fermat = Fermat’s test has one value, $aⁿ⁻¹ mod n$, and you gave { $count }. Send only the last. To compare the steps on the way to it, use /powmod.
check-too-many-ss = Solovay–Strassen has two values, the power $a^((n−1)/2) mod n$ and then the symbol $(a/n)$, and you gave { $count }. To compare the steps on the way to them, use /powmod and /jacobi.

check-right = Your working is right
check-right-so-far = Right so far, but not finished
check-wrong = Value { $place } is the first wrong one
check-wrong-only = Your value is wrong
check-title = { $method }, $n = { $n }$, $a = { $a }$
check-column-given = yours
check-column-right = right
check-missing-ss = The Jacobi symbol $(a/n)$ is still to come.
check-missing-mr = The chain needs { $count } more { $count ->
    [one] value
   *[other] values
}: square until you reach 1 or $−1$, or have $s$ values.

check-cause = This is consistent with { $cause }.
check-cause-also = It is also consistent with { $cause }.
check-no-cause = I found no known mistake that gives this value, so redo the arithmetic of that step.
check-later-all-follow = The values marked ↳ follow rightly from the slip, and there is no other mistake.
check-later-some-follow = The values marked ↳ follow rightly from the value before them.
check-later-right = The later values are right, so the slip did not carry on.
check-later-symbol-right = The Jacobi symbol is right.
check-later-repeats = The same mistake would explain { $count } later { $count ->
    [one] value
   *[other] values
} too.
check-later-slip = Value { $place } has a slip of its own.
check-later-slip-cause = Value { $place } has a slip of its own, consistent with { $cause }.

check-right-working = The right working
check-ends-composite = So { $n } is composite.
check-ends-passed = One round that passes does not prove { $n } prime.
check-yours-would-pass = Your values would let the base pass, so the slip changes the conclusion.
check-yours-would-fail = Your values would make the base a witness, so the slip changes the conclusion.

## Each cause completes "This is consistent with …".

check-cause-unreduced = a value left unreduced: { $given } is congruent to the right one, but a remainder lies from 0 to { $top }
check-cause-negative-remainder = a negative remainder: { $given } is congruent to the right value, but a remainder lies from 0 to { $top }, so add { $n } until it does
check-cause-lost-sign = a lost minus sign: a remainder of $−r$ is ${ $n } − r$, not $r$
check-cause-wrong-modulus = reducing modulo $n − 1 = { $top }$ instead of $n$
check-cause-miscopied = a miscopied digit
check-cause-began-at-base = starting the chain at $a = { $a }$: it starts at $aᵈ$, with $d = { $exponent }$
check-cause-even-d = the wrong $d$: { $used } is still even, so keep halving down to $d = { $exponent }$
check-cause-halved-too-often = the wrong $d$: { $used } comes from halving once too often, as $d = { $exponent }$ is already odd
check-cause-split-n-plus-one = the wrong $d$: { $used } is the odd part of $n + 1$, and that of $n − 1$ is { $exponent }
check-cause-s-for-d = mixing up $s$ and $d$: the exponent is $d = { $exponent }$, not $s = { $used }$
check-cause-wrong-exponent = the wrong exponent: { $used } instead of { $exponent }
check-cause-times-exponent = multiplying, ${ $a } · { $exponent }$, instead of raising to the power
check-cause-swapped-power = swapping the base and the exponent: raise { $a } to the power { $exponent }
check-cause-bits-reversed = reading the exponent’s bits from the wrong end, which gives { $used } instead of { $exponent }
check-cause-only-squared = squaring for each bit but never multiplying by $a$, which gives the exponent { $used } instead of { $exponent }
check-cause-xor = writing ^ for the power in a program: in C, Java and Python it means XOR
check-cause-overflow-double = floating-point rounding: a double is exact only up to $2⁵³$, so use big integers and reduce after every product
check-cause-overflow-64 = overflow of 64-bit integers: use big integers, and reduce after every product
check-cause-overflow-32 = overflow of 32-bit integers: use big integers, and reduce after every product
check-cause-doubled = doubling { $previous } instead of squaring it: only the exponent doubles
check-cause-times-base = multiplying { $previous } by $a = { $a }$ instead of squaring it
check-cause-times-first = multiplying { $previous } by $aᵈ$ instead of squaring it: the exponents go $d$, $2d$, $4d$, not $d$, $2d$, $3d$
check-cause-not-squared = repeating { $previous } instead of squaring it
check-cause-skipped-square = skipping a value: { $previous } was squared twice
check-cause-quotient = keeping the quotient of the division by { $n } instead of the remainder
check-cause-too-far = squaring too many times: the chain goes no further than $aⁿ⁻¹$
check-cause-symbol-first = giving the values in the other order: the power comes first, then the symbol
check-cause-euler-for-symbol = reading the symbol off the power: Euler’s criterion holds for a prime $n$, and that is what is being tested, so use reciprocity
check-cause-missed-shared-factor = missing the factor that $a$ and $n$ share, which makes the symbol 0
check-cause-missed-reciprocity-sign = a missed sign flip: turning the symbol over changes its sign when both numbers are $≡ 3 (mod 4)$
check-cause-missed-two-sign = a missed sign flip: taking out a 2 changes the sign when the bottom is $≡ 3$ or $5 (mod 8)$
check-cause-upside-down = computing $(n/a)$ instead of $(a/n)$
check-cause-extra-sign = a sign flip too many: no step of this symbol changes the sign
