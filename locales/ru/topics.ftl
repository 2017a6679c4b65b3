command-explain = Теория теста с разобранным примером
command-explain-usage = `/explain [тема]`
command-explain-details = Тема — любой тест, а также `carmichael`, `jacobi`, `witness`, `error` или `grh`. Без темы выводится список.
option-explain-topic = Тест либо carmichael, jacobi, witness, error или grh
topic-choose = Что объяснить?
topic-unknown = Темы `{ $typed }` нет. Есть такие: `{ $topics }`.
topic-example = Пример
