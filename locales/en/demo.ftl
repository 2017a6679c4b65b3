command-demo = Step through a test or an algorithm while the class predicts each value
command-demo-usage = `/demo <n> [method] [rounds] [a=2,3] [seed=7]`
command-demo-details =
    One message goes through the test. Everyone has one vote on each value; then you or an admin reveal it, with the tally. Votes are anonymous and are kept for a day.
    Any method of /isprime will do. The default is `mr` with 2 random bases; a demo takes up to 5. `seed=` repeats a demo.
    $n$ is odd, from 5 up, with at most 12 digits: 10 for `trial`, 9 for `aks-fast`, 6 for `wilson`, and 6 for `aks`, where a prime must be below 4000.
    A worked command can be shown too, in at most 30 questions: `gcd … extended`, `powmod`, `crt`, `factor` by `rho`, `p-1` or `fermat`, and `prove` by `lucas`, `pocklington` or `lucas-lehmer`.
option-demo-n = The number, then any options: 561 mr a=2
option-demo-method = The test to step through; mr by default
option-demo-bases = Your own bases, such as 2,3

demo-one-number = A demo is about one number. For example: `/demo 561 mr a=2`.
demo-no-limit = A demo goes at your pace, so leave out `limit=`.
demo-too-large = A demo of `{ $method }` takes an $n$ of at most { $digits } digits. For a larger one, /isprime shows the working.
demo-aks-prime-too-large = A prime goes through every check of AKS, so a demo takes primes only up to { $limit }. Try `/demo 3011 aks`, or see the working with `/isprime { $n } aks`.
demo-too-many-rounds = A demo takes at most { $limit } rounds or bases. For example: `/demo 561 fermat a=2,3`.
demo-settled = { $n } is settled before any test, so there are no steps to show. Choose an odd $n$ from 5 up, as in `/demo 561`.
demo-other-algorithm = That one has no demo. There is one for each test of /isprime, and for `gcd … extended`, `powmod`, `crt`, `factor` by `rho`, `p-1` or `fermat`, and `prove` by `lucas`, `pocklington` or `lucas-lehmer`.
demo-too-many-steps = A demo has at most { $limit } questions, and this one would have more. Choose smaller numbers, or see the working with `/{ $line }`.
demo-no-steps = This one is settled with nothing to predict. See why with `/{ $line }`.
demo-expired = This demo has expired. Start a new one with /demo.
demo-not-yours = Only the person who started this demo, or an admin, can reveal the answer.
demo-already-revealed = That answer has just been revealed.
demo-vote-counted = Your vote is in: { $option }.
demo-vote-kept = You have one vote, and it stays with “{ $option }” rather than “{ $other }”.
demo-vote-closed = Voting on that question has closed.

button-demo-reveal = 👁 Reveal
demo-title = { $method }, $n = { $n }$
demo-problem = The problem: `{ $line }`
demo-asks-sum = Work out ${ $sum }$
demo-result-sum = ${ $sum } = { $answer }$
demo-how = Everyone has one vote. The lecturer then reveals the answer.
demo-answer = Answer: { $answer }
demo-tally = Right: { $right } of { $count }.
demo-why-wrong = Some chose { $option }. { $sentence }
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
