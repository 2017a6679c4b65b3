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

topic-jacobi = The Jacobi symbol
topic-jacobi-text =
    For an odd prime $p$, $(a/p)$ is 1 if $a$ is a non-zero square modulo $p$, $−1$ if it is no square, and 0 if $p$ divides $a$. For an odd $n > 0$, $(a/n)$ is the product of these over n’s prime factors, with their repeats.
    Four rules give it without factoring:
    • reduce $a$ modulo $n$;
    • $(ab/n) = (a/n) · (b/n)$;
    • $(2/n)$ is $−1$ when $n ≡ 3$ or $5 (mod 8)$, and otherwise 1;
    • for odd $a > 0$, $(a/n) = (n/a)$, with a minus if both are $≡ 3 (mod 4)$.
    $−1$ means that $a$ is no square. For a composite $n$, 1 does not mean that it is one.

demo-asks-symbol = What is the Jacobi symbol $({ $base }/{ $n })$?
demo-result-symbol = $({ $base }/{ $n }) = { $answer }$

mistake-jacobi-as-power = giving Euler’s power instead of the Jacobi symbol
mistake-jacobi-by-euler = using Euler’s criterion with a composite modulus
mistake-jacobi-sign-flip-missed = missing the change of sign in reciprocity
mistake-jacobi-twos-sign-missed = missing the sign of $(2/n)$
mistake-jacobi-shared-factor-missed = missing that a shared factor makes the symbol 0
mistake-jacobi-zero-for-composite = taking the symbol for 0 whenever $n$ is composite
mistake-jacobi-as-legendre = taking $(a/n) = 1$ for proof of a square
mistake-jacobi-sign-reversed = reading the symbol’s sign backwards
mistake-jacobi-minus-doubted = doubting that $(a/n) = −1$ rules out a square
mistake-legendre-doubted = doubting the symbol even for a prime modulus
mistake-jacobi-as-test = taking a Jacobi symbol for a primality test
mistake-jacobi-as-round = taking the symbol alone for a Solovay–Strassen round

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
    [shares] The symbol is a product over the prime factors of { $n }. When is one of them 0?
   *[other] A square modulo { $n } is a square modulo each of its prime factors. Which signs can multiply to { $value }?
}
q-jacobi-meaning-why = { $case ->
    [square] Modulo a prime, a symbol of 1 does mean a square. Indeed, ${ $root }² ≡ { $a } (mod { $n })$.
    [non-square] A product of $−1$ needs a factor of $−1$. So { $a } is not a square modulo some prime factor of { $n }, and hence not modulo { $n }.
    [shares] The symbol is 0 exactly when the two numbers share a factor. Indeed, $gcd({ $a }, { $n }) = { $shared }$. It does not tell whether { $a } is a square.
   *[open] A square gives 1, but so do two minus signs. Here { $parts }, and { $a } is in fact not a square.
}
q-jacobi-meaning-factor = { $a } is not a square modulo { $p }, so it is not one modulo { $n }.

cause-jacobi-shared-factor-missed = missing the factor that $a$ and $n$ share, which makes the symbol 0
cause-jacobi-sign-flip-missed = a missed sign flip: turning the symbol over changes its sign when both numbers are $≡ 3 (mod 4)$
cause-jacobi-twos-sign-missed = a missed sign flip: taking out a 2 changes the sign when the bottom is $≡ 3$ or $5 (mod 8)$
cause-jacobi-upside-down = computing $(n/a)$ instead of $(a/n)$
cause-jacobi-extra-sign = a sign flip too many: turning the symbol over flips it only when both numbers are $≡ 3 (mod 4)$, and a 2 only when the bottom is $≡ 3$ or $5 (mod 8)$

topic-jacobi-statement =
    For an odd prime $p$, the Legendre symbol $(a/p)$ is 1 if $a$ is a non-zero square modulo $p$, $−1$ if it is no square, and 0 if $p$ divides $a$. For an odd $n > 0$, the Jacobi symbol $(a/n)$ is the product of these over the prime factors of $n$, with their repeats. It is 0 exactly when $gcd(a, n) > 1$.
    It depends only on $a mod n$, and $(ab/n) = (a/n) · (b/n)$. The symbol $(2/n)$ is $−1$ when $n mod 8$ is 3 or 5, and otherwise 1. By quadratic reciprocity, an odd $a > 0$ has $(a/n) = −(n/a)$ if $a ≡ n ≡ 3 (mod 4)$, and otherwise $(a/n) = (n/a)$. These rules give the symbol without factoring $n$.
topic-jacobi-steps =
    Take an integer $a$ and an odd $n ≥ 1$.
    Set $t = 1$, and replace $a$ by $a mod n$.
    While $a ≠ 0$:
      While $a$ is even:
        Halve $a$.
        If $n mod 8$ is 3 or 5, change the sign of $t$.
      If $a ≡ n ≡ 3 (mod 4)$, change the sign of $t$.
      Swap $a$ and $n$, then replace $a$ by $a mod n$.
    Return $t$ if $n = 1$, and 0 otherwise.
topic-jacobi-cost = As in Euclid’s algorithm, there are $O(log n)$ divisions, and $O(log² n)$ bit operations in all.

bug-jacobi-two = The rule for twos is wrong. Look at the lines that halve `a`: each single halving changes the sign if `n % 8` is 3 or 5, and only then.
bug-jacobi-reciprocity = The sign of reciprocity is wrong. Look at the line beside the swap of `a` and `n`: the sign changes only if `a % 4 == 3 and n % 4 == 3`.
bug-jacobi-sign-lost = The sign of the earlier steps is lost. Look for `s = -1` where it should be `s = -s`, or for a recursive call whose result is not multiplied by the sign.
bug-jacobi-zero = A shared factor is not noticed. Look at what happens when `a` becomes 0 inside the loop: the loop must end, and the symbol is 0 unless `n` has come to 1.
bug-jacobi-negative = A negative top is mishandled. Look at the first lines, and start with `a = (a % n + n) % n`.
bug-jacobi-one = The bottom 1 is mishandled: that symbol is always 1. Look for “`if a == 0: return 0`” ahead of the check for `n == 1`.
bug-jacobi-euler = The symbol is computed by Euler’s criterion, which holds only for a prime bottom. Look for `pow(a, (n - 1) // 2, n)`, and use the rule for twos and reciprocity instead.
