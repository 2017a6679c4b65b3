method-bpsw = Baillie–PSW
rule-lucas = $D$ is the first of 5, $−7$, 9, $−11$, … with $(D/n) = −1$; $P = 1$ and $Q = (1 − D)/4$. Write $n + 1 = 2ˢ · d$ with $d$ odd. If $n$ is an odd prime, then $U(d)$ or one of the $s$ values $V(d)$, $V(2d)$, $V(4d)$, … is 0 modulo $n$.

sure-bpsw-proof = This is a proof: an exhaustive search has shown that no composite below $2⁶⁴$ passes both tests.
sure-bpsw = No composite is known to pass Baillie–PSW, but above $2⁶⁴$ that is not a proof.

lucas-title = Strong Lucas test, { $parameters }
lucas-passes = A term is 0, as it would be for a prime, so the Lucas test passes.
lucas-fails = For a prime, one of these terms would be 0. None is.
lucas-square = But ${ $n } = { $root }²$ is a perfect square.
lucas-shared-factor = But the search for the Lucas test’s $D$ meets a factor: $gcd({ $D }, { $n }) = { $factor }$.

topic-bpsw = Baillie–PSW
topic-bpsw-text =
    Two unlike tests in a row: Miller–Rabin to base 2, which works with $n − 1$, and the strong Lucas test, which works with $n + 1$.
    The Lucas test uses sequences like Fibonacci’s: each term is $P$ times the last, minus $Q$ times the one before. $U$ starts 0, 1 and $V$ starts 2, $P$.
    Each test has composites that fool it, but none is known to fool both. Below $2⁶⁴$ a search has ruled one out.

demo-says-lucas = Next, the strong Lucas test. For a prime, $U(d)$ or one of $V(d)$, $V(2d)$, $V(4d)$, … is 0 modulo $n$.
demo-says-lucas-factor = The search for the Lucas test’s $D$ meets a factor: $gcd({ $D }, { $n }) = { $factor }$.
demo-says-lucas-square = Before the Lucas test, try a square root: ${ $n } = { $root }²$.
demo-says-lucas-split = $n + 1 = { $even } = { $twos } · { $d }$, so $d = { $d }$.

demo-asks-lucas-d = Which is the first $D$ among 5, $−7$, 9, $−11$, … with $(D/{ $n }) = −1$?
demo-result-lucas-d = $D = { $answer }$, $P = 1$, $Q = { $Q }$
demo-asks-lucas-u = What is $U({ $index }) mod { $n }$?
demo-result-lucas-u = $U({ $index }) ≡ { $answer }$
demo-asks-lucas-v = What is $V({ $index }) mod { $n }$?
demo-result-lucas-v = $V({ $index }) ≡ { $answer }$
demo-asks-lucas-outcome = Does { $n } pass the Lucas test?
demo-result-lucas-outcome = { $answer ->
    [yes] A term is 0, so the Lucas test passes.
   *[no] No term is 0, so the Lucas test fails.
}

topic-bpsw-statement =
    The test is Miller–Rabin to base 2, followed by the strong Lucas test. The Lucas sequences start from $U₀ = 0$, $U₁ = 1$ and $V₀ = 2$, $V₁ = P$, and each later term is $P$ times the last minus $Q$ times the one before. Let $D = P² − 4Q$.
    If $n$ is an odd prime that does not divide $Q$, $(D/n) = −1$, and $n + 1 = 2ˢ · d$ with $d$ odd, then $U(d) ≡ 0 (mod n)$, or $V(2ʲ · d) ≡ 0 (mod n)$ for some $j$ with $0 ≤ j < s$. Here $U(d)$ is the term with the index $d$.
    No composite is known to pass both tests, and below $2⁶⁴$ a search has shown that none does.
topic-bpsw-steps =
    Take an odd $n ≥ 5$.
    If 2 is a Miller–Rabin witness for $n$, return “composite”.
    If $n$ is a perfect square, return “composite”.
    Try $D = 5, −7, 9, −11, …$ until $(D/n) = −1$:
      If $1 < gcd(D, n) < n$, return “composite”.
    Set $P = 1$ and $Q = (1 − D)/4$, and write $n + 1 = 2ˢ · d$ with $d$ odd.
    Compute $U(d)$, and $V(2ʲ · d)$ for each $j$ from 0 to $s − 1$, modulo $n$.
    If none of them is 0, return “composite”.
    Return “prime” if $n < 2⁶⁴$, and “probably prime” otherwise.
topic-bpsw-cost = Once $D$ is found, which takes about two tries on average, both tests take $O(log n)$ multiplications modulo $n$, as a few rounds of Miller–Rabin do. With schoolbook multiplication that is $O(log³ n)$ bit operations.
