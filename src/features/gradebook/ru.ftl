command-gradebook = Получить оценки курса файлом для Moodle
command-gradebook-usage = `/gradebook`
command-gradebook-details = Лично присылает преподавателю файл CSV: по строке на студента и по столбцу на каждое задание и зачётную викторину. Оценки — целые числа из 100. За несданную работу после срока стоит 0, а до срока клетка пуста.
command-mygrades = Посмотреть свои оценки и сроки по курсу
command-mygrades-usage = `/mygrades`
command-mygrades-details = Показывает только вам оценку из 100 за каждое задание и зачётную викторину, а также сроки открытых заданий.

gradebook-title = Ведомость курса «{ $name }»
gradebook-size = Студентов: { $students }. Заданий и викторин: { $columns }. Оценки из 100; пока срок не наступил, стоит набранная оценка или пусто.
gradebook-import = В Moodle откройте «Оценки», «Импорт», «CSV-файл». Загрузите `gradebook-comma.csv` и сопоставьте столбец «{ $identity }» с тем же полем пользователя. Файл с точкой с запятой — та же таблица для русского Excel.
gradebook-others = Не вошли, так как у них нет «{ $identity }», а одна пустая клетка прерывает импорт в Moodle: { $count }. Их оценки в третьем файле.
gradebook-names-only = Я знаю их только по именам, а по ним Moodle не сопоставляет. Чтобы получить файл для импорта, пришлите список с командой `/roster`.
gradebook-erased = Не вошли строки, стёртые по просьбе студентов: { $count }.

mygrades-privately = Оценки я показываю только лично.
mygrades-title = Ваши оценки по курсу «{ $name }», из 100
mygrades-none = Пока ничего не задано.
mygrades-mark = • { $name }: { $mark }
mygrades-no-mark = • { $name }: без оценки
mygrades-by-hand = • { $name }: { $mark }, поставлена преподавателем вручную
mygrades-finished = • { $name }: { $mark }, завершено. Срок: { $due }
mygrades-open = • { $name }: оценки пока нет. Осталось задач: { $open }. Срок: { $due }
mygrades-so-far = • { $name }: пока { $mark }. Осталось задач: { $open }. Срок: { $due }
mygrades-off-roster = ⚠️ У курса появился список студентов. Отправьте `/join` со своим номером или почтой, чтобы эти оценки попали в ведомость.
button-mygrades = Мои оценки
