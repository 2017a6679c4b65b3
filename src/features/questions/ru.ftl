command-questions = Добавить в курс свои вопросы для викторин из файла CSV или XLSX
command-questions-usage = `/questions [название]` с файлом или `/questions delete <название>`
command-questions-details =
    Для преподавателей курса. Без файла показывает наборы вопросов и присылает шаблон. С файлом CSV или XLSX сохраняет вопросы как набор — под указанным названием или под именем файла. Набор с тем же названием заменяется.
    После этого `/quiz set=week3` задаёт эти вопросы, перемешав варианты ответа, а `/quiz set=week3 preview` сначала показывает их вам.
option-questions-name = Название набора, например «week3»; либо «delete week3»
option-questions-file = Файл CSV или XLSX с вопросами

quiz-topic-own = Вопросы преподавателя

questions-title = Ваши вопросы в курсе «{ $course }»
questions-none = Наборов пока нет.
questions-set = `{ $name }`: { $count } { $count ->
    [one] вопрос
    [few] вопроса
   *[many] вопросов
}
questions-how-to = Заполните тот из файлов, который у вас открывается по столбцам: по строке на вопрос. Затем пришлите его мне лично, в формате CSV или XLSX, с командой `/questions week3` или другим названием.
questions-stored = В наборе { $name } курса «{ $course }» { $count } { $count ->
    [one] вопрос
    [few] вопроса
   *[many] вопросов
}
questions-replaced = Он заменил набор с тем же названием (вопросов в нём было: { $count }). В уже начатых викторинах вопросы остаются прежними.
questions-uses = `/quiz set={ $name } preview` покажет вопросы вам, а `/quiz set={ $name }` в чате курса задаст их студентам.
questions-more-than-a-game = В викторине не больше { $max } вопросов, поэтому это будут первые { $max }. `/quiz { $max } set={ $name }` выберет их случайно из всего набора.
questions-file-is-public = В файле есть ответы, а открыть его может любой в этом чате. Удалите то сообщение, а в следующий раз пришлите файл мне лично.
questions-deleted = Набор `{ $name }` удалён. Оценки за викторины по нему сохранены.

questions-no-file = Набора `{ $name }` пока нет. Чтобы добавить его, приложите к этой команде файл CSV или XLSX. Шаблон пришлёт команда `/questions` без названия.
questions-no-name = Дайте набору название, например: `/questions week3`.
questions-bad-name = `{ $typed }` не годится как название. Нужны буквы и цифры, не больше { $max }, например `week3`.
questions-no-such-set = В курсе «{ $course }» нет набора `{ $typed }`. Список наборов покажет `/questions`.
questions-delete-which = Укажите набор, например: `/questions delete week3`.
questions-too-many-sets = В курсе может быть не больше { $limit } наборов. Удалите ненужный: `/questions delete <название>`.
questions-fault-unquoted = В строке { $row } ошибка, поэтому ничего не добавлено. Здесь я не могу её процитировать, не выдав ответ: удалите файл из этого чата и пришлите его мне лично.
