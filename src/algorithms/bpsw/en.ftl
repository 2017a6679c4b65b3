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
