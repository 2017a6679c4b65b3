command-inverse = The inverse modulo $n$, by the extended Euclidean algorithm
command-inverse-usage = `/inverse <a> <n> [limit=30]`
command-inverse-details = Finds the $x$ in $0…n−1$ with $a · x ≡ 1 (mod n)$, and checks Bézout’s identity. $a$ is any integer and $n$ is positive. The inverse exists only when $gcd(a, n) = 1$.
option-inverse-numbers = The number and the modulus: 7 26
inverse-title = ${ $power } ≡ { $value }  (mod { $n })$
inverse-none = { $a } has no inverse modulo { $n }: their gcd is { $gcd }, and an inverse needs it to be 1.
inverse-from-positive = So the inverse is $x = { $inverse }$.
inverse-from-negative = So the inverse is $x = { $x }$, and ${ $x } + { $n } = { $inverse }$.
inverse-check = Check: ${ $a } · { $inverse } = { $product } = { $quotient } · { $n } + 1$.

cause-inverse-other-coefficient = taking the coefficient of $n$ in Bézout’s identity: the inverse is the coefficient of $a$

topic-inverse = The inverse modulo $n$
topic-inverse-text =
    An inverse of $a$ modulo $n$ is an $x$ with $a · x ≡ 1 (mod n)$. It exists exactly when $gcd(a, n) = 1$, and all inverses are congruent.
    Each remainder of Euclid’s algorithm on $n$ and $a$ can be written as $a · x + n · y$, since it is one earlier remainder minus a multiple of the next. The extended algorithm carries $x$ and $y$ along. The last remainder is 1, and modulo $n$ its row says $a · x ≡ 1$.
topic-inverse-steps =
    Take an integer $a$ and a modulus $n ≥ 1$.
    Set $r₀ = n$, $x₀ = 0$ and $r₁ = a mod n$, $x₁ = 1$. Start with $i = 1$.
    While $rᵢ ≠ 0$:
      Compute $q = ⌊rᵢ₋₁/rᵢ⌋$.
      Set $rᵢ₊₁ = rᵢ₋₁ − q · rᵢ$ and $xᵢ₊₁ = xᵢ₋₁ − q · xᵢ$, so that $a · xᵢ₊₁ ≡ rᵢ₊₁ (mod n)$.
      Increase $i$ by 1.
    If $rᵢ₋₁ ≠ 1$, return “no inverse”.
    Return $xᵢ₋₁ mod n$.
topic-inverse-cost = As in Euclid’s algorithm, there are $O(log n)$ divisions, and $O(log² n)$ bit operations in all.
