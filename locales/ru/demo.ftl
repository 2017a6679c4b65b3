command-demo = Разобрать тест или алгоритм по шагам: группа предсказывает каждое значение
command-demo-usage = `/demo <n> [метод] [раунды] [a=2,3] [seed=7]`
command-demo-details =
    Весь разбор идёт в одном сообщении. На каждом шаге каждый может проголосовать один раз; затем вы или администратор открываете ответ и итоги. Голоса анонимны и хранятся сутки.
    Подходит любой метод /isprime. По умолчанию — `mr` с 2 случайными основаниями; оснований может быть до 5. С тем же `seed=` разбор повторится.
    $n$ — нечётное, от 5 и не длиннее 12 цифр: для `trial` — 10, для `aks-fast` — 9, для `wilson` — 6, для `aks` — 6, причём простое должно быть меньше 4000.
    Можно разобрать и другие алгоритмы, если вопросов выходит не больше 30: `gcd … extended`, `powmod`, `crt`, `factor` с методами `rho`, `p-1`, `fermat` и `prove` с методами `lucas`, `pocklington`, `lucas-lehmer`.
option-demo-n = Число и параметры: 561 mr a=2
option-demo-method = Какой тест разобрать; по умолчанию mr
option-demo-bases = Свои основания, например 2,3

demo-one-number = Для разбора нужно одно число. Например: `/demo 561 mr a=2`.
demo-no-limit = Темп разбора задаёте вы, так что `limit=` не нужен.
demo-too-large = Для разбора метода `{ $method }` число $n$ должно быть не длиннее { $digits } цифр. Ход решения для большего числа покажет /isprime.
demo-aks-prime-too-large = Для простого числа AKS выполняет все проверки до единой, поэтому для разбора годятся только простые до { $limit }. Попробуйте `/demo 3011 aks` или посмотрите решение: `/isprime { $n } aks`.
demo-too-many-rounds = Раундов или оснований в разборе может быть не больше { $limit }. Например: `/demo 561 fermat a=2,3`.
demo-settled = С числом { $n } всё ясно без теста, так что разбирать нечего. Возьмите нечётное $n$ от 5, например `/demo 561`.
demo-other-algorithm = Для этого алгоритма разбора нет. Разобрать можно любой тест из /isprime, а также `gcd … extended`, `powmod`, `crt`, `factor` с методами `rho`, `p-1`, `fermat` и `prove` с методами `lucas`, `pocklington`, `lucas-lehmer`.
demo-too-many-steps = В разборе бывает не больше { $limit } вопросов, а здесь их было бы больше. Возьмите числа поменьше или посмотрите решение: `/{ $line }`.
demo-no-steps = Здесь нечего предсказывать: ответ ясен сразу. Почему — покажет `/{ $line }`.
demo-expired = Этот разбор уже закрыт. Начните новый: /demo.
demo-not-yours = Открыть ответ может только тот, кто начал разбор, или администратор.
demo-already-revealed = Этот ответ только что открыли.
demo-vote-counted = Ваш голос учтён: { $option }.
demo-vote-kept = Вы уже выбрали «{ $option }». Заменить ответ на «{ $other }» нельзя.
demo-vote-closed = Голосование по этому вопросу закончено.

button-demo-reveal = 👁 Открыть ответ
demo-title = { $method }, $n = { $n }$
demo-problem = Задача: `{ $line }`
demo-asks-sum = Вычислите ${ $sum }$
demo-result-sum = ${ $sum } = { $answer }$
demo-how = У каждого один голос. Затем преподаватель открывает ответ.
demo-answer = Ответ: { $answer }
demo-tally = Верных ответов: { $right } из { $count }.
demo-why-wrong = Был выбран вариант { $option }. { $sentence }
demo-replay = Повторить этот разбор: `/demo { $line }`

demo-option-yes = да
demo-option-no = нет
demo-option-none = такого нет
demo-option-passes = пройден
demo-option-witness = не пройден
demo-option-composite = составное
demo-option-probable-prime = вероятно, простое
demo-option-prime-under-grh = простое (ОГР)
demo-option-prime = простое
