method-aks = AKS

aks-power = 1. ${ $n } = { $power }$ is a perfect power.
aks-no-power = 1. { $n } is not a perfect power.
aks-roots = If $n = bᵏ$, some prime $k ≤ log₂ n$ will do, so $k ≤ { $last }$. For each, take the whole part $b$ of the $k$-th root, and compare $bᵏ$ with $n$.
aks-order = 2. $r = { $r }$ is the least modulus in which the order of { $n } exceeds $log₂² n$: ${ $order } > { $bound }$.
aks-orders = An order is less than its modulus, so one above { $bound } needs $r ≥ { $first }$.
aks-no-order = A dash: $r$ shares a factor with $n$, so there is no order.
aks-gcd = 3. Among $a ≤ r$, { $a } shares a factor with it: $gcd({ $a }, { $n }) = { $a }$.
aks-no-gcd = 3. No $a ≤ { $bound }$ has $1 < gcd(a, n) < n$.
aks-no-gcd-so-far = 3. No $a ≤ { $bound }$ has $1 < gcd(a, n) < n$. The search stopped there, short of $r$.
aks-small = 4. ${ $n } ≤ r$, so step 3 has tried every possible divisor.
aks-not-small = 4. ${ $n } > r$, so the test goes on.
aks-checks = 5. With $φ(r) = { $phi }$, for each $a$ from 1 to $⌊√φ(r) · log₂ n⌋ = { $checks }$, a prime must satisfy
aks-reduced = Exponents are reduced modulo { $r }, so { $left } becomes { $right }.
aks-sides = Both sides for $a = { $a }$, the left by square-and-multiply:
aks-sides-by-squaring = Both sides for $a = { $a }$. On the left, square for each further bit of $n$, and for a 1 also multiply by { $binomial }:
aks-terms-left = The terms in the middle ({ $count }) are not listed.
aks-prime = It holds for every $a$. By the AKS theorem, that proves { $n } prime.
aks-mismatch = It fails for $a = { $a }$: the coefficient of { $term } is { $found } on the left and { $expected } on the right.
aks-mismatch-constant = It fails for $a = { $a }$: the constant term is { $found } on the left and { $expected } on the right.

topic-aks = AKS
topic-aks-text =
    For $n > 1$ and $a$ coprime to $n$, $(x + a)ⁿ ≡ xⁿ + a (mod n)$ exactly when $n$ is prime: only then does $n$ divide every inner binomial coefficient.
    That polynomial is far too long, so AKS reduces it modulo $xʳ − 1$ for a small $r$, modulo which the order of $n$ exceeds $log₂² n$. Agrawal, Kayal and Saxena showed in 2002 that the values of $a$ up to $√φ(r) · log₂ n$ then suffice, provided that $n$ is no perfect power and has no prime factor up to $r$.
    It is a proof, in polynomial time, with no hypothesis. In practice it is the slowest of the modern tests.

demo-says-aks-mismatch = The coefficient of { $term } is { $found } on the left and { $expected } on the right.
demo-says-aks-mismatch-constant = The constant term is { $found } on the left and { $expected } on the right.
demo-says-aks-all-hold = It holds for every other $a$ up to { $last }.

demo-asks-aks-r = $⌊log₂² n⌋ = { $bound }$. What is the least $r$ modulo which the order of { $n } is greater than that?
demo-result-aks-r = $r = { $answer }$: the order is ${ $order } > { $bound }$.
demo-asks-aks-small = Here $r = { $r }$. Does AKS stop at this point?
demo-result-aks-small = { $answer ->
    [yes] $n ≤ r$, so AKS stops here.
   *[no] $n > r$, so AKS goes on to polynomials.
}
demo-asks-aks-checks = $φ(r) = { $phi }$. How many values of $a$ must be checked, $⌊√φ(r) · log₂ n⌋$?
demo-result-aks-checks = $a$ runs from 1 to { $answer }.
demo-asks-aks-degree = Modulo { $ring }, { $xToN } becomes $xᵏ$ with $k < r$. What is $k$?
demo-result-aks-degree = $k = { $n } mod { $r } = { $answer }$
demo-asks-aks-holds = Is ${ $binomial } ≡ { $xToN } + { $a } (mod { $ring }, { $n })$?
demo-result-aks-holds = { $answer ->
    [yes] ${ $binomial } ≡ { $xToN } + { $a }$
   *[no] ${ $binomial } ≢ { $xToN } + { $a }$
}

mistake-polynomial-identity-for-all = thinking that $(x + a)ⁿ ≡ xⁿ + a$ for every $n$
mistake-polynomial-by-fermat = replacing $xⁿ$ with $x$ in a polynomial
mistake-polynomial-exponents-reduced = reducing the exponents modulo $n$
mistake-polynomial-no-binomials = leaving out the binomial coefficients
mistake-polynomial-quotient = taking the quotient of $n$ by $r$ for the exponent
mistake-aks-r-for-order = comparing $r$, not the order, with $log₂² n$
mistake-aks-log-not-squared = comparing the order with $log₂ n$, not its square
mistake-aks-order-for-r = giving the order instead of $r$
mistake-aks-r-not-least = taking a suitable $r$ that is not the least
mistake-aks-power-missed = overlooking a perfect power
mistake-aks-product-as-power = taking any composite for a perfect power
mistake-aks-always-polynomial = thinking that AKS always reaches the polynomials
mistake-aks-gcd-is-n = taking $gcd(a, n) = n$ for a factor found
mistake-aks-gcd-beyond-r = expecting the gcd step to search beyond $r$
mistake-aks-small-reversed = reading the condition $n ≤ r$ backwards

quiz-kind-polynomial = The polynomial identity
q-polynomial = What is { $left } as a polynomial modulo { $n }?
q-polynomial-rule = Expand by the binomial theorem, and reduce the coefficients modulo $n$. The exponents stay as they are.
q-polynomial-step = The binomial coefficients are { $row }. Which of them are multiples of { $n }?
q-polynomial-row = The binomial coefficients are { $row }. Modulo { $n } they are { $reduced }.
q-polynomial-powers = They are multiplied by the powers of { $a }, which modulo { $n } are { $powers }.
q-polynomial-why = { $case ->
    [prime] The prime { $n } divides every inner binomial coefficient, so only the two ends remain: { $result }.
   *[composite] { $n } is composite, and does not divide every inner binomial coefficient. So the result is { $result }, not ${ $leading } + { $a }$.
}
q-polynomial-folded = { $n } is prime. What is { $left } modulo ${ $cycle } − 1$ and { $n }, as AKS computes it?
q-polynomial-folded-rule = For a prime $n$, $(x + a)ⁿ ≡ xⁿ + a (mod n)$. Modulo $xʳ − 1$ we have $xʳ ≡ 1$, so exponents are reduced modulo $r$.
q-polynomial-folded-step = Modulo { $n } it is ${ $leading } + { $a }$. What remainder does { $n } leave on division by { $r }?
q-polynomial-folded-why = Modulo the prime { $n } it is ${ $leading } + { $a }$. Since ${ $cycle } ≡ 1$ and { $division }, that is { $result }.

quiz-kind-aks-modulus = Choosing $r$ in AKS
q-aks-modulus = Which $r$ does AKS choose for $n = { $n }$? Here { $given ->
    [square] $log₂ n ≈ { $log }$ and $log₂² n ≈ { $square }$.
   *[log] $log₂ n ≈ { $log }$.
} Some orders of $n$ modulo $r$, as $r →$ order: { $orders }.
q-aks-modulus-rule = AKS takes the least $r$, coprime to $n$, for which the order of $n$ modulo $r$ exceeds $log₂² n$.
q-aks-modulus-step = $log₂² n ≈ { $square }$, so the order must be above { $bound }.
q-aks-modulus-start = The order must be above { $bound }. It is always less than $r$, so no $r$ up to { $bound } will do. Skip any $r$ that shares a factor with $n$, and compare the orders:
q-aks-modulus-why = The order must exceed $log₂² n ≈ { $square }$. That first happens at $r = { $r }$, where the order is { $order }.

quiz-kind-aks-step = Which AKS step decides
q-aks-step = AKS runs on $n = { $shown }$. For this $n$, $r$ would be { $r }. Which step gives the verdict?
q-aks-step-power = The check for a perfect power
q-aks-step-gcd = The search for $a ≤ r$ with $1 < gcd(a, n) < n$
q-aks-step-small = The check whether $n ≤ r$
q-aks-step-polynomial = The polynomial congruences
q-aks-step-rule = AKS stops at the first step that decides. A perfect power is composite. So is an $n$ with $1 < gcd(a, n) < n$ for some $a ≤ r$. After that, $n ≤ r$ is prime. Only then come the polynomials.
q-aks-step-step = { $case ->
    [power] Try the square root, the cube root and so on of { $n }.
   *[other] { $n } is not a perfect power. Does it have a prime factor up to { $r }, other than itself?
}
q-aks-step-why = { $case ->
    [power] ${ $n } = { $power }$, so the very first step says “composite”.
    [gcd] { $n } is not a perfect power, but it has the factor ${ $p } ≤ r$. So the gcd step says “composite”.
    [small] { $n } is not a perfect power, and every gcd is 1 or $n$ itself. Since ${ $n } ≤ { $r }$, AKS says “prime” without any polynomials.
   *[polynomial] { $n } is not a perfect power, has no prime factor up to { $r }, and exceeds $r$. So AKS goes on to the polynomials, which show that it is { $truth ->
        [prime] prime.
       *[composite] composite.
    }
}

topic-aks-statement =
    For $n > 1$ and $a$ coprime to $n$, the polynomials $(x + a)ⁿ$ and $xⁿ + a$ are congruent modulo $n$ exactly when $n$ is prime. They are too long to compare, so the test reduces them modulo $xʳ − 1$.
    The theorem of Agrawal, Kayal and Saxena (2002): let the order of $n$ modulo $r$ exceed $log₂² n$, and let $n > r$ have no prime factor up to $r$. If $(x + a)ⁿ ≡ xⁿ + a (mod xʳ − 1, n)$ for every $a$ from 1 to $⌊√φ(r) · log₂ n⌋$, then $n$ is a power of a prime. Both verdicts are proofs, and need no hypothesis.
topic-aks-steps =
    If the given $n ≥ 2$ is $mᵇ$ for some integers $m$ and $b ≥ 2$, return “composite”.
    Find the least $r$ coprime to $n$ modulo which the order of $n$ exceeds $log₂² n$.
    If $1 < gcd(a, n) < n$ for some $a ≤ r$, return “composite”.
    If $n ≤ r$, return “prime”.
    For each $a$ from 1 to $⌊√φ(r) · log₂ n⌋$:
      If $(x + a)ⁿ ≢ xⁿ + a (mod xʳ − 1, n)$, return “composite”.
    Return “prime”.
topic-aks-cost = There are at most $√r · log₂ n$ checks, each of $O(log n)$ multiplications of polynomials with $r$ coefficients. It is proven that $r = O(log⁵ n)$, which with fast multiplication gives $O((log n)^10.5)$ bit operations, up to powers of $log log n$. In practice $r$ is close to $log₂² n$, and the exponent is 6.

bug-no-polynomial = The polynomial step never says “composite”. Look at the loop over $a$: it is missing or empty, or its comparison is always true. Every composite below 74513 is caught before that step, so small trials do not show this.
bug-wrong-polynomial = The polynomial step rejects primes. Look at its two sides: exponents are reduced modulo $r$ and coefficients modulo $n$, and the right side has its 1 at the place `n % r`.
bug-aks-gcd = The gcd step takes $n$ for its own factor. Look for `gcd(a, n) > 1`, which should be `1 < gcd(a, n) < n`.
bug-aks-power = Every number is taken for a perfect power. Look at the first step: the exponent starts at 2.
