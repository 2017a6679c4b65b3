short-prime = простое
short-prime-under-grh = простое (ОГР)
short-probable-prime = вероятно, простое
short-composite = составное
short-neither = ни то ни другое
short-unfinished = не завершено

stopped-at-limit = Вычисление остановлено: истёк лимит времени, { $limit } с.
stopped-early = Вычисление остановлено досрочно: на него не хватит { $limit } с или доступной памяти.
stopped-raise-limit = Чтобы времени хватило, добавьте `limit={ $limit }`.

compare-title = Три теста, { $bases }
compare-legend = ✓ тест пройден; ✗ основание — свидетель составности.
compare-times = Время указано для всех оснований вместе, по повторным запускам. Оно приблизительное и зависит от компьютера.
compare-row-cost = умнож.
compare-row-time = мс
compare-ms = { NUMBER($ms, useGrouping: "false", maximumSignificantDigits: 2) }
compare-verdict = { $method }: { $outcome }
compare-fooled = { $method }: { $outcome } (обманут)
compare-takes-no-method = /compare всегда запускает тесты Ферма, Соловея — Штрассена и Миллера — Рабина, поэтому `{ $method }` указывать не нужно. Например: `/compare 561 a=2`.
base-is-multiple = Основание { $base } кратно { $n }: с ним даже простое число выглядело бы составным. Возьмите основание от 2 до $n − 2$, например `a=2`.

list-title = { $count } { $count ->
    [one] число
    [few] числа
   *[many] чисел
}
list-three-tests = Три теста
list-verdict = ответ
list-in-fact = на деле
list-legend = ✓ пройден по всем основаниям; ✗ найден свидетель составности.
list-fooled = Тест { $count ->
    [one] обмануло { $count } составное число
    [few] обманули { $count } составных числа
   *[many] обманули { $count } составных чисел
}.
list-even-pass = Чётные, а потому составные, но проходят тест: { $numbers }.
list-stopped = Лимит времени ({ $limit } с) общий для всех чисел, и на все его не хватило.
cell-prime = простое
cell-prime-under-grh = простое (ОГР)
cell-probable-prime = вер. простое
cell-composite = составное
cell-neither = ни то ни другое
cell-unfinished = не завершено

button-compare = Сравнить тесты
button-why = Почему это работает?
button-witnesses = Свидетели и лжецы

command-isprime = Проверить число на простоту и показать ход решения
command-isprime-usage = `/isprime <n> [метод] [раунды] [a=2,3] [limit=30] [seed=7]`
command-isprime-details =
    $n$ — число, выражение вроде `2^127-1`, список или диапазон.
    `auto` (по умолчанию) выбирает тест сам. `fermat` (Ферма), `ss` (Соловей — Штрассен) и `mr` (Миллер — Рабин) выполняют заданное число раундов со случайными основаниями (по умолчанию 10) или проверяют основания из `a=`. Для `trial`, `wilson`, `miller`, `bpsw`, `aks` и его быстрого варианта `aks-fast` основания не нужны.
    `limit=` — лимит времени в секундах. С тем же `seed=` случайные основания будут теми же.
option-isprime-n = Число и, если нужно, параметры: 999983 mr 10
option-isprime-method = Какой тест запустить; по умолчанию auto
option-isprime-rounds = Сколько случайных оснований проверить; по умолчанию 10
option-isprime-bases = Свои основания, например 2,3,5
option-isprime-limit = Лимит времени в секундах

command-compare = Тесты Ферма, Соловея — Штрассена и Миллера — Рабина по одним и тем же основаниям
command-compare-usage = `/compare <n> [раунды] [a=2,3]`
command-compare-details = Из таблицы видно, какие основания обманывают каждый из тестов. В ней же указаны время каждого теста и число умножений по модулю при быстром возведении в степень. Вместо $n$ можно дать список или диапазон.
option-compare-n = Число и, если нужно, параметры: 561 a=2
option-compare-rounds = Сколько случайных оснований проверить; по умолчанию 10
option-compare-bases = Свои основания, например 2,3,5
option-compare-limit = Лимит времени в секундах
