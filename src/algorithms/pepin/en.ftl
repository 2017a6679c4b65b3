pepin-rule = Pépin’s test, for the Fermat number ${ $n } = { $form }$. It raises the base to the power $(n − 1)/2$, which takes only squarings.
pepin-wrong-form = Pépin’s test is for a Fermat number $2^(2ᵏ) + 1$, such as 17, 257 or 65537, and { $n } is not one. For $k · 2ᵐ + 1$ there is `/prove 97 proth`.

topic-pepin = Pépin’s test
topic-pepin-text =
    A Fermat number $n = 2^(2ᵏ) + 1$ with $k ≥ 1$ is prime exactly when $3^((n−1)/2) ≡ −1 (mod n)$.
    By reciprocity $(3/n) = −1$, so for a prime this is Euler’s criterion. Conversely, such a power gives 3 the order $n − 1$, which only a prime allows. The only Fermat primes known are 3, 5, 17, 257 and 65537.
topic-pepin-steps =
    Let $x = 3$.
    Repeat $2ᵏ − 1$ times:
      Replace $x$ by $x² mod n$.
    If $x = n − 1$, return “prime”, and otherwise “composite”.
topic-pepin-cost = $2ᵏ − 1$ squarings modulo $n$, so $O(log³ n)$ bit operations.
