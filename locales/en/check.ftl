command-check = Mark your own working, and find where it went wrong
command-check-usage = `/check <command>: <working>`
command-check-details =
    Before the colon, the problem as you would ask it: `561 mr a=2`, `97 trial`, `gcd 1071 462`, `inverse 7 26`. Any test but AKS will do, and so will a worked command such as `crt`, `rsa` or `factor 8051 rho`.
    After it, your working, with a new line or `;` between steps. Write equations such as `263^2 = 69169 ≡ 166 (mod 561)`, named values such as `s=4, d=35`, rows of a table or bare values, and your conclusion. Any textbook’s letters, LaTeX and Python are read, and any valid route is right.
    You get the first wrong number, the known mistakes that would give it, and whether your later steps follow from it. The solution stays behind a button.
option-check-working = The problem, a colon and your working: 561 mr a=2: 263, 166, 67, 1

check-needs-values = Put a colon after the problem, then your working. For example: `/check 561 mr a=2: 263, 166, 67, 1`.
check-too-many-bases = I mark at most { $limit } bases at a time.
check-needs-base = I need the base that you used. For example: `/check 561 mr a=2: 263, 166, 67, 1`.
check-one-number = I mark one number at a time. For example: `/check 561 mr a=2: 263, 166, 67, 1`.
check-other-method = I mark working for `{ $methods }`, but not for `{ $method }`. To see its steps, try `/isprime 561 { $method }`.
check-not-by-hand = `{ $line }` has no working by hand for me to mark.
check-below-two = { $n } is neither prime nor composite, so there is no test to mark. Use an $n$ of 2 or more.
check-needs-odd = { $n } is even, and this test is for odd numbers only. An even $n$ is settled before any test.

check-right = Your working is right
check-right-so-far = Right so far, but not finished
check-partly-followed = What I could follow is right
check-not-followed = I could not follow this working
check-wrong = Value { $place } is the first wrong one
check-wrong-only = Your value is wrong
check-wrong-step = There is a mistake in the working
check-wrong-conclusion = The conclusion is wrong
check-title = The problem: `{ $line }`
check-goes-on = Go on until the test gives its verdict.
check-skips-deciding-step = The conclusion is right, but I did not see the step that decides it.
check-needs-answer = It does not reach the answer yet. If you have one, put `Answer:` and its value on the last line.
check-unread = I could not follow what is marked `?`, so I have not judged it. I can check any step that is written as an equation.
check-nothing-read = I found no value, equation or conclusion in it. I can check any step that is written as an equation.
button-solution-of-check = Show the solution
check-right-working = The right working

check-culprit = The first wrong number is { $number }.
check-culprit-sign = A sign is wrong there.
check-false-link = The step that fails is `{ $link }`.
check-no-cause = I know no common mistake that gives it. Look again at that step.
check-later-follow = The steps marked ↳ follow rightly from the slip.
check-later-right = The later steps are right, so the slip did not carry on.
check-later-repeats = The same mistake would explain { $count } later { $count ->
    [one] value
   *[other] values
} too.
check-later-slips = { $count ->
    [one] One later step has a slip
   *[other] { $count } later steps have slips
} of { $count ->
    [one] its
   *[other] their
} own.
check-changes-result = The slip changes the result.

check-conclusion-unproven = Passing does not prove a number prime: some composites pass too. Say “probably prime”.
check-conclusion-verdict = That does not follow from this test.
check-conclusion-other = Look again at whether that number has a proper divisor.
check-conclusion-square = Modulo a prime, a symbol of 1 means a square. A symbol of $−1$ rules one out for any modulus.
check-conclusion-coprime = Two numbers are coprime only if their gcd is 1.
check-conclusion-none = There is one, so look again at the step that rules it out.

## A mistaken method. A `cause-` message has its numbers, and a `mistake-` message only names it.

slip-cause = This is consistent with { $cause }.
slip-mistake = This is consistent with { $cause }.
cause-miscopied = a slip in one digit, or two digits swapped
