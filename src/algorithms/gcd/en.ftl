command-gcd = The greatest common divisor, by Euclid’s, the binary or the extended method
command-gcd-usage = `/gcd <a> <b> … [euclid|binary|extended] [limit=30]`
command-gcd-details = Takes from 2 to 100 integers. `euclid`, the default, divides with remainder. `binary` (Stein’s method) only halves and subtracts. `extended`, for two numbers, also finds $x$ and $y$ with $a · x + b · y = gcd(a, b)$. The result is never negative, and $gcd(0, 0)$ is 0.
option-gcd-numbers = Two or more integers, then perhaps the method: 1071 462 binary
button-gcd-euclid = Euclid’s method
button-gcd-binary = Binary method
gcd-title = $gcd({ $a }, { $b }) = { $value }$
gcd-title-several = $gcd({ $numbers }) = { $value }$
gcd-pair-by-pair = Pair by pair: take the gcd of the first two numbers, then the gcd of that and the next.
gcd-signs = A sign changes no divisor, so drop it.
gcd-one-zero = Every integer divides 0, so $gcd(a, 0) = |a|$.
gcd-both-zero = Every integer divides 0, so no divisor is the greatest. By convention the gcd is 0.
gcd-coprime = The numbers are coprime.
gcd-second-method = Name one method, `euclid` or `binary`. For example: `/gcd 1071 462 binary`.
euclid-rule = Euclid’s method: divide, then divide the divisor by the remainder, until nothing remains.
euclid-end = The gcd is the last divisor, { $value }. That took { $count } { $count ->
    [one] division
   *[other] divisions
}.
binary-gcd-rule = The binary method: set aside the 2s that $a$ and $b$ share. Then halve an even number, or take the smaller from the larger, until they are equal.
binary-gcd-column-step = step
binary-gcd-end = Both are { $odd }, so that is the gcd.
binary-gcd-end-twos = Both are { $odd }. With the 2s that were set aside, the gcd is ${ $twos } · { $odd } = { $value }$.

mistake-gcd-lost-twos = forgetting to put the shared twos back
mistake-gcd-shifted-twice = shifting by two bits instead of one
mistake-gcd-kept-all-twos = keeping twos that only one number has
mistake-gcd-as-lcm = finding the lcm instead of the gcd

quiz-kind-binary-gcd = Binary gcd
q-binary-gcd = Find $gcd({ $a }, { $b })$ by the binary method.
q-binary-gcd-rule = If both numbers are even, $gcd(a, b) = 2 · gcd(a/2, b/2)$. If only one is, halving it leaves the gcd unchanged. So does subtracting the smaller from the larger.
q-binary-gcd-step = Both are even: $gcd({ $a }, { $b }) = { $twos } · gcd({ $restA }, { $restB })$.
q-binary-gcd-why = The shared twos give { $twos }, and $gcd({ $restA }, { $restB }) = { $odd }$. So the gcd is ${ $twos } · { $odd } = { $value }$.

topic-gcd = Euclid’s algorithm
topic-gcd-text =
    If $a = q · b + r$, then whatever divides $a$ and $b$ divides $r$, and whatever divides $b$ and $r$ divides $a$. So $gcd(a, b) = gcd(b, r)$. The remainders fall to 0, and the last divisor is the gcd.
    Every two divisions at least halve the larger number, so there are at most five for each decimal digit of the smaller (Lamé’s theorem). Nothing has to be factored.
topic-gcd-statement =
    If $a = q · b + r$, then $a$ and $b$ have the same common divisors as $b$ and $r$, so $gcd(a, b) = gcd(b, r)$. The remainders fall to 0, and $gcd(a, 0) = a$ for $a ≥ 0$.
    The binary form needs no division. It takes out the common factors of 2, halves whichever number is even, and subtracts the smaller odd number from the larger.
topic-gcd-steps =
    Take integers $a$ and $b$, and drop their signs.
    While $b ≠ 0$:
      Compute $r = a mod b$.
      Replace $a$ by $b$, and $b$ by $r$.
    Return $a$.
topic-gcd-cost = For $a > b > 0$ there are at most five divisions for each decimal digit of $b$ (Lamé’s theorem); consecutive Fibonacci numbers are the worst case. In all it takes $O(log² a)$ bit operations, and so does the binary form.

bug-gcd-shift = An even number is divided by 4 where it should be halved. Look for `>> 2`, which should be `>> 1`.
bug-gcd-twos = The common twos are not put back. Look at the last line: the result is multiplied by 2 for every time that both numbers were halved.
bug-gcd-swap = The remainder is taken after `a` has been overwritten. Look for `a = b` and then `b = a % b`, and write `a, b = b, a % b`.
bug-gcd-last = The last remainder is returned, and that is 0. Look at the last line: the gcd is the other variable.
