quiz-topic-basics = Основы
quiz-topic-fermat = Ферма и Кармайкл
quiz-topic-jacobi = Якоби и Соловей — Штрассен
quiz-topic-mr = Миллер — Рабин
quiz-topic-guarantees = Гарантии тестов
quiz-topic-aks = AKS

q-line = { $text }
quiz-letters = АБВГД
quiz-unclear-letter = Непонятно, какой это вариант. Отправьте одну из букв: { $letters }.
q-decimal-mark = {","}
