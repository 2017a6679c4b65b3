command-powmod = Степень по модулю $n$: быстрое возведение в степень
command-powmod-usage = `/powmod <a> <e> <n> [right-to-left|squares] [limit=30]`
command-powmod-details = Вычисляет $aᵉ mod n$ по двоичным разрядам показателя: слева направо, справа налево (`right-to-left`) или по таблице степеней $a^(2ⁱ)$ (`squares`). При отрицательном $e$ берётся обратный к $a$ элемент.
option-powmod-numbers = Основание, показатель и модуль: 3 13 23
powmod-title = ${ $power } ≡ { $value }  (mod { $n })$
powmod-reduced = Сначала приведём основание по модулю: ${ $a } ≡ { $base }$.
powmod-inverse = Обратный к { $a } элемент равен { $inverse }. Возведём его в степень { $exponent }.
powmod-zero-exponent = Любое число в нулевой степени равно 1.
powmod-modulo-one = Любое число в нулевой степени равно 1, а по модулю 1 это 0.
powmod-no-inverse = Для отрицательного показателя нужен элемент, обратный к { $a } по модулю { $n }. Его нет, потому что их НОД равен { $gcd }.
power-rule = Начинаем с 1 и читаем биты показателя слева направо. На каждом шаге возводим в квадрат, а если бит равен 1, ещё и умножаем на { $a }.
power-rule-from-right = Читаем биты показателя справа налево. Основание { $a } от строки к строке возводится в квадрат. Если бит равен 1, умножаем произведение $y$ на квадрат из этой строки.
powmod-second-layout = Укажите один способ: `left-to-right`, `right-to-left` или `squares`.
button-powmod-left-to-right = Слева направо
button-powmod-right-to-left = Справа налево
button-powmod-squares = Таблица квадратов
power-column-bit = бит
power-column-exponent = степ.
power-column-square = квадрат
power-column-multiply = $× a$
power-rows-left = Остальные биты (их { $count }) обрабатываются так же и здесь не показаны.
power-cost = Всего, не считая первого бита, — { $squarings } { $squarings ->
    [one] возведение
    [few] возведения
   *[many] возведений
} в квадрат и { $multiplications } { $multiplications ->
    [one] умножение
    [few] умножения
   *[many] умножений
}.

mistake-power-as-product = основание умножено на показатель
mistake-power-bits-reversed = биты показателя прочитаны в обратном порядке
mistake-power-last-step-dropped = пропущено последнее умножение

quiz-kind-modular-power = Степень по модулю
q-modular-power = Чему равно ${ $power } mod { $n }$?
q-modular-power-rule = Запишите показатель в двоичной системе, затем возводите в квадрат и умножайте, каждый раз беря остаток.
q-modular-power-step = ${ $e } = { $bits }₂$. Первые два бита дают ${ $second } (mod { $n })$.
q-modular-power-why = ${ $e } = { $bits }₂$, поэтому по модулю { $n }: { $path }.

cause-lost-sign = потерять минус: остаток $−r$ — это ${ $n } − r$, а не $r$
cause-wrong-modulus = приводить по модулю $n − 1 = { $top }$, а не $n$
cause-wrong-exponent = взять неверный показатель: { $used } вместо { $exponent }
cause-power-as-product = умножить { $a } на { $exponent }, а не возвести в степень
cause-power-swapped = поменять местами основание и показатель: нужно { $a } в степени { $exponent }
cause-power-bits-reversed = читать биты показателя не с того конца: выходит { $used } вместо { $exponent }
cause-power-only-squared = только возводить в квадрат и не умножать на $a$: выходит показатель { $used } вместо { $exponent }
cause-power-as-xor = записать в программе степень знаком ^: в C, Java и Python это XOR
cause-overflow-double = использовать числа с плавающей точкой: double точен лишь до $2⁵³$. Используйте длинную арифметику и приводите по модулю каждое произведение
cause-overflow-64 = допустить переполнение 64-битного целого. Используйте длинную арифметику и приводите по модулю каждое произведение
cause-overflow-32 = допустить переполнение 32-битного целого. Используйте длинную арифметику и приводите по модулю каждое произведение
cause-chain-doubled = удвоить { $previous }, а не возвести в квадрат: удваивается только показатель
cause-chain-multiplied = умножить { $previous } на $a = { $a }$, а не возвести в квадрат
cause-not-squared = повторить { $previous }, а не возвести в квадрат
cause-kept-quotient = взять частное от деления на { $n }, а не остаток

topic-powmod = Быстрое возведение в степень
topic-powmod-text =
    При возведении в квадрат показатель удваивается, а при умножении на $a$ растёт на 1. Читая биты $e$ слева направо, мы собираем $e$ из этих двух шагов, поэтому на каждый бит уходит не больше двух умножений.
    После каждого из них берём остаток по модулю $n$: остаток произведения зависит только от остатков множителей. Тогда все числа меньше $n²$.
