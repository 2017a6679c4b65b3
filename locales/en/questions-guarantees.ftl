quiz-kind-error-bound = Error bounds
q-error-bound-test = { $test ->
    [mr] Miller–Rabin
    [ss] Solovay–Strassen
   *[fermat] Fermat’s test
}
q-error-bound-rounds = { $count } rounds
q-error-bound = { $asked ->
    [bound] An odd composite faces { q-error-bound-rounds } of { q-error-bound-test } with random bases. What is the best standard bound on the chance that it passes them all?
   *[rounds] You want every odd composite to pass { q-error-bound-test } with a chance of at most { $target }. By the standard bound, what is the least number of random rounds that will do?
}
q-error-bound-none = There is none: the chance can be close to 1
q-error-bound-never = No number of rounds guarantees it
q-error-bound-rule = The rounds are independent, so their chances multiply. Everything rests on the greatest share of the bases that can be liars.
q-error-bound-step = { $test ->
    [fermat] Think of a Carmichael number whose prime factors are all large. Which bases catch it?
   *[other] In { q-error-bound-test }, at most $1/{ $odds }$ of the bases are liars for an odd composite.
}
q-error-bound-example = The Carmichael number $252601 = 41 · 61 · 101$ passes for $40 · 60 · 100 = 240000$ bases, which is 95% of them. With larger factors the share comes nearer still to 100%.
q-error-bound-why = { $test ->
    [fermat] Fermat’s test has no such bound. A Carmichael number passes for every base coprime to it, and that can be nearly all of them.
   *[other] At most $1/{ $odds }$ of the bases are liars, so a composite passes { q-error-bound-rounds } with a chance of at most { $result }.
}

quiz-kind-tests-fooled = Which tests a base fools
q-tests-fooled = Modulo the composite { $n }, { $powers }.{ $given ->
    [both] {" "}The Jacobi symbol $({ $a }/{ $n })$ is { $symbol }.
   *[powers] {" "}Work out the Jacobi symbol.
} Which tests does base { $a } fool?
q-tests-fooled-none = None of the three
q-tests-fooled-fermat = Only Fermat
q-tests-fooled-fermat-ss = Fermat and Solovay–Strassen, but not Miller–Rabin
q-tests-fooled-all = Fermat, Solovay–Strassen and Miller–Rabin
q-tests-fooled-mr = Only Miller–Rabin
q-tests-fooled-rule = Fermat needs the last power to be 1. Solovay–Strassen needs the power before it to equal the Jacobi symbol. Miller–Rabin needs the first power to be 1, or one before the last to be $−1$.
q-tests-fooled-step = Start with Fermat: { $last }. A base that exposes $n$ there exposes it in the other two tests as well.
q-tests-fooled-why = { $case ->
    [none] { $last }, not 1, so even Fermat’s test catches { $n }. The other two are stricter, and catch it too.
    [fermat] { $last } fools Fermat. The power before it, { $residue }, is not the symbol, { $symbol }, so Solovay–Strassen catches { $n }. So does the stricter Miller–Rabin.
    [fermat-ss] { $last } fools Fermat. The power before it, { $residue }, matches the symbol, which fools Solovay–Strassen. But 1 follows a value other than $±1$, so Miller–Rabin catches { $n }.
   *[all] The chain starts with 1 or reaches $−1$, which fools Miller–Rabin. A base that fools it also fools the two weaker tests.
}

quiz-kind-miller-bound = Miller’s bound under GRH
q-miller-bound = Assuming GRH, how far does Miller’s deterministic test try bases for $n = { $n }$? Use Bach’s bound, rounded down. You may use $ln n ≈ { $ln }$, $log₂ n ≈ { $log2 }$ and $log₁₀ n ≈ { $log10 }$.
q-miller-bound-rule = If the generalised Riemann hypothesis (GRH) is true, every odd composite has a witness no greater than $2 ln² n$ (Bach’s bound).
q-miller-bound-step = The logarithm is the natural one, { $ln }. Square it first, then double.
q-miller-bound-working = $2 ln² { $n } ≈ 2 · { $ln }² ≈ { $product }$
q-miller-bound-why = The bound is $⌊2 ln² n⌋ = ⌊2 · { $ln }²⌋ = { $bound }$. Passing all the bases up to it proves $n$ prime, provided that GRH is true.
