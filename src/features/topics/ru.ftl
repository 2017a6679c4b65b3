command-topics = Отметить пройденные темы для викторин
command-topics-usage = `/topics [темы|all|none]`
command-topics-details =
    Показывает темы этого чата. Администратор отмечает их кнопками или перечисляет все пройденные.
    После этого `/quiz`, `/daily` и `/practice` берут вопросы только из них, если не указать тему. Пока ничего не отмечено, викторина идёт в порядке курса, без AKS.
option-topics-topics = Все пройденные темы, например «basics fermat mr»; либо «all» (все) или «none» (сброс)

topics-title = Пройденные темы
topics-line = { $mark } { $topic } (`{ $name }`)
topics-some = В этом чате `/quiz`, `/daily` и `/practice` берут вопросы только из отмеченных тем, если не указать другую.
topics-none = Ничего не отмечено, поэтому `/quiz` и `/daily` берут все темы, кроме AKS. Отметить пройденное может администратор.
topics-admins-only = Отмечать темы могут только администраторы чата. Выбрать тему для игры может любой: `/quiz mr`.

button-topic-basics = Основы
button-topic-congruences = Сравнения
button-topic-fermat = Ферма
button-topic-jacobi = Якоби
button-topic-mr = Миллер — Рабин
button-topic-guarantees = Гарантии
button-topic-factoring = Разложение
button-topic-proofs = Доказательства
button-topic-aks = AKS
