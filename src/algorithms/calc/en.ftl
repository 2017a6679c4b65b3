command-calc = An integer expression, or its remainder modulo $n$
command-calc-usage = `/calc <expression> [mod n] [limit=30]`
command-calc-details = Takes `+ - * / ^ !` and brackets, in at most 200 operations. With `mod n` at the end it reduces at every step, so a huge power is quick, and a quotient or a negative power uses the inverse.
option-calc-expression = The expression, then perhaps a modulus: 3^(10^30) mod 1000003
calc-title = ${ $expression } = { $value }$
calc-title-modulo = ${ $expression } ≡ { $value }  (mod { $n })$
calc-rule = From the inside out:
calc-rule-modulo = Work from the inside out, and reduce after every step.
calc-euler = By Euler’s theorem, an exponent counts only modulo $φ(n)$.
calc-period = A base that shares a factor with $n$ needs $φ(n)$ added to that remainder: its powers repeat only after the first few.
calc-one-modulus = Put one `mod` at the end, for the whole expression. For example: `/calc (2^10 + 1) mod 7`.
calc-percent-order = In `{ $text }`, a program takes `%` before a sum, and a textbook after it. Write `mod` for the whole expression, as in `/calc 2^10 + 1 mod 7`.
calc-division-by-zero = The expression divides by zero.
calc-too-long = An expression may have at most { $limit } operations.

topic-calc = Arithmetic modulo $n$
topic-calc-text =
    $a ≡ b (mod n)$ means that $n$ divides $a − b$. The remainder of a sum or a product depends only on the remainders of its parts, so any number may be reduced at any step.
    An exponent is different: for a base that is coprime to $n$, it is reduced modulo $φ(n)$, by Euler’s theorem. To divide by $b$ is to multiply by its inverse, which exists only when $gcd(b, n) = 1$.
topic-calc-steps =
    For each operation, from the inside out:
      For a sum, a difference or a product, combine the remainders, and reduce modulo $n$.
      For a quotient, multiply by the inverse of the divisor.
      For a power, reduce a large exponent modulo $φ(n)$ if the base is coprime to $n$. Then square and multiply.
topic-calc-cost = $O(log² n)$ bit operations for a product or an inverse, and about $log₂ e$ products for the exponent $e$.
