quiz-kind-jacobi-symbol = Computing a Jacobi symbol
q-jacobi-symbol = What is the Jacobi symbol $({ $a }/{ $n })$?
q-jacobi-symbol-rule = Take twos out of the top: each changes the sign if the bottom is 3 or $5 mod 8$. Swap an odd top with the bottom: the sign changes if both are $3 mod 4$. Reduce the top and repeat, until it is 1 or 0.
q-jacobi-symbol-step = { $rule ->
    [twos] Take the twos out of the top:
   *[other] The top is odd, so use reciprocity:
} $({ $a }/{ $n }) = { $first }$.
q-jacobi-symbol-why = $({ $a }/{ $n }) = { $path } = { $value }$.

quiz-kind-jacobi-meaning = What a Jacobi symbol shows
q-jacobi-meaning = { $case ->
    [square] { $n } is prime, and the Jacobi symbol $({ $a }/{ $n })$ is { $value }. What does this show?
   *[other] The Jacobi symbol $({ $a }/{ $n })$ is { $value }. What does this alone show, without factoring { $n }?
}
q-jacobi-meaning-square = { $a } is a square modulo { $n }
q-jacobi-meaning-non-square = { $a } is not a square modulo { $n }
q-jacobi-meaning-open = It leaves open whether { $a } is a square modulo { $n }
q-jacobi-meaning-shares = { $a } and { $n } share a factor
q-jacobi-meaning-prime = { $n } is prime
q-jacobi-meaning-passes = { $n } passes Solovay–Strassen with base { $a }
q-jacobi-meaning-rule = Modulo an odd prime, the symbol is 1 for a non-zero square and $−1$ for a non-square. For an odd composite, it is the product of the symbols for the prime factors, with their repeats.
q-jacobi-meaning-step = { $case ->
    [square] For a prime modulus, the Jacobi symbol is the Legendre symbol.
   *[other] A square modulo { $n } is a square modulo each of its prime factors. Which signs can multiply to { $value }?
}
q-jacobi-meaning-why = { $case ->
    [square] Modulo a prime, a symbol of 1 does mean a square. Indeed, ${ $root }² ≡ { $a } (mod { $n })$.
    [non-square] A product of $−1$ needs a factor of $−1$. So { $a } is not a square modulo some prime factor of { $n }, and hence not modulo { $n }.
   *[open] A square gives 1, but so do two minus signs. Here { $parts }, and { $a } is in fact not a square.
}
q-jacobi-meaning-factor = { $a } is not a square modulo { $p }, so it is not one modulo { $n }.

quiz-kind-ss-round = A Solovay–Strassen round
q-ss-round = A Solovay–Strassen round for $n = { $n }$ and $a = { $a }$ finds ${ $power } ≡ { $residue } (mod { $n })${ $given ->
    [both] {" "}and $({ $a }/{ $n }) = { $symbol }$.
   *[power] . Work out the Jacobi symbol.
} What follows, and why?
q-ss-round-agrees = $n$ passes: the power is congruent to the symbol
q-ss-round-differs = $n$ is composite: the power is not congruent to the symbol
q-ss-round-prime = $n$ is proven prime
q-ss-round-half = $n$ is prime with probability exactly $½$
q-ss-round-not-one = $n$ is composite: the power must always be 1
q-ss-round-not-minus-one = $n$ is composite: the power must always be $−1$
q-ss-round-any-sign = $n$ passes: any power of $±1$ is enough
q-ss-round-fermat = $n$ passes: $aⁿ⁻¹ ≡ 1$ is enough
q-ss-round-coprime = $n$ passes: a non-zero symbol is enough
q-ss-round-retry = Nothing: the power is not $±1$, so the round does not count
q-ss-round-rule = { rule-ss }
q-ss-round-step = The symbol is { $symbol }. Is ${ $residue } ≡ { $symbol } (mod { $n })$?
q-ss-round-why = { $case ->
    [both-one] The power and the symbol are both 1, so $n$ passes. That is no proof: a composite can pass for up to half of the bases.
    [both-minus-one] ${ $residue } ≡ −1 (mod { $n })$, which is the symbol, so $n$ passes. That is no proof: a composite can pass for up to half of the bases.
    [opposite] The power must be the symbol itself, not just $±1$. Here ${ $residue } ≢ { $symbol } (mod { $n })$, so $n$ is composite.
   *[other] Modulo a prime the power would equal the symbol. Here ${ $residue } ≢ { $symbol } (mod { $n })$, so $n$ is composite.
}
