discord-files-left-out = Не все файлы удалось приложить: мешают ограничения Discord в этом чате.
discord-late-answer = Ответ на более ранний запрос от `{ $name }`:
discord-private-answer = Ответ виден только тому, кто его запросил.
discord-slow = ⏳ Отвечаю с задержкой. Если за минуту это сообщение не изменится, попробуйте ещё раз.
discord-slow-press = ⏳ Отвечаю с задержкой. Если за минуту ничего не произойдёт, нажмите кнопку ещё раз.

discord-form-problem = Задача
discord-form-problem-hint = Как в команде: 561 mr a=2 или gcd 1071 462
discord-form-working = Ваше решение
discord-form-working-hint = Каждый шаг — с новой строки
discord-form-plain-title = Ваш ответ
discord-form-plain-label = Введите его здесь
