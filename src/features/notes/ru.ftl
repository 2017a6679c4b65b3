command-notes = Отчёт по сохранённым расчётам: Word, LaTeX или Markdown
command-notes-usage = `/notes [word | latex | markdown | удалить 2 | очистить]`
command-notes-details =
    Нажмите «В отчёт» под решением, чтобы сохранить его. /notes покажет список и пришлёт один документ: формулировка, псевдокод и сложность каждого алгоритма, затем ваши расчёты со всеми шагами. Выводы пишете вы.
    Сохранить можно до 40 расчётов общим объёмом до 5 МБ; они хранятся, пока вы их не удалите. Список один для всех чатов; в группе документ увидят все.
option-notes-action = word (по умолчанию), latex, markdown, remove (удалить) или clear (очистить)

button-keep = В отчёт
button-notes-docx = Word
button-notes-tex = LaTeX
button-notes-md = Markdown
button-notes-remove = Удалить…
button-notes-clear = Очистить
button-notes-more = Другие расчёты
button-notes-done = Готово
button-notes-yes = Удалить

notes-kept = Сохранено: расчёт № { $place }. Отчёт соберёт /notes.
notes-kept-already = Этот расчёт уже сохранён под № { $place }. Отчёт соберёт /notes.
notes-not-the-same = Повторить этот расчёт в точности не удалось, и он не сохранён. Отправьте команду ещё раз и сохраните новый ответ.
notes-too-many = Не сохранено: расчётов может быть не больше { $limit }. Освободите место: `/notes удалить`.
notes-too-large = Не сохранено: общий объём не может превышать { $limit } МБ. Освободите место: `/notes удалить`.
notes-anonymous = Вы пишете анонимно, и я не знаю, чьи расчёты открыть. Отправьте мне `/notes` в личном чате.
notes-not-yours = Это чужие расчёты. Чтобы открыть свои, отправьте `/notes`.
notes-unknown = Не понимаю, что значит `{ $typed }`. Отправьте `/notes` (Word), `/notes latex`, `/notes markdown`, `/notes удалить 2` или `/notes очистить`.
notes-no-such = Расчёта с таким номером нет: последний — № { $count }. Список покажет `/notes удалить`.
notes-empty = Вы пока ничего не сохранили. Решите задачу, например `/isprime 561 mr a=2`, и нажмите «В отчёт» под ответом. Затем /notes соберёт из сохранённого отчёт по лабораторной работе.
notes-cleared = Сохранённых расчётов больше нет.
notes-title = Ваши расчёты
notes-entry = { $place }. `{ $line }`
notes-room = Расчётов: { $count } из { $limit }. Объём: { $megabytes } из { $maxMegabytes } МБ.
notes-sent = Отчёт — в файле. Осталось написать выводы.
notes-sent-with-pictures = Отчёт вместе с рисунками — в архиве. Осталось написать выводы.
notes-pick = Какой расчёт удалить?
notes-confirm = Удалить из сохранённого?
notes-confirm-all = Удалить все сохранённые расчёты?

lab-report-title = Отчёт по лабораторной работе
lab-report-algorithms = Алгоритмы
lab-report-statement = Формулировка
lab-report-pseudocode = Псевдокод
lab-report-cost = Сложность
lab-report-runs = Расчёты
lab-report-conclusions = Выводы
lab-report-shortened = Из-за большого объёма длинные числа и списки выше сокращены; пропуски отмечены многоточием.

## What a document says in place of the message without `-in-report`.

bases-drawn-in-report = Основания выбираются случайно из $2…n−2$; начальное значение генератора — { $seed }.
check-right-in-report = Решение верное
check-partly-followed-in-report = Разобранная часть решения верна
check-not-followed-in-report = Решение не удалось разобрать
check-wrong-only-in-report = Значение неверное
check-title-in-report = Задача: `{ $line }`
check-unread-in-report = Строки со знаком `?` не разобраны и не оценивались.
check-nothing-read-in-report = В решении нет ни значений, ни равенств, ни вывода.
check-no-cause-in-report = Типичными ошибками это не объясняется.
check-skips-deciding-step-in-report = Вывод верный, но шага, из которого он следует, в решении нет.
factor-curves-tried-in-report = Проверено эллиптических кривых, не давших делителя: { $count }.
factor-seed-in-report = Кривые выбраны случайно; начальное значение генератора — { $seed }.
genprime-from-seed-in-report = Исходное число выбрано случайно; начальное значение генератора — { $seed }.
liars-prime-why-in-report = Простое число проходит все три теста по любому основанию от 1 до { $last }.
number-list-cut-in-report = Показаны только начало и конец списка.
number-list-in-file-in-report = Показаны только начало и конец списка.
p-1-unlucky-in-report = В последней строке степень стала равна 1 сразу по модулю всех множителей, поэтому $d = n$: с этим основанием метод не даёт делителя.
rho-unlucky-in-report = В последней строке $a$ и $b$ совпали сразу по модулю всех множителей, поэтому $d = n$: с таким началом и такой функцией метод не даёт делителя.
truth-probable-prime-in-report = Тест Бейли — PSW даёт тот же ответ.
truth-unfinished-prime-in-report = Более быстрый метод даёт ответ: простое. Это доказывает { $proof }.
truth-unfinished-probable-prime-in-report = Более быстрый метод даёт ответ: вероятно, простое.
truth-unfinished-composite-in-report = Более быстрый метод даёт ответ: составное. Это доказывает { $proof }.
truth-unfinished-unfinished-in-report = Более быстрому методу тоже не хватило времени.
