wording-which = Which do you mean: { $count ->
    [2] `{ $first }` or `{ $second }`
   *[other] `{ $first }`, `{ $second }` or `{ $third }`
}?
wording-nearest = I have no command for exactly that. The nearest is `{ $first }`.
wording-unknown-word = I do not understand `{ $word }` here, and would rather not guess. You could try { $count ->
    [2] `{ $first }` or `{ $second }`
   *[other] `{ $first }`, `{ $second }` or `{ $third }`
}.
wording-unknown = I could not tell what to compute. You could try { $count ->
    [2] `{ $first }` or `{ $second }`
   *[other] `{ $first }`, `{ $second }` or `{ $third }`
}.
wording-passed-over = I read this as `{ $line }`, and passed over `{ $words }`.
button-line = { $line }

answer-pseudoprime-kind = { $method ->
    [mr] a strong pseudoprime
    [ss] an Euler–Jacobi pseudoprime
   *[fermat] a Fermat pseudoprime
}
answer-pseudoprime-bases = { $count ->
    [one] base { $bases }
   *[other] bases { $bases }
}
answer-pseudoprime = { $finding ->
    [yes] Yes, { $n } is { $kind } to { $to }: it is composite, yet passes the test
    [fails] No, { $n } is not { $kind } to { $to }: it fails the test
    [even] No, { $n } is even, and { $kind } is odd
    [probable] Almost surely not: a pseudoprime is composite, and { $n } is probably prime
   *[not-composite] No, a pseudoprime is composite, and { $n } is not
}
answer-coprime = { $finding ->
    [yes] They are coprime
   *[no] They are not coprime
}
answer-divides = { $finding ->
    [yes] It divides exactly: the remainder is 0
   *[no] It does not divide exactly: there is a remainder
}
answer-square = { $finding ->
    [yes] It is a square: it has a root
   *[no] It is not a square: it has no root
}
answer-generator = { $finding ->
    [yes] It is a primitive root: its order is $φ(n) = { $phi }$
   *[no] It is not a primitive root: its order is less than $φ(n) = { $phi }$
}
