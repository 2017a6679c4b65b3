button-count-liars = Count its liars
button-about-carmichael = The theory
button-look-at = Look at { $n }
factorization-partial = The last factor was not split further: the others are enough.
factorization-probable = Factors above $2⁶⁴$ are probable primes (Baillie–PSW), and the answer rests on that.
number-list = { $numbers }
number-list-in-file = The whole list is in the file.
number-list-cut = The file has room for the first { $count }. On the command line, `--json` gives them all.

## /liars

command-liars = How many bases fool each test, with a picture of them all
command-liars-usage = `/liars <n> [k=10] [limit=30]`
command-liars-details = Counts the bases in $1…n−1$ to which $n$ passes Fermat, Solovay–Strassen (SS) and Miller–Rabin (MR), and gives the chance that $n$ passes $k$ rounds with random bases. The counts are exact, by Monier’s formulas, so $n$ can be any number from 2 up that can be factored in time. An even $n$ has only a Fermat count. Up to 100,000, a picture shows every base.
option-liars-n = A number from 2 up, and perhaps a count of rounds: 561 k=3
liars-title = The liars for { $n }
liars-prime = { $n } is prime, so it has no liars
liars-probable-prime = { $n } is probably prime, and a prime has no liars
liars-prime-why = A prime passes all three tests to every base from 1 to { $last }, and rightly so. Liars belong to composites: try `/liars 561`.
liars-two = Its only base is 1. Liars belong to composites: try `/liars 561`.
liars-no-bases = Bases run from 1 to $n−1$, so { $n } has none. Send a number from 2 up: `/liars 561`.
liars-counts = Of the bases from 1 to { $last }, these fool each test:
liars-column-test = test
liars-column-count = liars
liars-column-share = share
liars-even = Solovay–Strassen and Miller–Rabin are defined for odd $n$ only.
liars-carmichael = It is a Carmichael number: every base coprime to it fools Fermat’s test.
liars-chances = The chance that it passes $k$ rounds, with random bases from $2…n−2$:
liars-no-picture = A picture of the bases is drawn for $n$ up to { $limit }.
liars-needs-factors = Counting the liars needs the prime factors of $n$, and they were not all found in time. `/isprime` tests $n$ without them.
liars-monier = Monier’s formulas count the liars without trying them. Each product has one term for each different prime $p$ that divides $n$.
liars-rule-fermat = The count is the product of $gcd(n − 1, p − 1)$.
liars-rule-ss = The count is $c$ times the product of $gcd((n − 1)/2, p − 1)$.
liars-constant-two = $c = 2$, since no $p − 1$ has fewer factors of 2 than $n − 1$.
liars-constant-half = $c = ½$, since for some $p$ with an odd exponent in $n$, $p − 1$ has fewer factors of 2 than $n − 1$.
liars-constant-one = $c = 1$, since $p − 1$ has fewer factors of 2 than $n − 1$ only for primes with an even exponent in $n$.
liars-rule-mr = The count is $m$ times the product of $gcd(d, p − 1)$, where $d$ is the odd part of $n − 1$. If $n$ has $t$ different primes, and $v$ is the fewest factors of 2 in any $p − 1$, then
liars-multiplier = Here $d = { $d }$, $t = { $t }$ and $v = { $v }$, so $m = { $m }$.
liars-list = They are: { $bases }.
picture-bases = The bases from 1 to { $last }, row by row
picture-bases-with-dots = The bases from 1 to { $last }, row by row. Dots mark rare liars.
picture-legend-mr = Passes all three, even Miller–Rabin
picture-legend-ss = Passes Fermat and Solovay–Strassen
picture-legend-fermat = Passes Fermat only
picture-legend-witness = Witness, coprime to $n$
picture-legend-shared = Witness that shares a factor with $n$

## /carmichael

command-carmichael = Whether $n$ is a Carmichael number, by Korselt’s criterion
command-carmichael-usage = `/carmichael <n> [limit=30]`
command-carmichael-details = A Carmichael number is a composite that passes Fermat’s test to every base coprime to it. The reply checks Korselt’s criterion a step at a time. $n$ may have hundreds of digits: a Carmichael number splits quickly through square roots of 1, and any other composite is settled by one witness. It takes a list too: `561, 1105`.
option-carmichael-n = Any integer: 561

## /pseudoprimes

command-pseudoprimes = List and count the composites that fool a test
command-pseudoprimes-usage = `/pseudoprimes <carmichael|fermat|ss|mr> <below> [a=2] [limit=30]`
command-pseudoprimes-details = Lists the odd composites below a bound that pass a test to base $a$: `fermat` for Fermat pseudoprimes, `ss` for Euler–Jacobi ones and `mr` for strong ones, up to 10^7. `carmichael` takes no base, and goes up to 25*10^9. Every list is computed afresh, and a long one comes as a file.
option-pseudoprimes-list = carmichael, fermat, ss or mr, then the bound, and perhaps a base: mr 10^6 a=3
pseudoprimes-title-carmichael = Carmichael numbers below { $below }: { $count }
pseudoprimes-title-fermat = Odd Fermat pseudoprimes to base { $a } below { $below }: { $count }
pseudoprimes-title-ss = Euler–Jacobi pseudoprimes to base { $a } below { $below }: { $count }
pseudoprimes-title-mr = Strong pseudoprimes to base { $a } below { $below }: { $count }
pseudoprimes-are-carmichael = They are the composites that pass Fermat’s test to every base coprime to them.
pseudoprimes-are-fermat = They are the odd composites that pass Fermat’s test to base { $a }.
pseudoprimes-are-ss = They are the odd composites that pass Solovay–Strassen to base { $a }.
pseudoprimes-are-mr = They are the odd composites that pass Miller–Rabin to base { $a }.
pseudoprimes-even-none = No even $n$ has $aⁿ⁻¹ ≡ 1 (mod n)$ for an even base.
pseudoprimes-even-least = Even composites are not counted, though some pass too: the least is { $n }.
pseudoprimes-even-uncounted = Even composites are not counted.
pseudoprimes-trivial-base = Every odd number passes to base $±1$, so this is simply the odd composites.
pseudoprimes-usage = Name a kind (`carmichael`, `fermat`, `ss` or `mr`) and a bound. For example: `/pseudoprimes fermat 2000 a=2`.
pseudoprimes-unknown-kind = I have no list for `{ $word }`. The kinds are `carmichael`, `fermat`, `ss` and `mr`.
pseudoprimes-too-far = The bound may be at most { $limit } for { $kind ->
    [carmichael] Carmichael numbers. To check one larger number, use `/carmichael`.
   *[other] pseudoprimes to a base. For larger ones, try `/example digits=12 fools={ $kind }`.
}
pseudoprimes-no-base = Carmichael numbers do not depend on a base. Send it without `a=`.
pseudoprimes-one-base = A list is for one base. For numbers that fool several, try `/example fools=mr a=2,3`.
pseudoprimes-zero-base = 0 is a multiple of every $n$, so it cannot be a base. Try `a=2`.

## /example

command-example = Find composites to order: which test they fool, and which catches them
command-example-usage = `/example [digits=3] [fools=fermat] [caught=ss] [a=2] [seed=7] [limit=30]`
command-example-details = Finds odd composites that pass the test in `fools=` and fail the one in `caught=`. The tests, from the weakest, are `fermat`, `ss` and `mr`; with neither option, `fools=fermat`. With several bases (up to 20), a number passes to all and fails to at least one. Up to 7 digits you get the five smallest. Longer ones, up to 300 digits, are built at random, and `seed=` repeats them; above 40 digits you get one. Each is run through the tests before it is shown.
option-example-order = What you need: digits=3 fools=fermat caught=ss a=2
example-title = { $count ->
    [1] Found a number
   *[other] Found { $count } numbers
}
example-none = There is no such number
example-not-found = No such number was found
example-order = Wanted: an odd composite that, to { $count ->
    [1] base
   *[other] bases
} { $bases },
example-order-digits = Wanted: an odd { $digits }-digit composite that, to { $count ->
    [1] base
   *[other] bases
} { $bases },
example-fools = • fools { $test ->
    [fermat] Fermat’s test
    [ss] Solovay–Strassen
   *[mr] Miller–Rabin
}{ $count ->
    [1] {""}
   *[other] {" "}with every base
}
example-caught = • is caught by { $test ->
    [fermat] Fermat’s test
    [ss] Solovay–Strassen
   *[mr] Miller–Rabin
}{ $count ->
    [1] {""}
   *[other] {" "}with at least one base
}
example-coprime = • shares no factor with { $count ->
    [1] the base
   *[other] the bases
}
example-number = `{ $n }`
example-smallest = There are no smaller ones.
example-all = There are no others.
example-constructed = Built as $(m + 1)(km + 1)$, then run through the tests.
example-multiplied = Built as a product of two odd numbers, then run through the test.
example-cut-short = Time ran out before more were found.
example-same-test = On the same bases, a test cannot both pass a number and catch it. `caught=` must name a stronger test than `fools=`: `fermat`, then `ss`, then `mr`.
example-impossible = For an odd $n$, a base that fools Miller–Rabin also fools Solovay–Strassen, and one that fools Solovay–Strassen also fools Fermat’s test. So `caught=` must name a stronger test than `fools=`.
example-none-why = I checked every odd composite of that length that is coprime to the base. Try more digits or another base.
example-not-found-why = At this length I try only numbers of the form $(m + 1)(km + 1)$, so one may still exist. Try more digits or fewer bases.
example-stray-text = I cannot place `{ $text }`. Give each wish by name: `/example digits=3 fools=fermat caught=ss a=2`.
example-unknown-test = `{ $key }=` takes `fermat`, `ss` or `mr`, the tests that a base can fool, and `{ $word }` is none of them.
example-trivial-base = The bases 0, 1 and $−1$ treat every odd number alike. Choose another, such as `a=2`.

## /primes

command-primes = List and count the primes in a range
command-primes-usage = `/primes <from> <to> [limit=30]`
command-primes-details = Both ends are included, and they may be up to 10^7 apart. The range can start anywhere: far out, what the sieve leaves goes through Baillie–PSW, so above 2^64 the numbers are probable primes. A long list comes as a file. If time runs out, you get the part that is done.
option-primes-range = The two ends, at most 10^7 apart: 1 100
primes-title = Primes from { $from } to { $to }: { $count }
primes-title-probable = Probable primes from { $from } to { $to }: { $count }
primes-unfinished = Only the start of the range is done
primes-sieved = The sieve of Eratosthenes struck out the multiples of the primes up to { $bound }, the square root of the upper end, rounded down.
primes-sieved-and-tested = A sieve struck out the multiples of the primes up to { $bound }, and the rest went through Baillie–PSW.
primes-test-exact = Below $2⁶⁴$ that test is never wrong.
primes-test-probable = Above $2⁶⁴$ that is not a proof, though no composite is known to pass. No prime is missing.
primes-backwards = The range runs backwards. Put the smaller end first: `/primes 90 110`.
primes-too-wide = The ends of a range may be at most { $limit } apart. Send it in parts, such as `/primes 1 10^7`.
