command-cost = A plot of what each test costs as the numbers grow
command-cost-usage = `/cost [methods] [bits=16..1024] [k=10] [limit=30] [seed=7]`
command-cost-details = Runs the tests on a random prime of each size, and plots their multiplications and their time on log scales, with each slope beside its textbook exponent. Name any methods of /isprime, or `all`; the default is `trial fermat ss mr aks`. `bits=` is a range or a list, from 8 to 4096. `k=` is the number of rounds. A slow method stops before one size takes it a second or two; with `limit=` it may use all of that time.
option-cost-methods = The tests, and perhaps the sizes: fermat ss mr bits=16..1024
cost-bad-sizes = I cannot read `{ $typed }` as sizes in bits. Give one range, the smaller end first, as in `bits=16..1024`, or a list, as in `bits=64,128,256`.
cost-too-many-sizes = A list may have at most { $limit } sizes. A range such as `bits=16..1024` chooses them for you.
cost-no-rounds = Only `fermat`, `ss` and `mr` have rounds. Name one of them, or leave out `k=`.

cost-title = The cost of testing a prime of { $from } to { $to } bits
cost-slopes = Slope $e$ means that $b$ bits cost about $bᵉ$. The textbook’s exponent is in brackets.
cost-column-test = Test
cost-column-bits = Bits
cost-column-multiplications = Mults
cost-column-seconds = Time
cost-exponential = exp.
cost-exponential-note = The slope of an exponential method keeps growing.
cost-rounds = Rounds of { $methods }: { $rounds }.
cost-stop = { $method } at { $bits } bits
cost-stopped = Stopped for lack of time: { $stops }.
cost-longer = `limit={ $limit }` may get further.
cost-unmeasured = Even { $bits } bits takes too long for { $methods }. Try smaller sizes, such as `bits=8..48`.
cost-why-brief = Time often grows more slowly than the textbook says: fixed overhead hides the growth of small numbers, and large ones get OpenSSL and fast multiplication. Times differ from run to run.
cost-try-larger = With `bits=256..4096` a round comes nearer to $b³$.
cost-too-close = A slope needs a wider range of sizes to be reliable.
cost-fitted = Slopes fitted from { $from } to { $to } bits.

cost-how-heading = How it was measured
cost-how = Each size has one random prime (`seed={ $seed }`), since a prime makes a test do all of its work. The time is that of one thread, and the best of several runs where they are short. Multiplications modulo $n$ are counted as square-and-multiply spends them, without gcds, roots or Jacobi symbols. A slope is fitted by least squares to the logarithms, over the larger sizes.
cost-of-rounds = A round is one power: about $1.5b$ multiplications of $b²$ steps each, so $b³$ in all.
cost-of-wilson = Wilson’s test multiplies all the numbers below $n ≈ 2ᵇ$.
cost-of-trial = Trial division divides by every prime up to $√n ≈ 2^(b/2)$. Each division counts as one multiplication.
cost-of-miller = Miller’s test takes a power for each prime up to $2 ln² n$: $b³$ multiplications and $b⁵$ steps, less a factor of $log b$.
cost-of-bpsw = Baillie–PSW is one power and one Lucas sequence, of two multiplications a bit: $b³$ steps.
cost-of-auto = The automatic choice changes its test with the size, so its line has kinks. Above 82 bits it costs a few powers: $b³$ steps.
cost-of-aks = AKS makes about $b²$ checks of $b$ squarings each. A product of polynomials counts as $r$ multiplications, and $r$ grows as $b²$ in practice: $b⁵$ in all, and $b⁶$ steps with fast multiplication. The bound proved in its paper has the exponent 7.5.
cost-why-heading = Why the slopes differ from the textbook’s
cost-why =
    An exponent is a limit for huge numbers, and ignores constants and logarithms. Here every call has a fixed overhead, and a machine multiplies 64 bits at once, so small sizes cost nearly the same.
    Above 64 bits powers go to OpenSSL, which can make a larger number quicker than a smaller one, and its windows save multiplications. Long numbers and polynomials get fast multiplication, which takes fewer than $b²$ steps. Other work on the machine adds noise.
cost-primes-heading = The primes
cost-prime = { $bits } bits: { $n }

cost-time-s = { $amount } s
cost-time-ms = { $amount } ms
cost-time-us = { $amount } µs
cost-time-ns = { $amount } ns
cost-plot-title = The cost of testing a prime
cost-plot-scales = Both scales are logarithmic, so a power law is a straight line
cost-plot-multiplications = Multiplications
cost-plot-seconds = Measured time
cost-plot-bits = Size of the prime, in bits
cost-plot-slopes = Slope (textbook exponent)
