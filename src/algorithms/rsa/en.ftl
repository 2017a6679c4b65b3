command-rsa = RSA by hand: keys, encryption and decryption
command-rsa-usage = `/rsa p= q= e= [m=]`, `/rsa n= e= c=` or `/rsa n= phi=`
command-rsa-details = Give what the exercise gives, among `p`, `q`, `n`, `phi`, `e`, `d`, the message `m` and the ciphertext `c`, and get the rest. $d$ is taken modulo $φ(n)$. Without $p$, $q$ or $φ(n)$ it has to factor $n$, so a real key will not finish. This is textbook RSA, with no padding: never send a key that you use.
option-rsa-values = What is given: p=61 q=53 e=17 m=65
rsa-title-c = The RSA ciphertext is { $result }
rsa-title-m = The RSA message is { $result }
rsa-title-key = The RSA key has { $result }
rsa-given = Given: { $given }.
rsa-factored = Factor the modulus: ${ $n } = { $p } · { $q }$.
rsa-quadratic = Since $φ(n) = n − (p + q) + 1$, the sum $s = p + q$ is known. So $p$ and $q$ are the roots of $x² − s · x + n$.
rsa-keys = The public key is $n$ and $e$, and the private key is $d$.
rsa-encrypt = Encryption raises $m$ to the power $e$.
rsa-decrypt = Decryption raises $c$ to the power $d$.
rsa-needs-values = Name each value, and give `p=` and `q=`, or `n=`. For example: `/rsa p=61 q=53 e=17 m=65`.
rsa-needs-exponent = To encrypt or decrypt I need `e=` or `d=`. For example: `/rsa p=61 q=53 e=17 m=65`.
rsa-too-long = `{ $name }` must be less than $n = { $n }$, or decryption could not give it back. Cut a longer message into blocks.
rsa-texts-differ = With this key, `m` does not encrypt to `c`. Give just one of them, and I will find the other.
rsa-not-the-product = $n = { $n }$ is not the product of the given primes.
rsa-not-two-primes = The modulus of RSA is a product of two different primes, and { $n } is not.
rsa-not-prime = $p$ and $q$ must both be prime, and { $factor } is not.
rsa-wrong-phi = No two primes with the product { $n } give $φ(n) = { $phi }$.
rsa-not-coprime = `{ $name }` must be coprime to $φ(n)$, but $gcd({ $value }, { $phi }) = { $gcd }$. It has no inverse, so choose another exponent.
rsa-exponents-differ = `e` and `d` do not undo each other: their product is not 1 modulo $φ(n) = { $phi }$, nor modulo $λ(n)$. Give just one of them, and I will find the other.

mistake-rsa-inverse-modulo-n = inverting $e$ modulo $n$ instead of $φ(n)$

topic-rsa = RSA
topic-rsa-text =
    Take two different primes $p$ and $q$, $n = p · q$, and an $e$ that is coprime to $φ(n) = (p − 1) · (q − 1)$. Let $d$ be the inverse of $e$ modulo $φ(n)$. A message $m < n$ is sent as $c = mᵉ mod n$, and $cᵈ ≡ m$, by Fermat’s little theorem modulo $p$ and modulo $q$.
    Whoever knows $p$, $q$ or $φ(n)$ can find $d$. So RSA needs large primes to be easy to find, and their product hard to factor.
topic-rsa-steps =
    Let $n = p · q$ and $φ(n) = (p − 1) · (q − 1)$.
    Check that $gcd(e, φ(n)) = 1$.
    Find $d = e⁻¹ mod φ(n)$ by the extended Euclidean algorithm.
    To encrypt $m$, return $c = mᵉ mod n$.
    To decrypt $c$, return $m = cᵈ mod n$.
topic-rsa-cost = $O(log² n)$ bit operations for $d$, and $O(log³ n)$ for each power.
