quiz-topic-basics = Основы
quiz-topic-congruences = Сравнения и степени
quiz-topic-fermat = Ферма и Кармайкл
quiz-topic-jacobi = Якоби и Соловей — Штрассен
quiz-topic-mr = Миллер — Рабин
quiz-topic-guarantees = Гарантии тестов
quiz-topic-factoring = Разложение на множители
quiz-topic-proofs = Доказательства простоты
quiz-topic-aks = AKS

q-line = { $text }
quiz-letters = АБВГД
quiz-unclear-letter = Непонятно, какой это вариант. Отправьте одну из букв: { $letters }.
q-decimal-mark = {","}
