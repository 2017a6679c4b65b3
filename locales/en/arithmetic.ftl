command-jacobi = The Jacobi symbol $(a/n)$, by quadratic reciprocity
command-jacobi-usage = `/jacobi <a> <n>`
command-jacobi-details = $a$ is any integer, and $n$ is odd and positive. Each line names the rule that it uses. $n$ is never factored.
option-jacobi-numbers = $a$ and an odd $n$: 11 19
jacobi-title = $({ $a }/{ $n }) = { $value }$
jacobi-step = $= { $term }$  [{ $reason }]
jacobi-reduce = top reduced modulo bottom
jacobi-flip = reciprocity: ${ $number } ≡ 1 mod 4$
jacobi-flip-sign = reciprocity: both $≡ 3 mod 4$, so the sign changes
jacobi-twos = { $twos } taken out: ${ $bottom } ≡ { $residue } mod 8$
jacobi-twos-sign = { $twos } taken out: ${ $bottom } ≡ { $residue } mod 8$, so the sign changes
jacobi-twos-square = { $twos } taken out: it is a square
jacobi-end-top-one = $(1/n) = 1$
jacobi-end-bottom-one = $(a/1) = 1$
jacobi-end-zero = $(0/n) = 0$ for $n > 1$
jacobi-means-zero = So { $a } and { $n } share a factor.
jacobi-means-minus = So { $a } is not a square modulo { $n }.
jacobi-means-plus = If { $n } is prime, this makes { $a } a square modulo { $n }. For a composite, it does not tell.
jacobi-needs-odd = The Jacobi symbol $(a/n)$ needs an odd positive $n$, and { $n } is not one. For example: `/jacobi 11 19`.

command-powmod = A power modulo $n$, by square-and-multiply
command-powmod-usage = `/powmod <a> <e> <n> [limit=30]`
command-powmod-details = Computes $aᵉ mod n$, one bit of $e$ at a time. A negative $e$ uses the inverse of $a$.
option-powmod-numbers = The base, the exponent and the modulus: 3 13 23
powmod-title = ${ $power } ≡ { $value }  (mod { $n })$
powmod-reduced = First reduce the base: ${ $a } ≡ { $base }$.
powmod-inverse = The inverse of { $a } is { $inverse }. Raise that to the power { $exponent }.
powmod-zero-exponent = Any number to the power 0 is 1.
powmod-modulo-one = Any number to the power 0 is 1, and modulo 1 that is 0.
powmod-no-inverse = A negative exponent needs the inverse of { $a } modulo { $n }. There is none, because their gcd is { $gcd }.
power-rule = Start from 1 and read the exponent’s bits from the left. Square for each bit; for a 1, also multiply by { $a }.
power-column-bit = bit
power-column-exponent = exp
power-column-square = square
power-column-multiply = $× a$
power-rows-left = The other { $count } bits follow the same rule, and are not listed.
power-cost = After the first bit, that takes { $squarings } { $squarings ->
    [one] squaring
   *[other] squarings
} and { $multiplications } { $multiplications ->
    [one] multiplication
   *[other] multiplications
}.
