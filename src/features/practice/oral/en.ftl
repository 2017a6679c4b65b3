## basics

oral-one-not-prime = Why is 1 counted as neither prime nor composite?
oral-one-not-prime-answer = A prime has exactly two positive divisors and a composite has more, while 1 has only one. The definition is chosen so that factorisation into primes is unique up to order. If 1 were prime, $6 = 2 · 3 = 1 · 2 · 3$ would be two different factorisations. Nor is 1 composite, since it is not a product of smaller positive integers.
oral-one-not-prime-point = a prime 1 would break the uniqueness of factorisation, and 1 has no smaller factors to make it composite

oral-trial-square-root = Why may trial division stop at $√n$, and why must it include $√n$ itself?
oral-trial-square-root-answer = A composite $n$ is a product $a · b$ with $1 < a ≤ b$. Then $a² ≤ a · b = n$, so $a ≤ √n$. Hence if $n > 1$ has no divisor from 2 to $√n$, it is prime. The bound is included because of the squares of primes: the only divisor of 49 in that range is 7.
oral-trial-square-root-point = the smaller of two factors is at most $√n$, and equals it for the square of a prime

oral-euclid-step = Why does Euclid’s algorithm give the greatest common divisor, and why does it always stop?
oral-euclid-step-answer = Write $a = q · b + r$ with $0 ≤ r < b$. Whatever divides $a$ and $b$ divides $r$, and whatever divides $b$ and $r$ divides $a$. So the two pairs have the same common divisors, and $gcd(a, b) = gcd(b, r)$. The remainders are non-negative and strictly decrease, so they reach 0, and the last pair shows the answer: $gcd(84, 30) = gcd(30, 24) = gcd(24, 6) = gcd(6, 0) = 6$.
oral-euclid-step-point = each step keeps the common divisors, while the remainders strictly decrease

oral-fast-power = Why can a computer find $aᵏ mod n$ quickly even when $k$ and $n$ have hundreds of digits?
oral-fast-power-answer = Squaring doubles the exponent, so each binary digit of $k$ costs one squaring and at most one more multiplication. That is at most $2 · log₂ k$ products: for $k = 13$ they are $a², a³, a⁶, a¹², a¹³$. The remainder of a product depends only on the remainders of its factors, so we reduce modulo $n$ at every step. With $0 ≤ a < n$, no intermediate number then reaches $n²$.
oral-fast-power-point = squaring takes about $log₂ k$ steps, and reducing at each step keeps the numbers small

oral-trial-exponential = Trial division takes at most $√n$ divisions. Why is it called exponential rather than polynomial?
oral-trial-exponential-answer = Running time is measured against the length of the input, and $n$ is written with only about $b = log₂ n$ bits. In those terms $√n = 2^(b/2)$, so every two extra bits double the worst-case work. For a prime of 1024 bits the divisors to try run up to about $2⁵¹²$. A polynomial algorithm must fit within a fixed power of $b$, not of $n$.
oral-trial-exponential-point = cost is measured against the number of bits, in which $√n$ is exponential

## congruences

oral-negative-remainder = A program checks $x ≡ −1 (mod n)$ by comparing the remainder of a power with $−1$. Why is that a bug?
oral-negative-remainder-answer = For $n > 1$ the remainder of a power of a positive base lies between 0 and $n − 1$, so it never equals $−1$. Congruence is not equality: the class of $−1$ is represented there by $n − 1$. For example, $3³ mod 7 = 6$, and $6 ≡ −1 (mod 7)$. Compare with $n − 1$, because `-1 % n` does not help in C++ or JavaScript, where it stays $−1$.
oral-negative-remainder-point = among the remainders $−1$ appears as $n − 1$, so that is the value to compare with

oral-inverse-coprime = Why does $a$ have an inverse modulo $n$ exactly when $gcd(a, n) = 1$?
oral-inverse-coprime-answer = The congruence $a · x ≡ 1 (mod n)$ means that $a · x + n · y = 1$ for some integer $y$. A common divisor of $a$ and $n$ divides the left side, so it must divide 1. Conversely, if $gcd(a, n) = 1$, the extended Euclidean algorithm finds such $x$ and $y$. For example, $3 · 7 − 10 · 2 = 1$, so 7 is the inverse of 3 modulo 10.
oral-inverse-coprime-point = an inverse is a solution of $a · x + n · y = 1$, which exists only for coprime numbers and which Euclid’s algorithm finds

oral-reduce-exponent = In $aᵏ mod n$, why is the exponent reduced modulo $φ(n)$ and not modulo $n$? When is that allowed?
oral-reduce-exponent-answer = If $gcd(a, n) = 1$, Euler’s theorem gives $a^φ(n) ≡ 1 (mod n)$, so taking $φ(n)$ off the exponent only removes a factor of 1. Nothing like that holds for $n$ in general: $2⁵ ≡ 2 (mod 5)$, but $2⁰ = 1$. Without coprimality the rule can fail: $φ(4) = 2$, yet $2³ ≡ 0$ and $2¹ ≡ 2 (mod 4)$.
oral-reduce-exponent-point = the rule comes from Euler’s theorem, which needs $gcd(a, n) = 1$

oral-roots-of-one = Why are $±1$ the only square roots of 1 modulo a prime, while a product of two different odd primes has four?
oral-roots-of-one-answer = If $x² ≡ 1 (mod p)$, then $p$ divides $(x − 1)(x + 1)$. A prime that divides a product divides one of its factors, so $x ≡ ±1$. Modulo $p · q$ the sign can be chosen separately for $p$ and for $q$, and by the Chinese remainder theorem each of the four choices gives one root. Modulo 15 they are 1, 4, 11 and 14.
oral-roots-of-one-point = a prime must divide $x − 1$ or $x + 1$, while two primes choose their signs independently

## fermat

oral-fermat-one-way = Why does failing the Fermat test with a base $1 < a < n$ prove $n$ composite, while passing does not prove it prime?
oral-fermat-one-way-answer = By Fermat’s little theorem, a prime $n$ gives $aⁿ⁻¹ ≡ 1 (mod n)$ for every such base. Any other result therefore rules out a prime, even though we know no divisor. The theorem says nothing about composites, and some of them give 1 too. For example, $341 = 11 · 31$, but $2¹⁰ ≡ 1$ and so $2³⁴⁰ ≡ 1 (mod 341)$.
oral-fermat-one-way-point = every prime must pass, but some composites pass too

oral-useless-bases = Why are 1 and $n − 1$ useless as bases when an odd $n$ is tested for primality?
oral-useless-bases-answer = Every power of 1 is 1. Also $n − 1 ≡ −1 (mod n)$, and the exponent $n − 1$ is even, so this base gives 1 in the Fermat test as well. Neither argument uses primality: $8⁸ ≡ 1 (mod 9)$, though 9 is composite. Both bases always pass Solovay–Strassen and Miller–Rabin too, so bases are drawn from 2 to $n − 2$.
oral-useless-bases-point = these bases are $±1$ modulo $n$, so every odd $n$ passes with them, prime or not

oral-shared-factor = Why can $n$ never pass the Fermat test with a base that shares a factor with it?
oral-shared-factor-answer = Let a prime $p$ divide both $a$ and $n$. Then $p$ divides $aⁿ⁻¹$, and since it divides $n$, it also divides the remainder $aⁿ⁻¹ mod n$. That remainder therefore cannot be 1. For example, $3⁵⁶⁰ mod 561 = 375$, a multiple of 3.
oral-shared-factor-point = the common factor also divides the remainder of the power, which therefore is not 1

oral-little-theorem = Why is $aᵖ⁻¹ ≡ 1 (mod p)$ when $p$ is prime and does not divide $a$?
oral-little-theorem-answer = Multiply each of $1, 2, …, p − 1$ by $a$. As $a$ is invertible modulo $p$, the results are non-zero and all different, so they are the same residues in another order. Multiplying them all together gives $aᵖ⁻¹ · (p − 1)! ≡ (p − 1)! (mod p)$. Since $p$ is prime, $(p − 1)!$ is coprime to it and can be cancelled.
oral-little-theorem-point = multiplying by $a$ permutes the non-zero residues, and their product can be cancelled

oral-korselt = Why does the composite 561 pass the Fermat test with every base coprime to it?
oral-korselt-answer = We have $561 = 3 · 11 · 17$, and for each of these primes $p − 1$ divides 560: the values are 2, 10 and 16. For a base coprime to 561, Fermat’s little theorem gives $aᵖ⁻¹ ≡ 1$, and hence $a⁵⁶⁰ ≡ 1$, modulo each $p$. So $a⁵⁶⁰ − 1$ is divisible by three different primes, and therefore by their product. By Korselt’s criterion, the Carmichael numbers are exactly the square-free composites with $p − 1$ dividing $n − 1$ for every prime factor $p$.
oral-korselt-point = 561 is a product of different primes $p$, and each $p − 1$ divides 560

oral-fermat-half = Suppose $n$ fails the Fermat test with one base coprime to it. Why must it fail with at least half of all the coprime bases?
oral-fermat-half-answer = Let $w$ be that witness, so $wⁿ⁻¹ ≢ 1 (mod n)$. For any liar $a$ we get $(w · a)ⁿ⁻¹ ≡ wⁿ⁻¹ ≢ 1$, so $w · a$ is a witness coprime to $n$. Since $w$ is invertible, different liars give different witnesses. Hence there are at least as many coprime witnesses as liars.
oral-fermat-half-point = multiplying by the witness turns different liars into different witnesses

oral-carmichael-three-primes = Why can a Carmichael number not be a product of just two primes?
oral-carmichael-three-primes-answer = By Korselt’s criterion it is square-free, so suppose $n = p · q$ with $p < q$. The criterion also requires $q − 1$ to divide $n − 1$. But $n − 1 = p · (q − 1) + (p − 1)$, so $q − 1$ would have to divide $p − 1$. That is impossible, because $0 < p − 1 < q − 1$.
oral-carmichael-three-primes-point = for primes $p < q$, Korselt’s criterion would make $q − 1$ divide the smaller number $p − 1$

## jacobi

oral-ss-zero = Why does the Solovay–Strassen test call an odd $n$ composite as soon as $(a/n) = 0$ for a base $1 < a < n$?
oral-ss-zero-answer = The Jacobi symbol is 0 exactly when $gcd(a, n) > 1$. That gcd is at most $a$, so it is less than $n$ and is a proper divisor. The case needs a check of its own, since the power can be 0 too. For $n = 9$ and $a = 3$, both $3⁴ mod 9$ and $(3/9)$ are 0, and a bare comparison would let 9 pass.
oral-ss-zero-point = a zero symbol means that the base and $n$ share a factor, which is a proper divisor of $n$

oral-jacobi-not-square = Why does $(a/n) = 1$ not mean that $a$ is a square modulo an odd composite $n$?
oral-jacobi-not-square-answer = The Jacobi symbol is the product of the Legendre symbols over the prime factors of $n$, with repeats. A square modulo $n$ must be a square modulo each of them, but two factors of $−1$ also multiply to 1. For example, $(2/15) = (2/3) · (2/5) = (−1) · (−1) = 1$, though 2 is not a square even modulo 3. The value $−1$ is conclusive, however: then $a$ is not a square.
oral-jacobi-not-square-point = the symbol is a product of Legendre symbols, in which two minus signs cancel

oral-jacobi-no-factoring = The Jacobi symbol $(a/n)$ is defined through the prime factors of $n$. Why can it be computed without knowing them?
oral-jacobi-no-factoring-answer = Its rules hold for every odd positive $n$, prime or not. The top can be reduced modulo $n$, and each factor of 2 comes out with a sign that depends only on $n mod 8$. For an odd positive top, reciprocity swaps the two numbers, changing the sign when both are 3 modulo 4. So the numbers shrink as in Euclid’s algorithm: $(7/15) = −(15/7) = −(1/7) = −1$.
oral-jacobi-no-factoring-point = reduction, the rule for 2 and reciprocity hold for composite odd numbers too

oral-jacobi-not-by-power = In the Solovay–Strassen test, why must $(a/n)$ not be computed by Euler’s criterion, as $a^((n−1)/2) mod n$?
oral-jacobi-not-by-power-answer = Euler’s criterion is guaranteed only for an odd prime modulus, and primality is the very thing in question. The test works by finding two values independently and seeing whether they agree. If the symbol is taken from the power, the power is just compared with itself. For $n = 9$ and $a = 2$ the power is $2⁴ ≡ 7$, while the true symbol is $(2/9) = 1$, and that mismatch exposes 9.
oral-jacobi-not-by-power-point = the criterion assumes a prime $n$, and the test would compare the power with itself

oral-ss-beats-fermat = Why is a round of Solovay–Strassen at least as strong as a round of the Fermat test with the same base, and sometimes stronger?
oral-ss-beats-fermat-answer = If an odd $n$ passes Solovay–Strassen, then $a^((n−1)/2) ≡ ±1 (mod n)$. Squaring gives $aⁿ⁻¹ ≡ 1$, so it passes the Fermat test too. The converse fails, because squaring loses information, such as the sign. For example, $2¹⁷⁰ ≡ 1 (mod 341)$, so 341 passes the Fermat test with base 2, but $(2/341) = −1$ and Solovay–Strassen rejects it.
oral-ss-beats-fermat-point = squaring the Solovay–Strassen condition gives Fermat’s, but the converse fails

oral-euler-criterion = Let $p$ be an odd prime that does not divide $a$. Why is $a^((p−1)/2)$ congruent to 1 modulo $p$ if $a$ is a square, and to $−1$ if it is not?
oral-euler-criterion-answer = By Fermat’s little theorem the square of this power is 1, so modulo a prime the power is $±1$. If $a ≡ x²$, it equals $xᵖ⁻¹ ≡ 1$. There are $(p − 1)/2$ non-zero squares, and the polynomial $y^((p−1)/2) − 1$ has no more roots modulo a prime than its degree. So the squares are all of its roots, and every non-residue must give $−1$.
oral-euler-criterion-point = the power is $±1$, and the squares use up all the solutions that give 1

oral-ss-half = Why are at most half of the bases Solovay–Strassen liars for an odd composite $n$, even a Carmichael number?
oral-ss-half-answer = The power and the symbol are both multiplicative, so the liars form a subgroup of the invertible residues. It is a proper one, as a coprime witness always exists. If $p²$ divides $n$ for a prime $p$, then $1 + n/p$ is one: its order $p$ does not divide $n − 1$. Otherwise take $a$ to be a non-residue modulo one prime factor and 1 modulo the others: the symbol is $−1$, but the power is not. By Lagrange’s theorem, a proper subgroup holds at most half of the group.
oral-ss-half-point = the liars form a subgroup, which is proper and so holds at most half of the group

## mr

oral-mr-split = Why does the Miller–Rabin test write $n − 1 = 2ˢ · d$ with $d$ odd?
oral-mr-split-answer = This lets us reach $aⁿ⁻¹$ by squaring $aᵈ$ exactly $s$ times, so each value is a square root of the next. The test can then look for a square root of 1 other than $±1$, which no prime modulus has. Taking out every factor of 2 makes this chain as long as possible, for about the cost of the Fermat test’s one power. For $n = 561$ we have $560 = 2⁴ · 35$, and the exponents are 35, 70, 140 and 280.
oral-mr-split-point = $aⁿ⁻¹$ is then reached by squarings, in which square roots of 1 can be seen

oral-mr-prime-passes = Why does an odd prime $n$ pass the Miller–Rabin test with every base from 1 to $n − 1$?
oral-mr-prime-passes-answer = Repeated squaring of $aᵈ$, where $d$ is the odd part of $n − 1$, leads to $aⁿ⁻¹$, which is 1 by Fermat’s little theorem. If the chain starts with 1, the test is passed. Otherwise look at the value just before the first 1: it is not 1, but its square is. Modulo a prime the only such value is $−1$, so the chain reaches $−1$ and the test is passed again.
oral-mr-prime-passes-point = the squarings end in 1, and modulo a prime only $±1$ can come just before a 1

oral-mr-late-one = In a Miller–Rabin chain, why is 1 a pass at the start, but proof of a composite when it comes later with no $−1$ before it?
oral-mr-late-one-answer = A 1 at the start has nothing before it, so it contradicts nothing, and primes do give it: for $n = 7$ and $a = 2$ the chain starts with $2³ ≡ 1$. A first 1 that comes later, and not after $−1$, is the square of a value other than $±1$, which is impossible modulo a prime. For $n = 21$ and $a = 8$ the chain is $8 → 1$. Squaring further is pointless, as 1 stays 1 and $−1$ can no longer appear.
oral-mr-late-one-point = a later 1 reveals a square root of 1 other than $±1$, and a 1 at the start does not

oral-mr-last-square = With $n − 1 = 2ˢ · d$ and $d$ odd, why does a Miller–Rabin round need at most $s − 1$ squarings of $aᵈ$, and never $aⁿ⁻¹$ itself?
oral-mr-last-square-answer = After $s − 1$ squarings we hold $x = a^((n−1)/2) mod n$. If 1 or $−1$ has appeared by then, the round is already decided. Otherwise $x ≢ ±1$, and either $x² ≢ 1$, against Fermat’s little theorem, or $x$ is a square root of 1 that no prime modulus has. In both cases $n$ is composite, so the last squaring cannot change the verdict.
oral-mr-last-square-point = if the round has not been passed by then, $n$ is composite whether $aⁿ⁻¹$ is 1 or not

oral-mr-factor = Why does a square root of 1 other than $±1$ modulo $n$ give a divisor of $n$?
oral-mr-factor-answer = If $x² ≡ 1$ and $x ≢ ±1$, then $n$ divides $(x − 1)(x + 1)$ but neither bracket. So $gcd(x − 1, n)$ is not $n$. Nor is it 1, or else $n$ would divide $x + 1$. For example, $32² ≡ 1 (mod 341)$, and $gcd(31, 341) = 31$ is a proper divisor.
oral-mr-factor-point = $n$ divides $(x − 1)(x + 1)$ but neither bracket, so $gcd(x − 1, n)$ is a proper divisor

oral-mr-carmichael = Why can Miller–Rabin catch a Carmichael number with a coprime base, when the Fermat test cannot?
oral-mr-carmichael-answer = The Fermat test sees only $aⁿ⁻¹$, which is 1 for every such base, while Miller–Rabin also sees how the squarings arrive at 1. For most of these bases they arrive at different steps modulo different prime factors. Then some value is 1 modulo one factor and $−1$ modulo another, so it is a square root of 1 other than $±1$. For 561 and base 2 the values are $263 → 166 → 67 → 1$, and 67 is 1 modulo 3 and 11 but $−1$ modulo 17.
oral-mr-carmichael-point = the test also looks at the value before the first 1, and finds a square root of 1 other than $±1$

oral-mr-beats-ss = Why is Miller–Rabin usually preferred to Solovay–Strassen?
oral-mr-beats-ss-answer = A round of either costs about one modular power, and Miller–Rabin needs no Jacobi symbol. Every Miller–Rabin liar is also a Solovay–Strassen liar, but not always the other way round, so on the same base it is never weaker. For an odd composite $n$, at most a quarter of the bases lie, against at most a half. Among the bases from 1 to 560, the number 561 has 10 Miller–Rabin liars and 80 Solovay–Strassen liars.
oral-mr-beats-ss-point = for about the same cost it has no extra liars, and its bound is a quarter instead of a half

## guarantees

oral-rounds-bound = Why does an odd composite pass $k$ Miller–Rabin rounds with probability at most $4⁻ᵏ$? What does that require of the bases?
oral-rounds-bound-answer = By Rabin’s theorem, at most a quarter of the bases from 1 to $n − 1$ are liars for an odd composite $n$. So a uniformly random base lets it through with probability at most $1/4$. It has to pass every round, and if the bases are drawn independently, the probabilities multiply. Repeating one base adds nothing, since it gives the same result every time.
oral-rounds-bound-point = at most a quarter of the bases lie, and the probabilities multiply because the bases are random and independent

oral-fermat-no-bound = Why is it wrong to say that any composite passes $k$ random rounds of the Fermat test with probability at most $2⁻ᵏ$?
oral-fermat-no-bound-answer = That bound needs at least half of the bases to be witnesses, and a Carmichael number passes with every base coprime to it. Only a base that shares a factor with it can expose it. When all its prime factors are large, such bases are rare. Even $252601 = 41 · 61 · 101$ passes a round with probability about 95%, and 10 rounds with probability about 60%.
oral-fermat-no-bound-point = a Carmichael number is caught only by a base with a common factor, and those can be rare

oral-fixed-bases = Why does the error bound $4⁻ᵏ$ not apply to Miller–Rabin with $k$ bases fixed in advance?
oral-fixed-bases-answer = The probability in that bound comes from the random choice of bases for a given composite $n$. With fixed bases nothing is random: a composite that passes once passes every time. Anyone who knows the bases can supply such a number on purpose. For example, $3215031751 = 151 · 751 · 28351$ passes with 2, 3, 5 and 7.
oral-fixed-bases-point = the bound is over the random choice of bases, and a composite that fools fixed ones fools them always

oral-small-range-proof = Miller–Rabin normally says only “probably prime”. Why do the bases 2 and 3 prove an odd $n$ prime when $3 < n < 1373653$?
oral-small-range-proof-answer = An exhaustive computer search has shown that the least odd composite that passes with both bases is $1373653 = 829 · 1657$. So a smaller number that passes cannot be composite. This is a checked fact about a finite range, with no probability in it. It holds only for these bases and strictly below the bound: from there on, passing them does not by itself prove primality.
oral-small-range-proof-point = a search has ruled out every composite below the bound, and the guarantee ends there

oral-bound-direction = A number has passed $k$ random Miller–Rabin rounds. Why does the bound $4⁻ᵏ$ not by itself give the probability that it is composite?
oral-bound-direction-answer = The bound is on the probability of passing, given that $n$ is composite. The question asks the reverse: the probability of being composite, given a pass. By Bayes’ formula that also depends on how often primes occur among the numbers we test. If we are only ever handed composites, then every number that passes is composite, however rarely that happens.
oral-bound-direction-point = the bound assumes a composite $n$, and the reverse probability also depends on how $n$ was chosen

oral-miller-grh = Miller’s test uses no randomness. Why is its verdict “prime” for a large $n$ still conditional, while “composite” is not?
oral-miller-grh-answer = The test tries bases only up to $2 · ln² n$, and stays below $n − 1$. A witness that it finds proves $n$ composite with no assumptions. To conclude “prime”, we must know that every odd composite has a witness that small. Bach proved this assuming the generalised Riemann hypothesis, which is itself unproved. Knowing that most bases are witnesses is not enough, as it does not rule out a long run of liars at the start.
oral-miller-grh-point = the existence of a witness up to $2 · ln² n$ is proved only under the generalised Riemann hypothesis

oral-bpsw-two-tests = Why does Baillie–PSW follow Miller–Rabin to base 2 with a Lucas test rather than with another base? Is the result a proof?
oral-bpsw-two-tests-answer = Experience shows that a composite that fools one base is much more likely than others to fool a second. The strong Lucas test with $(D/n) = −1$ checks a different property, tied to $n + 1$ instead of $n − 1$, and in practice other numbers fool it. A complete search has shown that no composite below $2⁶⁴$ passes both, so there a pass is a proof. Above that no counterexample is known, but it has not been proved that there is none.
oral-bpsw-two-tests-point = in practice the two tests are fooled by different numbers, and a pass is known to be a proof only below $2⁶⁴$

## factoring

oral-close-factors = Why is Fermat’s factoring method fast when an odd $n$ has two factors close to each other?
oral-close-factors-answer = If $n = p · q$ with $p ≤ q$, then $n = x² − y²$ with $x = (p + q)/2$ and $y = (q − p)/2$. The method tries $x$ upwards from $⌈√n⌉$ until $x² − n$ is a square. For close factors $y$ is small, so the right $x$ is barely above $√n$ and comes up early. For 5183 the first try works: $72² − 5183 = 1$, so $5183 = 71 · 73$.
oral-close-factors-point = the search starts at $√n$ and ends at half the sum of the factors, which is then nearby

oral-smooth-p-1 = Why can Pollard’s $p − 1$ method find a prime factor $p$ of $n$ when all the prime powers that divide $p − 1$ are small?
oral-smooth-p-1-answer = The exponent $M$ is built from all the small prime powers, so $p − 1$ divides it although we do not know $p$. For a base coprime to $n$, Fermat’s little theorem then gives $a^M ≡ 1 (mod p)$. So $p$ divides $gcd(a^M − 1, n)$, which is a proper divisor unless $a^M ≡ 1$ modulo the whole of $n$. For $299 = 13 · 23$ and $M = 12$ we get $gcd(2¹² − 1, 299) = 13$.
oral-smooth-p-1-point = $p − 1$ divides the exponent $M$, so $p$ divides $a^M − 1$ and shows up in the gcd with $n$

oral-rho-birthday = Why is Pollard’s rho method expected to find a prime factor $p$ of $n$ in about $√p$ steps?
oral-rho-birthday-answer = Modulo $p$ the sequence has at most $p$ values and each determines the next, so it must cycle. If it behaves like a random one, the birthday paradox puts the first repeat after about $√p$ steps. When two terms have $x ≡ y (mod p)$, the prime $p$ divides $gcd(x − y, n)$, which is a proper divisor unless $x ≡ y (mod n)$ too. The estimate is a heuristic, because the sequence is not truly random.
oral-rho-birthday-point = by the birthday paradox values repeat modulo $p$ after about $√p$ steps, and a gcd with $n$ detects the repeat

## proofs

oral-mersenne-exponent = Why can $2ᵏ − 1$ be prime only when $k$ is prime? Is a prime $k$ enough?
oral-mersenne-exponent-answer = For $k = 1$ the number is 1, which is not prime. If $k = a · b$ with both factors above 1, then $2ᵃ ≡ 1$ modulo $2ᵃ − 1$, and so $2ᵏ = (2ᵃ)ᵇ ≡ 1$ too. Hence $2ᵃ − 1$ is a proper divisor of $2ᵏ − 1$. A prime exponent is not enough: $2¹¹ − 1 = 2047 = 23 · 89$, so a test such as Lucas–Lehmer is still needed.
oral-mersenne-exponent-point = a divisor $a$ of $k$ gives the divisor $2ᵃ − 1$, and a prime $k$ is still not enough

oral-wilson-exact = Why does $(n − 1)! ≡ −1 (mod n)$ prove that $n > 1$ is prime, and why is this not used as a practical test?
oral-wilson-exact-answer = A composite $n$ has a divisor $d$ with $1 < d < n$, and $d$ is one of the factors of $(n − 1)!$. If the congruence held, $d$ would also divide $(n − 1)! + 1$, and hence 1, which is impossible. But computing the factorial directly takes about $n$ multiplications, more steps than even trial division. No shortcut as fast as repeated squaring is known for factorials.
oral-wilson-exact-point = a proper divisor of $n$ would divide the factorial, and the factorial is too slow to compute

oral-lucas-order = Suppose $n > 2$, $aⁿ⁻¹ ≡ 1 (mod n)$, and $a^((n−1)/q) ≢ 1$ for every prime $q$ that divides $n − 1$. Why does this prove $n$ prime?
oral-lucas-order-answer = The first congruence says that $a$ is invertible and its order divides $n − 1$. Any smaller divisor of $n − 1$ divides one of the numbers $(n − 1)/q$, and those are ruled out, so the order is exactly $n − 1$. The powers of $a$ therefore give $n − 1$ different invertible residues. So every number from 1 to $n − 1$ is coprime to $n$, and $n$ is prime.
oral-lucas-order-point = the order of $a$ is exactly $n − 1$, which only a prime modulus allows

oral-pocklington-part = Let $n > 1$, and let a prime $q > √n$ divide $n − 1$, with $aⁿ⁻¹ ≡ 1 (mod n)$ and $gcd(a^((n−1)/q) − 1, n) = 1$. Why is $n$ then prime, though the rest of $n − 1$ is not factored?
oral-pocklington-part-answer = Take any prime factor $p$ of $n$. The order of $a$ modulo $p$ divides $n − 1$, but by the gcd condition it does not divide $(n − 1)/q$. So $q$ divides this order, which in turn divides $p − 1$, and hence $p > q > √n$. A composite $n$ would have a prime factor no greater than $√n$, so $n$ is prime.
oral-pocklington-part-point = $q$ divides $p − 1$ for every prime factor $p$ of $n$, so all of them exceed $√n$

## aks

oral-aks-in-practice = AKS proves primality in polynomial time. Why do programs still use Miller–Rabin?
oral-aks-in-practice-answer = Polynomial does not mean fast. A Miller–Rabin round is one power of a number, while AKS takes many powers of long polynomials: for 999983 the textbook version needs 402 of them, with up to 409 coefficients each. With 64 random rounds, a composite passes Miller–Rabin with probability at most $2⁻¹²⁸$, which is enough in practice. The value of AKS is mainly theoretical: it is deterministic and polynomial for every $n$, with no unproved hypothesis.
oral-aks-in-practice-point = AKS is far slower, while a few dozen random rounds make the chance of an error negligible

oral-aks-ring = Why does AKS check $(x + a)ⁿ ≡ xⁿ + a$ modulo $xʳ − 1$ as well as modulo $n$, and why for many values of $a$?
oral-aks-ring-answer = In full, $(x + a)ⁿ$ has $n + 1$ coefficients, which is exponential in the length of $n$. Modulo $xʳ − 1$ at most $r$ are left, and $r$ is bounded by a power of $log n$, so repeated squaring takes polynomial time. But the shortened congruence is weaker, and a composite may satisfy it for some $a$ and $r$. The AKS theorem makes up for that with a specially chosen $r$ and a whole range of values of $a$.
oral-aks-ring-point = the reduction keeps the polynomials short but weakens the check, which a special $r$ and many values of $a$ make up for

oral-aks-perfect-power = Why does AKS begin by checking whether $n$ is a perfect power?
oral-aks-perfect-power-answer = The proof behind the later steps shows only that an $n$ that passes them is a power of a prime, $n = pᵏ$. To conclude that $n$ is prime, the case $k > 1$ must be excluded separately. That is cheap: from $n = mᵏ$ with $m ≥ 2$ it follows that $k ≤ log₂ n$. For each such $k$ it is enough to take one integer root and check it.
oral-aks-perfect-power-point = the main theorem proves only that $n$ is a power of a prime

oral-aks-identity = For $n > 1$ and $gcd(a, n) = 1$, why does the polynomial congruence $(x + a)ⁿ ≡ xⁿ + a (mod n)$ hold exactly when $n$ is prime?
oral-aks-identity-answer = For a prime $n$, the binomial coefficients $C(n, k)$ with $0 < k < n$ are multiples of $n$, and $aⁿ ≡ a$ by Fermat’s little theorem. For a composite $n$, take a prime factor $p$. Then $C(n, p)$ contains $p$ to a lower power than $n$ does, and $a$ is coprime to $n$, so the term with $xᵖ$ does not vanish. For example, $(x + 1)⁴ ≡ x⁴ + 2x² + 1 (mod 4)$.
oral-aks-identity-point = a prime $n$ divides all the middle binomial coefficients, while a composite one fails to divide at least one
