command-homework = Сделать домашнее задание; преподавателю — задать его и следить за сдачей
command-homework-usage = `/homework [answer <текст> | solutions | new … | status … | extend … | mark … | key …]`
command-homework-details =
    Студентам: `/homework` лично даёт следующую задачу с вашими числами. Ответ — число или решение, как для `/check`. Если я не разобрал ответ, попытка не тратится. `/homework solutions` открывается после вашего срока.
    Преподавателям: после `new` идут название, по алгоритму на задачу (`mr*3` — три задачи), `due=` и, если нужно, `tries=2` и `level=2`. `status` показывает, кто что сделал, `extend` продлевает срок студенту или всем (`all`), `mark` ставит оценку вручную, `key` присылает все варианты с ответами. Есть ещё `list`, `preview` и `delete`.
option-homework-action = Пусто — следующая задача; или строка вроде «answer 9», «new дз1 powmod mr due=7д»
option-homework-due = Для нового задания: срок, например 15.01.2027 18:00, пятница 18:00 или 7д
option-homework-tries = Для нового задания: число попыток на задачу, от 1 до 5
option-homework-level = Для нового задания: 1, 2 или 3

homework-new-how = Чтобы задать домашнее задание, укажите название, задачи и срок: `/homework new дз1 powmod jacobi mr due=пятница 18:00`.
homework-needs-name = `{ $typed }` — это задача, а сначала нужно название задания: `/homework new дз1 powmod jacobi due=7д`.
homework-bad-name = Название `{ $typed }` не подойдёт. Нужно одно слово до 32 букв и цифр, например `дз1`.
homework-name-taken = Задание { $name } уже есть. Выберите другое название или удалите его: `/homework delete { $name }`.
homework-needs-due = К какому сроку? Добавьте, например, `due=15.01.2027 18:00`, `due=пятница 18:00` или `due=7д`.
homework-bad-due = Не могу прочитать `{ $typed }` как срок. Напишите, например, `15.01.2027 18:00`, `15 января`, `пятница 18:00` или `7д`.
homework-due-past = Я понял срок как { $due }, а он уже прошёл. Ничего не изменилось.
homework-due-far = Я понял срок как { $due }, а до него больше года. Ничего не изменилось.
homework-given-twice = `{ $name }` указано дважды. Оставьте одно.
homework-unknown-option = У задания нет настройки `{ $typed }`. Есть `due`, `tries` и `level`.
homework-too-many = Больше заданий в курсе быть не может: предел — { $max }.
homework-unknown = Задания `{ $typed }` нет. В этом курсе есть: { $names }.
homework-gone = Это задание удалено.
homework-not-yours = Такого задания у вас нет. Ваши задания покажет `/mygrades`.

homework-title = { $course }: задание { $name }
homework-due = Срок: { $due }.
homework-contents = { $count ->
        [one] { $count } задача
        [few] { $count } задачи
       *[many] { $count } задач
    }: { $titles }.
homework-rules = У каждого студента свои числа, уровень { $level }. На каждую задачу { $tries ->
        [one] { $tries } попытка
        [few] { $tries } попытки
       *[many] { $tries } попыток
    }.
homework-will-announce = Задание уже открыто. В течение минуты я объявлю о нём в чатах курса.
homework-preview = Образец задания { $name }
homework-preview-note = Этих чисел нет ни у одного студента, а ответы видите только вы.
homework-problem = Задача { $number }
homework-answer-is = Ответ: `{ $answer }`
homework-verdict-probably-prime = вероятно простое
homework-verdict-composite = составное
homework-delete-sure = В задании { $name } уже есть работы или оценки; студентов: { $count }. Удаление сотрёт их навсегда.
homework-deleted = Задание { $name } удалено.
homework-list = Задания курса «{ $course }»
homework-listed = • { $name }: срок { $due }
button-homework-preview = Образец
button-homework-delete = Удалить
button-homework-delete-work = Удалить вместе с оценками
button-homework-status = Сдача { $name }
button-homework-key = Ответы

homework-privately = Задания решают в личном чате, чтобы ваши числа и ответы остались при вас.
homework-no-course = Вы не записаны на курс. Нажмите «Записаться» под его сообщением в чате курса. Преподаватель создаёт курс командой `/course new`.
homework-join-first = Вас пока нет среди студентов курса «{ $name }». Сначала запишитесь.
homework-none-open = Открытых задач у вас нет.
homework-own-problem = { $name }, задача { $number } из { $count }
homework-send-next = Следующее ваше сообщение будет ответом.
homework-press-answer = Нажмите «Ответить» или отправьте `/homework answer` с ответом.
homework-tries-and-due = Осталось попыток: { $tries }. Срок: { $due }.
homework-form-title = Задача { $number } из { $count }
homework-form-label = Ваш ответ или решение
homework-put-aside = Ваши сообщения снова обычные вопросы. Вернуться к заданию: `/homework`.
homework-answer-empty = Напишите ответ после этого слова: `/homework answer 9`.
homework-edited = Правка сообщения не считается ответом, попытка не потрачена. Пришлите ответ новым сообщением.
homework-nothing-to-answer = Ответ не записан: задача, к которой он относится, вам недоступна. Открытые задачи покажет `/homework`.
homework-late = Ответ не записан: у задания { $name } истёк срок — { $due }. Продлить его может преподаватель.
homework-right = Задача { $number } решена верно, ответ записан
homework-wrong = Задача { $number } решена неверно. { $tries ->
        [0] Попыток больше нет
        [one] Осталась { $tries } попытка
        [few] Осталось { $tries } попытки
       *[many] Осталось { $tries } попыток
    }
homework-unread = Это я проверить не смог, попытка не потрачена
homework-closed = Задача { $number } уже завершена, ничего не изменилось
homework-repeat = Этот ответ я уже проверил. Повтор ничего не стоил
homework-unseen = Это отправлено раньше, чем вы увидели задачу { $number }, поэтому попытка не потрачена
homework-finished = Задание { $name } завершено: верно { $solved } из { $count }, оценка { $mark }
homework-solutions-later = Решения откроются после вашего срока: { $due }.
homework-solutions = Решения задания { $name }
homework-solution = { $mark } { $number }. `{ $line }` даёт `{ $answer }`
homework-withheld = Это одна из открытых задач вашего домашнего задания, поэтому пока я её не решаю и не проверяю. Разберите метод на других числах, а затем ответьте в `/homework`.
homework-reminder = ⏰ { $course }: срок задания { $name } — { $due }. У вас { $count ->
        [one] осталась { $count } задача
        [few] осталось { $count } задачи
       *[many] осталось { $count } задач
    }.
homework-outage = ⚠️ Преподавателям и студентам: срок задания { $name } пришёлся на перерыв в моей работе и продлён на время перерыва. Новый срок: { $due }. Перерыв: { $from } — { $to }.
homework-outage-extension = ⚠️ Преподавателям: личный срок по заданию { $name } пришёлся на перерыв в моей работе и продлён на время перерыва. Сроки всех студентов есть в `/homework status { $name }`. Перерыв: { $from } — { $to }.
button-homework = Моё задание
button-homework-next = Другие задания
button-homework-answer = Ответить
button-homework-skip = Пока пропустить
button-homework-later = Доделать позже
button-homework-solutions = Решения { $name }
button-homework-working = Шаги { $number }

homework-extend-how = Укажите задание, студента или `all`, а затем добавку или новый срок: `/homework extend дз1 0042 3д`.
homework-extension-earlier = Это раньше общего срока: { $due }. Ничего не изменилось.
homework-extended = { $student }: срок задания { $name } теперь { $due }.
homework-extended-all = Новый срок задания { $name }: { $due }.
homework-saw-solutions = ⚠️ Этот студент уже открывал решения.
homework-mark-how = Укажите задание, студента и оценку из 100: `/homework mark дз1 0042 80`. Оценка `auto` возвращает мою.
homework-bad-mark = `{ $typed }` — не оценка. Нужно целое число от 0 до 100 или `auto`, чтобы вернуть мою.
homework-marked = { $student }: за { $name } оценка { $mark }, с пометкой «поставлена вручную».
homework-unmarked = { $student }: оценка за { $name } снова считается по ответам.
homework-delete-how = Какое именно? Например: `/homework delete дз1`.
homework-key = Варианты и ответы задания { $name } для всех записавшихся ({ $count }). Файлы одинаковы; откройте тот, который ваш Excel делит на столбцы.
homework-status-outage = Срок был { $due } и сдвинут из-за перерыва в моей работе.
homework-stage = { $stage }: { $count }
homework-stage-names = { $stage }: { $count } ({ $names })
homework-stage-finished = Завершено
homework-stage-started = Начато
homework-stage-not-started = Не начато
homework-stage-not-joined = Нет записи на курс
homework-status-problem = { $number }. { $title }: решили { $solved }, пробовали { $tried }
homework-status-rulings = Оценок вручную: { $byHand }. Продлений: { $extended }.
homework-of-student = { $name }: { $student }
homework-mark-is = Оценка: { $mark }.
homework-mark-by-hand = Оценка: { $mark }, поставлена вручную.
homework-try = { $mark } { $time }: `{ $text }`
homework-column-stage = Состояние
homework-column-mark = Оценка
homework-column-by-hand = Поставлена вручную
homework-column-due = Срок
homework-column-sent = Последний ответ
homework-column-right = Задача { $number }: верно
homework-column-tries = Задача { $number }: попыток
