command-legendre = The Legendre symbol $(a/p)$, by Euler’s criterion
command-legendre-usage = `/legendre <a> <p> [limit=30]`
command-legendre-details = Tells whether $a$ is a square modulo an odd prime $p$, from one power. For any other odd modulus, use /jacobi.
option-legendre-numbers = a and an odd prime p: 5 19
legendre-title = $({ $a }/{ $p }) = { $value }$
legendre-rule = Euler’s criterion: if $p$ is an odd prime, then $(a/p) ≡ a^((p−1)/2) (mod p)$.
legendre-means-plus = So { $a } is a square modulo { $p }.
legendre-means-minus = So { $a } is not a square modulo { $p }.
legendre-means-zero = So { $a } is a multiple of { $p }.
legendre-probable = $p$ is taken as prime because it passes Baillie–PSW, which above $2⁶⁴$ is not a proof.
legendre-needs-odd-prime = The Legendre symbol $(a/p)$ needs an odd prime $p$, and { $p } is not one. For example: `/legendre 5 19`.
legendre-composite = { $p } is composite, so Euler’s criterion does not hold for it. The symbol for any odd modulus is Jacobi’s: `/jacobi { $a } { $p }`.

topic-legendre = The Legendre symbol
topic-legendre-text =
    For an odd prime $p$, $(a/p)$ is 1 if $a$ is a non-zero square modulo $p$, $−1$ if it is no square, and 0 if $p$ divides $a$. Half of the non-zero residues are squares.
    By Fermat’s little theorem the square of $a^((p−1)/2)$ is 1, so that power is $±1$. For $a = x²$ it is $xᵖ⁻¹ ≡ 1$. A polynomial of degree $(p−1)/2$ has no more roots than that, so the other half give $−1$. This is Euler’s criterion.
topic-legendre-statement =
    For an odd prime $p$, the Legendre symbol $(a/p)$ is 1 if $a$ is a non-zero square modulo $p$, $−1$ if it is no square, and 0 if $p$ divides $a$.
    Euler’s criterion: $(a/p) ≡ a^((p−1)/2) (mod p)$. It needs a prime modulus, and does not give the Jacobi symbol of a composite one.
topic-legendre-steps =
    Take an integer $a$ and an odd prime $p$.
    Compute $r = a^((p−1)/2) mod p$, which is 0, 1 or $p − 1$.
    Return $−1$ if $r = p − 1$, and $r$ otherwise.
topic-legendre-cost = One modular power: at most $2 log₂ p$ multiplications modulo $p$, or $O(log³ p)$ bit operations with schoolbook multiplication.
