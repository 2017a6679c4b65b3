command-sieve = The sieve of Eratosthenes up to $n$, with a picture
command-sieve-usage = `/sieve <n>`
command-sieve-details = Finds the primes up to $n$, and shows which prime strikes out each composite. The picture colours every number by its least prime factor; past 300 it shows the two ends. $n$ may be up to 10^7. For a range farther out, use /primes.
option-sieve-n = The last number, at most 10^7: 100
sieve-title = Primes up to { $n }: { $count }
sieve-none = There is nothing to sieve: the least prime is 2.
sieve-rule = Write out 2 to { $n }. The first number left is a prime $p$. Strike out its multiples from $p²$, as the smaller ones have a smaller factor and are gone. Then take the next.
sieve-pass = { $p } strikes out { $numbers }.
sieve-pass-cut = { $p } strikes out { $numbers } ({ $count } numbers).
sieve-stop = Stop at { $p }, since ${ $p }² = { $square } > { $n }$: a composite up to { $n } has a prime factor of at most $√{ $n }$.
sieve-left = What is left is prime: { $primes }.
sieve-whole-list = `/primes 1 { $n }` lists them all.
sieve-picture-ends = Past { $limit }, the picture shows only the two ends.
sieve-too-far = The sieve goes up to { $limit }. For primes farther out, give /primes a range, such as `/primes 10^12 10^12+200`.
sieve-no-range = The sieve always starts at 2, so give only its last number. For another range use /primes, as in `/primes 90 110`.
button-sieve-list = List them all

sieve-picture-title = Sieve of Eratosthenes up to { $n }
sieve-picture-key = Under each composite is the prime that strikes it out first
sieve-picture-nothing = There is nothing to strike out yet
sieve-picture-skipped = … { $from } to { $to } are not drawn …
sieve-legend-primes = Prime: never struck out
sieve-legend-factor = Struck out by { $p }
sieve-legend-rest = Struck out by a prime from { $from } to { $to }
sieve-legend-square = $p²$, where the prime $p$ starts

topic-sieve = The sieve of Eratosthenes
topic-sieve-text =
    The sieve finds all the primes up to $n$ with no division. Write out 2 to $n$. The first number that is not struck out is a prime $p$, since no smaller prime divides it. Strike out its multiples, and repeat.
    Start at $p²$: a multiple $k · p$ with $1 < k < p$ has a smaller prime factor, so it has gone already. Stop once $p² > n$: every composite up to $n$ has a prime factor of at most $√n$, so all that is left is prime.
topic-sieve-steps =
    Write out the numbers from 2 to $n$, and set $p = 2$.
    While $p² ≤ n$:
      Strike out $p², p² + p, p² + 2p, …$, up to $n$.
      Set $p$ to the next number that is not struck out.
    Return the numbers that are not struck out.
topic-sieve-cost = A prime $p$ makes fewer than $n/p$ strikes, and over all the primes that is $O(n log log n)$ additions, with $n$ bits of memory. That is little for each number, but exponential in the length of $n$: the sieve lists primes, and is no way to test one large number.
