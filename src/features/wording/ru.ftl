wording-which = Что вы имеете в виду: { $count ->
    [2] `{ $first }` или `{ $second }`
   *[other] `{ $first }`, `{ $second }` или `{ $third }`
}?
wording-nearest = Именно такой команды у меня нет. Ближе всего `{ $first }`.
wording-unknown-word = Я не понимаю, что здесь значит `{ $word }`, а гадать не хочу. Можно попробовать { $count ->
    [2] `{ $first }` или `{ $second }`
   *[other] `{ $first }`, `{ $second }` или `{ $third }`
}.
wording-unknown = Я не понял, что нужно вычислить. Можно попробовать { $count ->
    [2] `{ $first }` или `{ $second }`
   *[other] `{ $first }`, `{ $second }` или `{ $third }`
}.
wording-passed-over = Я понял вопрос как `{ $line }` и не учёл слова `{ $words }`.
button-line = { $line }

answer-pseudoprime-kind = { $method ->
    [mr] сильно псевдопростое
    [ss] псевдопростое Эйлера — Якоби
   *[fermat] псевдопростое Ферма
}
answer-pseudoprime-bases = { $count ->
    [1] основанию { $bases }
   *[other] основаниям { $bases }
}
answer-pseudoprime = { $finding ->
    [yes] Да, { $n } — { $kind } по { $to }: оно составное, но проходит тест
    [fails] Нет, { $n } — не { $kind } по { $to }: оно не проходит тест
    [even] Нет, { $n } чётно, а { $kind } должно быть нечётным
    [probable] Почти наверняка нет: псевдопростое число составное, а { $n }, вероятно, простое
   *[not-composite] Нет, псевдопростое число составное, а { $n } — нет
}
answer-coprime = { $finding ->
    [yes] Числа взаимно просты
   *[no] Числа не взаимно просты
}
answer-divides = { $finding ->
    [yes] Делится нацело: остаток равен 0
   *[no] Нацело не делится: есть остаток
}
answer-square = { $finding ->
    [yes] Это квадрат по данному модулю: корень существует
   *[no] Это не квадрат по данному модулю: корней нет
}
answer-generator = { $finding ->
    [yes] Это первообразный корень: его порядок равен $φ(n) = { $phi }$
   *[no] Это не первообразный корень: его порядок меньше $φ(n) = { $phi }$
}
