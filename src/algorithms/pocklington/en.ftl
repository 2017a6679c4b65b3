pocklington-rule = Pocklington’s test takes a factored part $F$ of $n − 1$. It needs a base with $aⁿ⁻¹ ≡ 1$, and $gcd(a^((n−1)/q) − 1, n) = 1$ for each prime factor $q$ of $F$.
pocklington-part = Take ${ $part }$. That is enough, since ${ $F } > √{ $n } − 1$.
pocklington-prime = All the conditions hold, so $F$ divides $p − 1$ for every prime factor $p$ of $n$. Then $p > √n$, and a composite would have a smaller factor.

mistake-pocklington-power-q = raising to the power $q$ instead of $(n − 1)/q$
mistake-pocklington-half = dividing $n − 1$ by 2 instead of $q$
mistake-pocklington-unshifted = not subtracting 1 from the power before the gcd
mistake-pocklington-plus = adding 1 to the power instead of subtracting it

demo-says-rule-pocklington = Take a factored part $F > √n − 1$ of $n − 1$. A base proves $n$ prime if $aⁿ⁻¹ ≡ 1$, and $gcd(a^((n−1)/q) − 1, n) = 1$ for each prime $q$ in $F$.

quiz-kind-pocklington = Pocklington’s theorem
q-pocklington = To prove $n = { $n }$ prime by Pocklington’s theorem, take the prime factor $q = { $q }$ of $n − 1$ and the base { $a }, for which ${ $whole } ≡ 1$. What are the other power $x$ that the theorem needs, and the gcd $d$ taken from it?
q-pocklington-rule = The theorem needs $x = a^((n−1)/q) mod n$, and $d = gcd(x − 1, n)$ to be 1.
q-pocklington-step = $({ $n } − 1)/{ $q } = { $r }$, so find ${ $power } mod { $n }$.
q-pocklington-why = ${ $power } ≡ { $x }$ and $gcd({ $less }, { $n }) = 1$. Since ${ $q } > √{ $n }$, that proves { $n } prime.

topic-pocklington = Pocklington’s theorem
topic-pocklington-text =
    Let $F$ divide $n − 1$, with $F > √n − 1$. Let $aⁿ⁻¹ ≡ 1 (mod n)$, and $gcd(a^((n−1)/q) − 1, n) = 1$ for each prime factor $q$ of $F$. Then $n$ is prime.
    Modulo any prime factor $p$ of $n$, the order of $a$ divides $n − 1$ but no $(n − 1)/q$, so it is a multiple of $F$. Hence $p ≥ F + 1 > √n$. Only half of the digits of $n − 1$ have to be factored, where Lucas’s test needs them all.
topic-pocklington-steps =
    Factor $n − 1$ until the factored part $F$ is above $√n − 1$.
    For $a = 2, 3, …$:
      If $aⁿ⁻¹ ≢ 1 (mod n)$, return “composite”.
      For each prime factor $q$ of $F$, find $d = gcd(a^((n−1)/q) − 1, n)$.
      If some $d$ is strictly between 1 and $n$, return “composite”.
      If every $d$ is 1, return “prime”.
topic-pocklington-cost = The partial factoring of $n − 1$, and then for a base one power, and a power and a gcd for each prime of $F$. A power takes $O(log³ n)$ bit operations.

quiz-kind-pocklington-wrong-line = The wrong line in Pocklington’s theorem
q-pocklington-wrong-line = A student checks the gcd condition of Pocklington’s theorem for $n = { $n }$, $q = { $q }$ and base { $a }, starting from the exponent $e$: { $lines }. Which is the first wrong line?
q-pocklington-wrong-line-rule = { q-pocklington-rule }
q-pocklington-wrong-line-step = The exponent is $(n − 1)/q$, so line 1 should read { $opening }.
q-pocklington-wrong-line-why = { $finding }
