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

mistake-power-as-product = multiplying the base by the exponent
mistake-power-bits-reversed = reading the exponent’s bits in the wrong order
mistake-power-last-step-dropped = dropping the last multiplication

quiz-kind-modular-power = Modular powers
q-modular-power = What is ${ $power } mod { $n }$?
q-modular-power-rule = Write the exponent in binary, then square and multiply, reducing after every step.
q-modular-power-step = ${ $e } = { $bits }₂$. Its first two bits give ${ $second } (mod { $n })$.
q-modular-power-why = ${ $e } = { $bits }₂$, so modulo { $n }: { $path }.
