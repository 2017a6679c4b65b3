pocklington-rule = Pocklington’s test takes a factored part $F$ of $n − 1$. It needs a base with $aⁿ⁻¹ ≡ 1$, and $gcd(a^((n−1)/q) − 1, n) = 1$ for each prime factor $q$ of $F$.
pocklington-part = Take ${ $part }$. That is enough, since ${ $F } > √{ $n } − 1$.
pocklington-prime = All the conditions hold, so $F$ divides $p − 1$ for every prime factor $p$ of $n$. Then $p > √n$, and a composite would have a smaller factor.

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
