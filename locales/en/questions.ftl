quiz-topic-basics = Basics
quiz-topic-congruences = Congruences and powers
quiz-topic-fermat = Fermat and Carmichael
quiz-topic-jacobi = Jacobi and Solovay–Strassen
quiz-topic-mr = Miller–Rabin
quiz-topic-guarantees = Guarantees of the tests
quiz-topic-factoring = Factoring
quiz-topic-proofs = Proofs of primality
quiz-topic-aks = AKS

q-line = { $text }
quiz-letters = ABCDE
quiz-unclear-letter = I cannot tell which option that is. Send one of these letters: { $letters }.
q-decimal-mark = {"."}
