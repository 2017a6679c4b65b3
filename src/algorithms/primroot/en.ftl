command-primroot = The least primitive root modulo $n$
command-primroot-usage = `/primroot <n> [limit=30]`
command-primroot-details = Tries each candidate against the primes of $φ(n)$. There is a primitive root only for 1, 2, 4, $pᵏ$ and $2pᵏ$ with an odd prime $p$. It has to factor $p − 1$, so a large $n$ may not finish. To try one number, use /order.
option-primroot-n = The modulus: 41
primroot-title = The least primitive root modulo { $n } is { $root }
primroot-none = There is no primitive root modulo { $n }
primroot-why-none = Only 1, 2, 4, $pᵏ$ and $2pᵏ$ have one, where $p$ is an odd prime. Modulo any other $n$, every order divides $φ(n)/2$.
primroot-trivial = Only one residue is coprime to this modulus, so it generates them all.
primroot-rule = A number $g$ that is coprime to $n$ is a primitive root if $g^(φ(n)/q) ≢ 1$ for each prime factor $q$ of $φ(n)$.
primroot-end = So $g = { $root }$ has the full order. The count of all primitive roots is $φ({ $phi }) = { $count }$.
primroot-others = They are the powers of { $root } whose exponent is coprime to { $phi }.

topic-primroot = Primitive roots
topic-primroot-text =
    A primitive root modulo $n$ is a number $g$ of order $φ(n)$: its powers run through every residue that is coprime to $n$. One exists exactly for 1, 2, 4, $pᵏ$ and $2pᵏ$, where $p$ is an odd prime. There are then $φ(φ(n))$ of them.
    A smaller order would divide $φ(n)/q$ for some prime factor $q$ of $φ(n)$. So it is enough to see that none of these few powers is 1.
topic-primroot-steps =
    If $n$ is not 1, 2, 4, $pᵏ$ or $2pᵏ$, return “none”.
    Find $φ(n)$ and its prime factors.
    For each $g = 2, 3, …$ that is coprime to $n$:
      If $g^(φ(n)/q) ≢ 1 (mod n)$ for every prime factor $q$, return $g$.
topic-primroot-cost = The factoring of $φ(n)$, and then for each candidate at most one power for each prime factor. A power takes $O(log³ n)$ bit operations.
