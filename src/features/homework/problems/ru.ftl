## Названия задач

problem-none-named = Назовите хотя бы одну задачу, например `powmod jacobi mr*3`. Можно задать: `{ $names }`.
problem-unknown = Задачи `{ $typed }` у меня нет. Можно задать: `{ $names }`.
problem-mistyped = Задачи `{ $typed }` у меня нет. Может быть, `{ $nearest }`? Можно задать: `{ $names }`.
problem-zero-times = `{ $name }*0` ничего не задаёт. Уберите это или укажите количество, например `{ $name }*2`.
problem-too-many = Задач в одном задании может быть не больше { $limit }. Разбейте его на два.
problem-refused-choice = `{ $name }` — это выбор из нескольких вариантов, и за две попытки многие угадают. Спросите это на занятии: `/quiz { $name }`. Можно задать: `{ $names }`.
problem-refused-quiz = `{ $name }` не решает ни одна команда, поэтому не будет ни ключа, ни решения. Спросите это на занятии: `/quiz { $name }`. Можно задать: `{ $names }`.
problem-refused-few = Для `{ $name }` лишь несколько чисел можно проверить вручную, и своего варианта каждому не хватит. Можно задать: `{ $names }`.
problem-refused-guessed = Результат `{ $name }` можно назвать без вычислений, поэтому честной задачи не получится. Можно задать: `{ $names }`.
problem-refused-primroot = Первообразный корень слишком легко угадать: обычно подходит 2, 3 или 5. Задайте `lucas`, где это проверяется для данного основания, или `order`.
problem-refused-long = `{ $name }` слишком долго считать вручную для домашнего задания. Можно задать: `{ $names }`.
problem-pool-small = На уровне { $level } у `{ $name }` не хватает вариантов одной сложности: есть { $pool }, а нужно { $needed }. Укажите `level={ $enough }`: там их достаточно.
problem-pools-small = На уровне { $level } у `{ $name }` не хватает вариантов одной сложности: есть { $pool }, а нужно { $needed }. Больше { $most } нет ни на одном уровне, поэтому задайте её меньшее число раз или выберите другую задачу.

## Проверка

problem-right = Верно
problem-slip-on-the-way = Ответ засчитан, но в решении есть ошибка:
problem-wrong = Неверно
problem-wrong-answer = Ваш ответ я понял так: { $taken }. Когда ответ приходит вместе с решением, я показываю, где ошибка.
problem-wrong-values = Это не те значения, которые нужны в задаче. Когда каждый шаг записан равенством, я показываю, где ошибка.
problem-unread = Не проверено, попытка не потрачена
problem-unread-no-answer = Я не нашёл здесь ответа.
problem-unread-several = Здесь несколько ответов. Выберите один. Если это решение, закончите его строкой вида `Ответ: 9`.
problem-unread-unfinished = Я не вижу окончательного ответа, поэтому шаги не оценивал. Пришлите всё ещё раз, с последней строкой вида `Ответ: 9`.
problem-unread-needs-working = В этой задаче нужно решение: один результат можно и угадать. Пришлите всё одним сообщением.
problem-unread-unfinished-working = Здесь не все значения, которые нужны в задаче. Пришлите их все одним сообщением.
problem-unread-stray-symbol = Не вижу, по какому правилу из символа вашей задачи получается $({ $top }/{ $bottom })$. Проверьте этот шаг или распишите его подробнее.
problem-unread-other-problem = В начале стоит другая задача, не ваша. Возьмите свои числа.
problem-unread-too-long = Это слишком длинно для проверки. Уберите побочные вычисления.

## Задачи. В примерах нет чисел, которые могут достаться студенту.

problem-send-number = Пришлите само число. Если добавите решение, закончите его строкой вида `Ответ: 9`.

problem-title-calc = Модульная арифметика
problem-calc = Найдите $({ $a } · { $b } + { $power }) mod { $n }$.
problem-calc-send = { problem-send-number }

problem-title-powmod = Степень по модулю
problem-powmod = Найдите ${ $power } mod { $n }$.
problem-powmod-send = { problem-send-number }

problem-title-order = Порядок по модулю
problem-order = Найдите порядок числа { $a } по простому модулю { $p }.
problem-order-send = { problem-send-number }

problem-title-sqrtmod = Квадратный корень по модулю
problem-sqrtmod = Решите сравнение $x² ≡ { $a } (mod { $p })$. Модуль простой.
problem-sqrtmod-send = Пришлите любой из корней или оба, например `9` или `±9`. Если добавите решение, закончите его строкой вида `Ответ: 9`.

problem-title-rsa = Расшифрование RSA
problem-rsa = В ключе RSA $p = { $p }$, $q = { $q }$ и $e = { $e }$. Расшифруйте $c = { $c }$.
problem-rsa-send = Пришлите сообщение $m$, например `9`. Если добавите решение, закончите его строкой вида `m = 9`.

problem-title-legendre = Символ Лежандра
problem-legendre = Найдите символ Лежандра $({ $a }/{ $p })$ по критерию Эйлера.
problem-legendre-send = Пришлите промежуточные степени, а затем символ. Для $(3/23)$ это `3^2 = 9, 3^4 = 12, 3^8 = 6, 3^11 = 1, (3/23) = 1`.

problem-title-jacobi = Символ Якоби
problem-jacobi = Найдите символ Якоби $({ $a }/{ $n })$.
problem-jacobi-send = Пришлите цепочку хотя бы из трёх переходов от символа к символу, а в конце — значение. Для $(11/19)$ это `(11/19) = -(19/11) = -(8/11) = -(2/11) = 1`.

problem-title-fermat = Тест Ферма
problem-fermat = Проверьте $n = { $n }$ тестом Ферма с основанием $a = { $a }$.
problem-fermat-send = Пришлите $aⁿ⁻¹ mod n$. Если добавите вывод, он тоже должен быть верным. Для $n = 15$ и $a = 2$ это `2^14 = 4, составное`.

problem-title-ss = Тест Соловея — Штрассена
problem-ss = Проведите один раунд теста Соловея — Штрассена для $n = { $n }$ с основанием $a = { $a }$.
problem-ss-send = Пришлите степень и символ Якоби. Если добавите вывод, он тоже должен быть верным. Для $n = 15$ и $a = 2$ это `2^7 = 8, (2/15) = 1, составное`.

problem-title-mr = Тест Миллера — Рабина
problem-mr = Проведите один раунд теста Миллера — Рабина для $n = { $n }$ с основанием $a = { $a }$.
problem-mr-send = Пришлите цепочку: $aᵈ mod n$ и последовательные квадраты, пока тест не остановится. Если добавите вывод, он тоже должен быть верным. Для $n = 41$ и $a = 3$ это `38, 9, 40, вероятно простое`.

problem-title-proth = Тест Прота
problem-proth = Проверьте $n = { $n }$ тестом Прота с основанием $a = { $a }$, символ Якоби которого равен $−1$.
problem-proth-send = Пришлите степень, которая решает дело. Если добавите вывод, он тоже должен быть верным. Для $n = 33$ и $a = 5$ это `5^16 = 16, составное`.

problem-title-gcd = Наибольший общий делитель
problem-gcd = Найдите НОД({ $a }, { $b }).
problem-gcd-send = { problem-send-number }

problem-title-egcd = Соотношение Безу
problem-egcd = Найдите целые $x$ и $y$, для которых ${ $a }x + { $b }y$ равно НОД({ $a }, { $b }).
problem-egcd-send = Пришлите любую такую пару, например `x = 2, y = -1`. Если добавите решение, запишите пару в его последней строке.
problem-unread-pair = Нужно одно значение $x$ и одно значение $y$.

problem-title-inverse = Обратный по модулю
problem-inverse = Найдите число, обратное к { $a } по модулю { $n }.
problem-inverse-send = { problem-send-number }

problem-title-crt = Китайская теорема об остатках
problem-crt = Найдите $x$, для которого { $system }.
problem-crt-send = { problem-send-number }

problem-title-phi = Функция Эйлера
problem-phi = Найдите $φ({ $n })$.
problem-phi-send = { problem-send-number }

problem-send-factor = Пришлите любой из множителей, например `7`, или оба: `7 * 5`. Если добавите решение, закончите его строкой вида `Ответ: 7`.

problem-title-trial-factoring = Пробное деление
problem-trial-factoring = Найдите простой делитель числа { $n } пробным делением.
problem-trial-factoring-send = { problem-send-factor }

problem-title-fermat-factoring = Метод факторизации Ферма
problem-fermat-factoring = Разложите { $n } на множители методом Ферма, как разность двух квадратов.
problem-fermat-factoring-send = { problem-send-factor }

problem-title-rho = Ро-метод Полларда
problem-rho = Разложите { $n } на множители ро-методом Полларда с $f(x) = x² + { $k }$ и $x₀ = { $c }$.
problem-rho-send = { problem-send-factor }

problem-title-p-1 = Метод $p − 1$ Полларда
problem-p-1 = Разложите { $n } на множители методом $p − 1$ Полларда с основанием $a = { $a }$. Возводите по очереди в степени 2, 3, 4, …, каждый раз предыдущий результат.
problem-p-1-send = { problem-send-factor }

problem-title-lucas = Тест Люка
problem-lucas = Докажите простоту $n = { $n }$ тестом Люка с основанием $a = { $a }$.
problem-lucas-send = Пришлите $a$ в степени $(n − 1)/q$ по модулю $n$ для каждого простого делителя $q$ числа $n − 1$. Для $n = 11$ и $a = 2$ это `2^5 = 10, 2^2 = 4`.

problem-title-pocklington = Тест Поклингтона
problem-pocklington = Докажите простоту $n = { $n }$ тестом Поклингтона, взяв простой делитель $q = { $q }$ числа $n − 1$ и основание $a = { $a }$.
problem-pocklington-send = Пришлите $a$ в степени $(n − 1)/q$ по модулю $n$. Если добавите другие шаги, они тоже должны быть верными. Для $n = 23$, $q = 11$ и $a = 2$ это `2^2 = 4, НОД(3, 23) = 1`.

problem-title-count-liars = Число лжецов Ферма
problem-count-liars = ${ $n } = { $p } · { $q }$, и оба множителя простые. Для скольких оснований $a$ от 1 до $n − 1$ при этом $n$ выполнено $aⁿ⁻¹ ≡ 1 (mod n)$?
problem-count-liars-send = { problem-send-number }

problem-title-factor-from-root = Делитель по квадратному корню из 1
problem-factor-from-root = ${ $x }² ≡ 1 (mod { $n })$. Найдите отсюда простой делитель числа { $n }.
problem-factor-from-root-send = { problem-send-factor }

problem-title-miller-bound = Граница в тесте Миллера
problem-miller-bound = До какого числа тест Миллера перебирает основания для $n = { $n }$, если верна обобщённая гипотеза Римана? Укажите границу Баха, округлив вниз. Можно считать, что $ln n ≈ { $ln }$.
problem-miller-bound-send = { problem-send-number }
