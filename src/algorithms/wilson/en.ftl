method-wilson = Wilson’s test

rule-wilson = If $n$ is prime, then $(n − 1)! ≡ −1 (mod n)$, and this holds for no other $n$ above 1.
wilson-prime = The product ends at $−1$. By Wilson’s theorem, that proves { $n } prime.
wilson-composite = The product has reached 0 and stays there, so it cannot end at $−1$, as Wilson’s theorem requires of a prime.

topic-wilson = Wilson’s theorem
topic-wilson-text =
    An integer $n > 1$ is prime exactly when $(n − 1)! ≡ −1 (mod n)$.
    Modulo a prime, each of 1, 2, …, $n − 1$ has an inverse, and only 1 and $n − 1$ are their own. The others cancel in pairs, which leaves $n − 1 ≡ −1$.
    A composite $n$ has a divisor among the factors, so the product cannot be $−1$. For every composite but 4, it is 0.
    This is a proof with no bases and no liars. But no quick way to the product is known, so the test is slower even than trial division.
topic-wilson-steps =
    Set $f = 1$.
    For each $k$ from 2 to $n − 1$:
      Replace $f$ with $f · k mod n$.
      If $f = 0$, answer “composite”.
    If $f = n − 1$, answer “prime”. Otherwise answer “composite”.
topic-wilson-cost = A prime takes $n − 2$ multiplications modulo $n$. That is exponential in the length of $n$: each further digit means ten times the work.

demo-says-rule-wilson = { rule-wilson }
demo-says-wilson-so-far = Multiplying on gives ${ $k }! ≡ { $value }$.
demo-asks-wilson-product = What is ${ $k }! mod { $n }$?
demo-result-wilson-product = ${ $k }! ≡ { $previous } · { $k } ≡ { $answer }$

mistake-factor-skipped = skipping a factor of the factorial
mistake-factor-repeated = multiplying by the same factor of the factorial twice

verdict-rule-wilson = { rule-wilson }
