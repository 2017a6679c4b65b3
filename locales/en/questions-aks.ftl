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
