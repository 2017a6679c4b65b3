command-practice = Тренировка по пять вопросов, начиная со слабых мест
command-practice-usage = `/practice [темы|ошибки|защита]`
command-practice-details =
    В тренировке пять вопросов, у каждого три подсказки и подробное решение. Задания, в которых вы ошиблись, повторятся раньше, а те, с которыми справились, станут сложнее. На рейтинг тренировка не влияет.
    Темы: `basics` (основы), `congruences` (сравнения), `fermat` (Ферма), `jacobi` (Якоби), `mr` (МР), `guarantees` (гарантии), `factoring` (разложение), `proofs` (доказательства), `aks` или `all` (все). Отдельные алгоритмы: `egcd`, `squares`, `right-to-left`, `crt`, `rho`, `pocklington`, `lucas-lehmer`.
    `/practice ошибки` — задания, в которых вы ошиблись здесь или в викторине. `/practice защита` — вопросы «почему», как на защите лабораторной.
    `/practice 42` — ответ на открытый вопрос; в личном чате Telegram достаточно `42`. `/practice прогресс` покажет успехи, а `/practice стоп` закончит тренировку.
option-practice-topic-or-answer = Тема, ответ на открытый вопрос, «ошибки», «защита», «прогресс» или «стоп»

practice-title = { $number }/{ $count } · { $topic } · уровень { $level }
practice-for = Отвечает `{ $name }`
practice-option = { $letter }) { $text }
practice-hint = { $number ->
    [1] Подсказка 1: правило
    [2] Подсказка 2: первый шаг
   *[3] Подсказка 3: ход решения
}
practice-type = { $count ->
    [1] Напишите ответ.
   *[other] Напишите ответ в виде `{ $fields }`, числа через пробел.
}
practice-type-command = { $count ->
    [1] Чтобы ответить, отправьте `{ $command }` и своё число.
   *[other] Чтобы ответить, отправьте `{ $command } { $fields }` со своими числами.
}

practice-right = Верно: { $answer }
practice-wrong = Неверно: { $answer }
practice-mistake = Похоже на типичную ошибку: { $mistake }.
practice-key = Ответ: { $answer }
practice-another = Подходит и такой ответ: { $answer }
practice-solution = Решение

practice-progress = Ваши успехи
practice-progress-topic = { $marks } { $topic } (`{ $name }`){ $asked ->
    [0] {""}
   *[other] : верно { $right } из { $asked }
}
practice-progress-legend = Каждый значок — навык: ● последний вопрос решён без подсказок, ◐ нужно потренироваться, ○ вопросов ещё не было.
practice-progress-weakest = Слабые места: { $skills }.

practice-summary = Итог тренировки: { $right } из { $asked } { $marks }
practice-improved = Стало лучше: { $skills }.
practice-learned = Получилось с первого раза: { $skills }.
practice-due = Повторить { $days ->
    [0] сегодня
    [1] завтра
    [one] через { $days } день
    [few] через { $days } дня
   *[many] через { $days } дней
}: { $skills }{ $more ->
    [0] {""}
   *[other] ; и ещё { $more }
}.
practice-streak = 🔥 { $days ->
    [1] Первый день серии. Чтобы продолжить её, завтра хватит одного вопроса.
    [one] { $days } день подряд — это ваш рекорд.
    [few] { $days } дня подряд — это ваш рекорд.
   *[many] { $days } дней подряд — это ваш рекорд.
}
practice-streak-under-best = 🔥 { $days }-й день серии. Ваш рекорд — { $best }.
practice-streak-at-risk = 🔥 В вашей серии { $days } { $days ->
    [one] день
    [few] дня
   *[many] дней
}. Ответьте сегодня хотя бы на один вопрос, чтобы её не прервать.

practice-oral-title = Защита { $number }/{ $count }: { $topic }
practice-oral-think = Сначала ответьте вслух или на бумаге, как ответили бы преподавателю.
practice-oral-answer = Образец ответа
practice-oral-grade = В полном ответе сказано, что { $point }. У вас это было?
practice-oral-again = Стоит разобрать ещё раз
practice-oral-missed = • { $question } `{ $line }`

practice-no-mistakes = Ошибок для разбора нет: в каждом виде заданий ваш последний ответ верен.
practice-sent-privately = Вопрос ждёт вас в личном чате со мной.
practice-start-me = Нажмите «Запустить» в личном чате со мной, и мы разберём ваши ошибки.
practice-stopped = Открытых вопросов больше нет. Продолжить тренировку: /practice.
practice-nothing-open = У вас нет открытого вопроса. Получить вопрос: /practice.
practice-choose-option = У этого вопроса есть варианты ответа. Нажмите кнопку или отправьте букву варианта.
practice-unknown-topic = `{ $typed }` — не тема и не ответ. Темы: `{ $topics }`. Например: `/practice mr`.
practice-not-yours = Этот вопрос задан не вам или уже закрыт. Получить свой: /practice.
practice-answered = На этот вопрос вы уже ответили.
practice-hint-taken = Эта подсказка уже открыта. Показать вопрос ещё раз: /practice.
practice-crossed = Это действие не учтено: оно пришло одновременно с предыдущим.
practice-anonymous = Тренировка личная, а вы пишете от имени чата. Напишите от своего имени или мне в личные сообщения.

button-practice-hint = Подсказка { $number }/{ $count }
button-practice-options = Варианты
button-practice-give-up = Не знаю
button-practice-solution = Решение
button-practice-next = Следующий вопрос
button-practice-progress = Мои успехи
button-practice-continue = Продолжить
button-practice-start = Начать тренировку
button-practice-more = Ещё пять
button-practice-mistakes = Работа над ошибками
button-practice-reveal = Показать ответ
button-practice-solved = ✅ Да
button-practice-helped = ☑️ Отчасти
button-practice-failed = ❌ Нет
