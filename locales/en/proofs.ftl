command-prove = Prove a number prime, with a certificate that others can check
command-prove-usage = `/prove <n> [lucas|pocklington|lucas-lehmer|pepin|proth] [limit=30]`
command-prove-details = Picks the cheapest proof: Lucas–Lehmer, Pépin or Proth for numbers of their forms, the factors of $n − 1$ or $n + 1$ where they come easily, and otherwise elliptic curves. The certificate comes as a file. A composite gets its witness. `limit=` is the time allowed, in seconds. A named proof shows every condition, as on the board, and has no certificate; `a=` is its first base.
option-prove-n = The number: 2^255-19
command-verify = Check a primality certificate, pasted or attached
command-verify-usage = `/verify <certificate or file> [limit=30]`
command-verify-details = Checks every condition of a certificate from /prove, Math::Prime::Util or PARI/GP's `primecert`, and names the first that fails. Paste it after the command, or attach a file of up to 1 MB. In Telegram, put the command in the file's caption or reply to the file with it. In a terminal, give the file's name.
option-verify-certificate = The certificate's text, if you attach no file
option-verify-file = The certificate as a text file, up to 1 MB
button-prove = Prove it
progress-digits = The chain of primes has come down by { $done } of { $total } digits.

proof-unfinished = { $n }: the proof did not finish
proof-still-probable = It passes Baillie–PSW, so it is probably prime.
proof-method = Proof: { $method }
proof-certificate = The certificate has passed a separate check. Anyone can repeat that with /verify or Math::Prime::Util.
proof-mersenne-other = The certificate format has no Lucas–Lehmer step, so the file holds another proof.
proof-mersenne-none = There is no certificate: its format has no Lucas–Lehmer step.

form-lucas-lehmer = Lucas–Lehmer test, since ${ $n } = { $form }$ is a Mersenne number with an odd prime exponent. Start from 4 and replace $s$ by $s² − 2$, { $count ->
    [one] once
   *[other] { $count } times
}:
form-lucas-lehmer-prime = It ends in 0. Then $2 + √3$ has order $n + 1$ modulo every prime factor of $n$, and a factor up to $√n$ leaves no room for so large an order.
form-lucas-lehmer-composite = For a prime this always ends in 0. It does not, so { $n } is composite.
form-pepin = Pépin's test, since ${ $n } = { $form }$ is a Fermat number.
form-proth = Proth's theorem, since ${ $n } = { $form }$ and the odd factor is below { $twos }.
form-power-prime = So modulo any prime factor $p$ of { $n }, the order of { $a } is a multiple of { $twos }. Then $p > { $twos } > √{ $n }$, and a composite would have a smaller factor.
form-power-composite = The Jacobi symbol $({ $a }/{ $n })$ is $−1$, so for a prime this power would be $−1$ too. It is not: { $a } is a witness.

chain-intro = { $count } steps. Each proves a number $N$ prime, provided that a smaller number $Q$ is prime too:
chain-column-prime = $N$
chain-column-digits = digits
chain-column-by = by
chain-end = The last $Q$ is { $q }. It is below $2⁶⁴$, where fixed Miller–Rabin bases prove it prime.
chain-end-several = The last step needs only primes below $2⁶⁴$, which fixed Miller–Rabin bases prove.

block-heading = Step { $step }: { $method }
block-name-Small = a small number
block-name-Lucas = Lucas's theorem
block-name-Pocklington = Pocklington's theorem
block-name-BLS3 = Brillhart–Lehmer–Selfridge, one factor of $N − 1$
block-name-BLS5 = Brillhart–Lehmer–Selfridge, factors of $N − 1$
block-name-BLS15 = Brillhart–Lehmer–Selfridge, a factor of $N + 1$
block-name-ECPP = elliptic curves (ECPP)
block-short-Small = $< 2⁶⁴$
block-short-Lucas = $N − 1$
block-short-Pocklington = $N − 1$
block-short-BLS3 = $N − 1$
block-short-BLS5 = $N − 1$
block-short-BLS15 = $N + 1$
block-short-ECPP = curve
block-why-Small = Below $2⁶⁴$ no composite passes Miller–Rabin to the first twelve prime bases, and this number does.
block-why-Lucas = The base $A$ has order $N − 1$. Only a prime $N$ has that many invertible residues.
block-why-Pocklington = $Q$ is a large prime factor of $N − 1$. The base $A$ shows that $Q$ divides $p − 1$ for every prime factor $p$ of $N$. So every $p$ exceeds $√N$, and $N$ is prime.
block-why-BLS3 = $Q$ is a large prime factor of $N − 1$. The base $A$ shows that $N$ has a prime factor $≡ 1$ modulo $2Q$. The rest of $N$, unless it is 1, would be $≡ 1$ too, and two such numbers multiply to more than $N$.
block-why-BLS5 = 2 and the primes $Q$ make up a part $F$ of $N − 1$, about $∛N$ or more. The bases $A$ show that every prime factor of $N$ is $≡ 1$ modulo $F$. There is no room for three such factors, and a quadratic equation rules out two.
block-why-BLS15 = $Q$ is a large prime factor of $N + 1$. A Lucas sequence shows that $N$ has a prime factor $≡ ±1$ modulo $2Q$. The rest of $N$, unless it is 1, would be $≡ ∓1$, and two such numbers multiply to more than $N$.
block-why-ECPP = A curve modulo $N$ has a point whose order is a large prime $Q$. If $N$ had a prime factor $p ≤ √N$, that point would have order $Q$ modulo $p$ too. But by Hasse's theorem the curve has fewer than $Q$ points there.
block-checks-Small = Checked: $N < 2⁶⁴$.
block-checks-Lucas = Checked: the $Q$ are all the prime factors of $N − 1$; $A^(N−1) ≡ 1$; $A^((N−1)/Q) ≢ 1$ for each $Q$.
block-checks-Pocklington = Checked: $N − 1 = M·Q$ with $M < Q$; $A^(N−1) ≡ 1$; $gcd(A^M − 1, N) = 1$.
block-checks-BLS3 = Checked: $N − 1 = M·Q$ with $Q$ odd and $2Q + 1 > √N$; $A^((N−1)/2) ≡ −1$; $A^(M/2) ≢ −1$.
block-checks-BLS5 = Checked, with $Q[0] = 2$: $A^(N−1) ≡ 1$ and $gcd(A^((N−1)/Q) − 1, N) = 1$ for each $Q$ and its $A$. $F$ is even and coprime to $(N − 1)/F$. With $(N − 1)/F = 2Fs + r$: $N < (F + 1)(2F² + (r − 1)F + 1)$, and $s = 0$ or $r² − 8s$ is no square.
block-checks-BLS15 = Checked: $N + 1 = M·Q$ with $Q$ odd and $2Q − 1 > √N$; the Jacobi symbol of $LP² − 4·LQ$ is $−1$; in the Lucas sequence $V$ of $LP$ and $LQ$, $V((N+1)/2) ≡ 0$ and $V(M/2) ≢ 0$.
block-checks-ECPP = Checked: $N$ is coprime to 6 and to $4A³ + 27B²$; $P = (X, Y)$ lies on $y² = x³ + Ax + B$; $Q$ divides $M$; $Q > (∜N + 1)²$; $(M/Q)·P ≠ O$ and $M·P = O$, where $O$ is the point at infinity.
block-checks-PARI = Checked, for $P = (x, y)$ on the curve with coefficient $a$: $N$ is coprime to 6 and to the curve's discriminant; $t² < 4N$; $Q > (∜N + 1)²$; $s·P ≠ O$ and $Q·s·P = O$, where $O$ is the point at infinity.

verify-needs-certificate = Paste a certificate after /verify, or attach it as a file. /prove makes one.
verify-valid = The certificate is valid: { $n } is prime
verify-invalid = The certificate does not prove { $n } prime
verify-format-mpu = It is in the format of Math::Prime::Util, and every condition holds.
verify-format-pari = It is in the format of PARI/GP, and every condition holds.
verify-step = It fails at step { $step } of { $count }: { $method }.
verify-which-q = This is for $Q = { $q }$.
verify-unproven = It needs { $q } to be prime, and no step proves that. Is the end of the certificate missing?
verify-not-prime = It needs { $q } to be prime, and it is not.
verify-no-verdict = A faulty proof can be about a prime as well as a composite. /prove tells which this is.

condition-small-size = $N$ must be below $2⁶⁴$.
condition-small-prime = $N$ must be prime, and it is not.
condition-n-odd = $N$ must be odd and above 2.
condition-n-coprime-to-6 = $N$ must be above 1, and no multiple of 2 or 3.
condition-q-odd = $Q$ must be odd and above 2.
condition-q-range = $Q$ must lie strictly between 1 and $N − 1$.
condition-a-range = The base $A$ must lie strictly between 1 and $N$.
condition-a-above-one = The base $A$ must be above 1.
condition-q-divides-n-minus-1 = $Q$ must be above 1 and divide $N − 1$.
condition-q-divides-n-plus-1 = $Q$ must divide $N + 1$.
condition-fermat = $A^(N−1)$ must be 1 modulo $N$.
condition-power-coprime = $gcd(A^((N−1)/Q) − 1, N)$ must be 1.
condition-pocklington-size = $Q$ is too small: it must exceed $(N − 1)/Q$.
condition-bls3-size = $Q$ is too small: $2Q + 1$ must exceed $√N$.
condition-bls3-half-power = $A^((N−1)/2)$ must be $−1$ modulo $N$.
condition-bls3-cofactor-power = $A^((N−1)/(2Q))$ must not be $−1$ modulo $N$.
condition-lucas-power = $A^((N−1)/Q)$ must not be 1 modulo $N$.
condition-lucas-complete = The $Q$ must include every prime factor of $N − 1$.
condition-bls5-coprime = The factored part $F$ of $N − 1$ must be even, and coprime to $(N − 1)/F$.
condition-bls5-size = The factored part $F$ of $N − 1$ is too small: with $(N − 1)/F = 2Fs + r$, $N$ must be below $(F + 1)(2F² + (r − 1)F + 1)$.
condition-bls5-square = With $F$ the factored part of $N − 1$ and $(N − 1)/F = 2Fs + r$, either $s$ must be 0 or $r² − 8s$ must be no square.
condition-bls15-size = $Q$ is too small: $2Q − 1$ must exceed $√N$.
condition-bls15-symbol = The Jacobi symbol of $LP² − 4·LQ$ over $N$ must be $−1$.
condition-bls15-cofactor-term = The Lucas term $V((N+1)/(2Q))$ must not be 0 modulo $N$.
condition-bls15-half-term = The Lucas term $V((N+1)/2)$ must be 0 modulo $N$.
condition-curve-smooth = The curve $y² = x³ + Ax + B$ must be smooth: $gcd(4A³ + 27B², N)$ must be 1.
condition-point-on-curve = The point must lie on the curve: $Y² ≡ X³ + AX + B$ modulo $N$.
condition-hasse = The curve's order must be within $2√N$ of $N + 1$.
condition-curve-q-size = The next prime $Q$ is too small: it must exceed $(∜N + 1)²$.
condition-q-below-n = $Q$ must be below $N$.
condition-q-proper = $Q$ must differ from the curve's order $M$.
condition-q-divides-m = $Q$ must divide the curve's order $M$.
condition-s-divides-m = $s$ must be positive and divide $N + 1 − t$.
condition-invertible = Adding points must never divide by a number that shares a factor with $N$. Here it does, so this step's $N$ is composite.
condition-cofactor-point = With $M$ the curve's order and $P$ its point, $(M/Q)·P$ must not be the point at infinity.
condition-order-point = With $M$ the curve's order and $P$ its point, $M·P$ must be the point at infinity.
condition-chain-link = $N$ must equal $(N + 1 − t)/s$ of the step before.

certificate-unknown = This is no certificate that I know. One from /prove or Math::Prime::Util opens with `[MPU - Primality Certificate]`, and one from PARI/GP looks like `[[N, t, s, a, [x, y]], …]`.
certificate-lone-number = This is a number, and only below $2⁶⁴$ is a number its own certificate. /prove makes one for it.
certificate-primo = This is Primo's format, which I do not read. From PARI/GP, send the value of `primecert(n)` itself.
certificate-pari-n-minus-1 = This looks like PARI/GP's `primecert(n, 1)`, which I do not read. Send `primecert(n)`, without the 1.
certificate-cut = The certificate breaks off in the middle. A chat cuts long messages, so send it as a file.
certificate-several = There is more than one certificate here. Send them one at a time.
certificate-no-number = The certificate does not say which number it is for. It needs `Proof for:`, and then `N` and the number.
certificate-base = The certificate says `Base { $typed }`, but its format has only bases 10, 16 and 62.
certificate-type = Step { $step } has the unknown type `{ $typed }`.
certificate-stray-field = In step { $step }, the field `{ $field }` is repeated or does not belong.
certificate-missing-field = Step { $step } lacks the field `{ $field }`.
certificate-bad-number = The certificate has `{ $typed }` where an integer should be.
certificate-number-too-large = A number in the certificate is longer than the limit of { $limit } bits.
certificate-pari-step = Step { $step } should give $N$, $t$, $s$, $a$ and [$x$, $y$] as integers, but it is `{ $typed }`.

file-too-large = The file is larger than the limit of { $limit } MB.
file-not-text = The file is not plain text. Send it as a .txt file.
file-empty = The file is empty. Send one with a certificate in it; /prove makes one.
file-download-failed = I could not download the file. Send it again, or paste its text.
file-unreadable = Cannot read the file `{ $path }`. Check its name and permissions.
