command-sqrtmod = Square roots modulo $n$
command-sqrtmod-usage = `/sqrtmod <a> <n> [limit=30]`
command-sqrtmod-details = Solves $x² ≡ a (mod n)$: by one power if $p ≡ 3 (mod 4)$, by Tonelli–Shanks for another prime, by lifting for a prime power, and by the Chinese remainder theorem for the rest. It lists the least 1,000 roots. It has to factor $n$, so a large composite may not finish. `/sqrtmod 1 561` shows why Miller–Rabin works.
option-sqrtmod-numbers = The number and the modulus: 5 41
sqrtmod-title = The roots of { $problem }: { $roots }
sqrtmod-none = { $problem } has no solution
sqrtmod-more = There are { $total } roots, and the least { $count } are listed.
sqrtmod-modulo = Modulo { $modulus }
sqrtmod-multiple = The right side is a multiple of { $power }, so $x$ must hold at least half of that power.
sqrtmod-odd-power = The highest power of { $p } in the right side is { $shared }. Its exponent is odd, and a square’s is even.
sqrtmod-shared = The square { $shared } divides the right side and the modulus. Take it out, and solve $y² ≡ { $u } (mod { $rest })$.
sqrtmod-plain = One root is plain to see: ${ $root }² = { $u }$.
sqrtmod-two = The odd squares are those that are $1 (mod { $modulus })$, and { $u } is one of them.
sqrtmod-two-none = Every odd square is $1 (mod { $modulus })$, and { $u } is not.
sqrtmod-euler-holds = Euler’s criterion promises a root: { $power }.
sqrtmod-euler-fails = Euler’s criterion rules a root out: { $power }.
sqrtmod-shortcut = Since ${ $p } ≡ 3 (mod 4)$, the power $(p + 1)/4$ is a root: { $power }.
sqrtmod-tonelli = Tonelli–Shanks, with ${ $even } = { $twos } · { $d }$. The first guess $x$ is { $start }. Its error $t = x²/a$ is { $error }.
sqrtmod-tonelli-rows = Take a non-residue, $z = { $z }$, and { $unit }. Square that as often as it takes to get a $b$ whose square has the order of $t$. Multiply $x$ by $b$ and $t$ by $b²$, and repeat until the error is gone.
sqrtmod-lift = Lift the root by Hensel’s lemma. Each step replaces $x$ by $x − (x² − a)/(2x)$, modulo a higher power.
sqrtmod-combined = By the Chinese remainder theorem, each choice of one root for every prime power gives one root modulo $n$.
sqrtmod-miller-rabin = Modulo a prime, 1 has only the roots $±1$. Miller–Rabin looks for any other, which also gives a factor: $gcd({ $less }, { $n }) = { $divisor }$.
sqrtmod-too-many = The roots come in $2^{ $pairs }$ classes, too many to find the least of them.
button-sqrtmod-mr = Miller–Rabin

topic-sqrtmod = Square roots modulo $n$
topic-sqrtmod-text =
    Modulo an odd prime $p$, a non-zero square $a$ has exactly two roots, $±x$. If $p ≡ 3 (mod 4)$, then $x = a^((p+1)/4)$, by Euler’s criterion. For other primes, Tonelli–Shanks starts from a guess and corrects it with powers of a non-residue.
    A root lifts to each power of $p$, and the Chinese remainder theorem joins the roots for different primes. So modulo an odd $n$ with $k$ distinct prime factors, 1 has $2ᵏ$ roots. Any root but $±1$ splits $n$, and Miller–Rabin rests on that.
topic-sqrtmod-steps =
    Factor $n$. For each odd prime power $pᵏ$ in it, with $p ∤ a$:
      If $a^((p−1)/2) ≢ 1 (mod p)$, return “no roots”.
      Write $p − 1 = 2ˢ · d$ with an odd $d$. Let $x = a^((d+1)/2)$ and $t = aᵈ$ modulo $p$.
      While $t ≠ 1$, take a non-residue $z$ and a power $b$ of $zᵈ$ whose square has the order of $t$. Replace $x$ by $x · b$ and $t$ by $t · b²$.
      Until $x$ is a root modulo $pᵏ$, replace it by $x − (x² − a)/(2x)$.
    Where $p$ divides $a$, take the shared square out first. For a power of 2, lift the root 1 from the modulus 8.
    Join each choice of signs by the Chinese remainder theorem.
topic-sqrtmod-cost = For a prime, a few powers and at most $s²$ more multiplications, where $p − 1 = 2ˢ · d$ with an odd $d$. For a composite it is as hard as factoring $n$.
