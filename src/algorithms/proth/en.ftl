proth-rule = Proth’s theorem applies, since ${ $n } = { $k } · { $twos } + 1$ and ${ $k } < { $twos }$. Look for a base whose Jacobi symbol is negative, and raise it to the power $(n − 1)/2$.
proth-shared = A symbol of 0 means a shared factor: $gcd({ $a }, { $n }) = { $divisor }$.
proth-square = There is no such base, because ${ $n } = { $divisor }²$.
proth-wrong-form = Proth’s theorem is for $n = k · 2ᵐ + 1$ with an odd $k < 2ᵐ$, such as $97 = 3 · 2⁵ + 1$, and { $n } is not of that form. Pocklington’s test takes any $n$: `/prove 2027 pocklington`.

topic-proth = Proth’s theorem
topic-proth-text =
    Let $n = k · 2ᵐ + 1$ with an odd $k < 2ᵐ$. Then $n$ is prime exactly when $a^((n−1)/2) ≡ −1 (mod n)$ for some $a$.
    This is Pocklington’s theorem with $F = 2ᵐ$. For a prime, any $a$ with $(a/n) = −1$ will do, by Euler’s criterion. So one power of such a base decides either way.
topic-proth-steps =
    If $n$ is a square, return “composite”.
    Take $a = 2, 3, …$ until the Jacobi symbol $(a/n)$ is not 1.
    If $(a/n) = 0$, return “composite”.
    If $a^((n−1)/2) ≡ −1 (mod n)$, return “prime”, and otherwise “composite”.
topic-proth-cost = A few Jacobi symbols and one power: $O(log³ n)$ bit operations.
