p-1-rule = Pollard’s $p − 1$ method, from $a = { $a }$. In row $j$, replace $a$ by $aʲ mod n$, and take $d = gcd(a − 1, n)$.
p-1-shared = There is no row to work, since the base itself gives a divisor: $gcd({ $a }, { $n }) = { $divisor }$.
p-1-found = By the last row the base has been raised to the power $j!$. That is a multiple of its order modulo $d$, but not modulo all of $n$.
p-1-unlucky = In the last row the power became 1 modulo every factor at once, so $d = n$. Try another base, or Pollard’s rho method.
p-1-bounded = No divisor came up to $j = { $j }$. Raise the bound, or leave it out.
button-p-1-again = Try the next base

mistake-p-1-from-base = raising the first base to the power $j$, instead of the value in the row above

demo-says-rule-p-1 = For $j = 2, 3, …$, replace $a$ by $aʲ mod n$, and take $d = gcd(a − 1, n)$. Stop when $d > 1$.

topic-p-1 = Pollard’s $p − 1$ method
topic-p-1-text =
    Let $p$ be a prime factor of $n$ that does not divide $a$. By Fermat’s little theorem $aᵉ ≡ 1 (mod p)$ for every multiple $e$ of $p − 1$, so $p$ divides $gcd(aᵉ − 1, n)$. If $p − 1$ has only small prime factors, it divides $e = j!$ for a small $j$.
    That is why the primes of an RSA key are chosen so that $p − 1$ has a large prime factor.
topic-p-1-steps =
    If $gcd(a, n) > 1$, return it.
    For $j = 2, 3, …$ up to the bound:
      Replace $a$ by $aʲ mod n$.
      Let $d = gcd(a − 1, n)$.
      If $1 < d < n$, return $d$.
      If $d = n$, stop.
    Return “no divisor found”.
topic-p-1-cost = $O(B · log B)$ multiplications modulo $n$ up to $j = B$. It finds a prime $p$ once $p − 1$ divides $B!$, unless it finds all the others in the same row.
