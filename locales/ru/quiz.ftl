command-quiz = Начать викторину в этом чате
command-quiz-usage = `/quiz [темы] [число вопросов] [time=30] [level=1…3] [private] [seed=] [preview]`
command-quiz-details =
    Новые вопросы для всего чата, по умолчанию пять. Очки дают за верные ответы, а не за скорость.
    Укажите любые из тем `basics`, `congruences`, `fermat`, `jacobi`, `mr`, `guarantees`, `factoring`, `proofs`, `aks` или один вид вопросов, например `korselt`. Иначе вопросы будут по темам, отмеченным в `/topics`. `time` — секунды на вопрос. С параметром `private` правильный ответ скрыт, пока вопрос не закрыт.
    Тот, кто начал викторину, и администраторы могут отправить `/quiz skip` или `/quiz stop`.
    С тем же `seed=` в другом чате будут те же вопросы. `preview` лично показывает вам вопросы с ответами, не начиная викторину.
    В курсе викторина, начатая преподавателем, идёт на оценку, если не добавить `без оценки`. `name=` задаёт название столбца в ведомости, а `set=` — набор вопросов из `/questions`. `/quiz снять 2` снимает вопрос 2, а `/quiz вернуть 2` возвращает его.
option-quiz-topic = Темы или вся строка, например «mr 3 time=60»; либо «skip», «stop» или «void 2»
option-quiz-count = Число вопросов, от 1 до 20
option-quiz-time = Секунды на вопрос, от 10 до 300
option-quiz-level = 1 — устно, 2 — на бумаге, 3 — как домашнее задание
option-quiz-seed = Число. С тем же числом в другом чате будут те же вопросы
option-quiz-set = Для преподавателей курса: название набора из /questions

quiz-bad-topic = Темы `{ $typed }` нет. Выберите из `{ $topics }` или не указывайте тему: вопросы будут вперемешку.
quiz-mistyped-topic = Темы `{ $typed }` нет. Возможно, вы имели в виду `{ $nearest }`? Темы: `{ $topics }`.
quiz-bad-count = В викторине бывает от { $min } до { $max } вопросов, а не `{ $typed }`. Например: `/quiz 3`.
quiz-bad-time = На вопрос даётся от { $min } до { $max } секунд, а не `{ $typed }`. Например: `/quiz time=60`.
quiz-bad-level = Уровень бывает 1 (устно), 2 (на бумаге) или 3 (как домашнее задание), а не `{ $typed }`.
quiz-given-twice = Параметр `{ $name }` задан дважды, и значения разные. Оставьте одно.
quiz-already-running = Здесь уже идёт викторина. Тот, кто её начал, или администратор может закончить её командой `/quiz stop`.
quiz-none-running = Сейчас здесь нет викторины. Чтобы начать, отправьте `/quiz`.
quiz-guest-hidden = На этом сервере мои ответы видны только вам, так что играть больше никто не сможет. Попросите администратора добавить меня на сервер или разрешить внешние приложения.
quiz-guest-too-long = Писать в этот канал я не могу, а править свой ответ Discord разрешает лишь 15 минут. При { $seconds } с на вопрос в это время поместится самое большее { $max } { $max ->
    [one] вопрос
    [few] вопроса
   *[many] вопросов
}. Чтобы играть дольше, добавьте меня на сервер и разрешите писать в этот канал.

quiz-title = Викторина: { $topic }
quiz-all-topics = все темы
quiz-taught-topics = пройденные темы
quiz-usual-topics = от основ и дальше
quiz-length = { $count ->
    [1] Один вопрос, { $seconds } с.
    [one] { $count } вопрос, по { $seconds } с на каждый.
    [few] { $count } вопроса, по { $seconds } с на каждый.
   *[many] { $count } вопросов, по { $seconds } с на каждый.
}
quiz-rules = Засчитывается первый ответ. За скорость очки не начисляются.
quiz-rules-terminal = Отвечайте буквой или номером варианта, например #1.

quiz-line = { $text }
quiz-poll-question = { $number }/{ $count }. { $prompt }
quiz-question-open = Вопрос { $number } из { $count } · { $seconds } с
quiz-question-closed = Вопрос { $number } из { $count } · закрыт
quiz-option = { $letter }) { $text }
quiz-option-votes = { $mark } { $letter }) { $text } · { $votes } { $votes ->
    [one] голос
    [few] голоса
   *[many] голосов
}
quiz-share-right = Верных ответов: { $right } из { $answered } ({ $percent }%).
quiz-share-before = На вопрос { $number } верно ответили { $right } из { $answered } ({ $percent }%).
quiz-leaders = Лидеры
quiz-score-so-far = Пока верно { $right } из { $answered }.
quiz-own-right = Верно: { $letter }) { $text }
quiz-own-wrong = Неверно. Правильный ответ: { $letter }) { $text }
quiz-own-none = Вы не ответили. Правильный ответ: { $letter }) { $text }
quiz-own-mistake = Похоже на типичную ошибку: { $mistake }.
button-quiz-again = Ещё раз
button-quiz-skip = Пропустить
button-quiz-stop = Закончить
button-quiz-solution = Решение
button-quiz-solution-of = 💡 { $number }

quiz-answer-taken = Ответ { $letter } принят.
quiz-answer-stands = Вы уже выбрали { $letter }. Изменить ответ нельзя.
quiz-answer-late = Поздно: этот вопрос уже закрыт.
quiz-answer-anonymous = Анонимные ответы не засчитываются.
quiz-not-yours = Это может сделать только тот, кто начал викторину, или администратор.
quiz-already-closed = Этот вопрос уже закрыт.
quiz-skipped = Идём дальше.
quiz-stopping = Заканчиваю викторину.
quiz-over = Эта викторина уже закончилась.
quiz-broken-off = Продолжить эту викторину не получится. Начните новую: `/quiz`.

quiz-solution-title = Решение к вопросу { $number }
quiz-solution-key = Ответ: { $text }
quiz-solution-withheld = Решение появится, когда вопрос закроется.
quiz-solution-posted = Решение — в чате, ниже вопроса.
quiz-solution-gone = Вопросы этого вида с тех пор изменились, и решение больше недоступно.

quiz-results = Итоги викторины
quiz-results-stopped = Итоги викторины: задано вопросов — { $asked } из { $count }
quiz-question-lost = Вопрос { $number } отправить в этот чат не удалось, поэтому викторина закончилась раньше.
quiz-no-answers = Никто не ответил.
quiz-no-mistakes = Все ответы верны.
quiz-hardest = Самый трудный вопрос — № { $number }: верных ответов { $right } из { $answered }
quiz-hardest-solo = Самый трудный вопрос — № { $number }
quiz-commonest = Самая частая ошибка
quiz-commonest-line = Вероятная причина { $count } { $count ->
    [one] неверного ответа
   *[other] неверных ответов
}: { $mistake }.
quiz-results-solutions = Решения по номерам вопросов:
