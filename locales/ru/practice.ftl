command-practice = Тренировка в своём темпе, начиная со слабых мест
command-practice-usage = `/practice [тема]`
command-practice-details =
    У каждого вопроса есть три подсказки и подробное решение. Задания, в которых вы ошиблись, повторятся раньше, а те, с которыми справились, станут сложнее. На рейтинг тренировка не влияет.
    Темы: `basics` (основы), `fermat` (Ферма), `jacobi` (Якоби), `mr` (МР), `guarantees` (гарантии), `aks` или `all` (все). Отдельные алгоритмы: `egcd`, `squares`, `right-to-left`, `crt`, `rho`, `pocklington`, `lucas-lehmer`.
    `/practice 42` — ответ на открытый вопрос; в личном чате Telegram достаточно `42`. `/practice прогресс` покажет успехи, а `/practice стоп` снимет вопрос.
option-practice-topic-or-answer = Тема, ответ на открытый вопрос, «прогресс» или «стоп»

practice-title = { $topic } · уровень { $level }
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
practice-progress-due = Пора повторить { $count } { $count ->
    [one] навык
    [few] навыка
   *[many] навыков
}.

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
