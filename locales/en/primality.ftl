short-prime = prime
short-prime-under-grh = prime (GRH)
short-probable-prime = probably prime
short-composite = composite
short-neither = neither
short-unfinished = did not finish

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
list-even-pass = Even, and so composite, yet passing the test: { $numbers }.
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
    `auto`, the default, picks a test. `fermat`, `ss` (Solovay–Strassen) and `mr` (Miller–Rabin) run 10 random rounds, or as many as you say, or the bases in `a=`. `trial`, `wilson`, `miller`, `bpsw`, `aks` and its quicker variant `aks-fast` need no bases.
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
