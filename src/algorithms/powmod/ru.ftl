command-powmod = Степень по модулю $n$: быстрое возведение в степень
command-powmod-usage = `/powmod <a> <e> <n> [limit=30]`
command-powmod-details = Вычисляет $aᵉ mod n$ по двоичным разрядам показателя. При отрицательном $e$ берётся обратный к $a$ элемент.
option-powmod-numbers = Основание, показатель и модуль: 3 13 23
powmod-title = ${ $power } ≡ { $value }  (mod { $n })$
powmod-reduced = Сначала приведём основание по модулю: ${ $a } ≡ { $base }$.
powmod-inverse = Обратный к { $a } элемент равен { $inverse }. Возведём его в степень { $exponent }.
powmod-zero-exponent = Любое число в нулевой степени равно 1.
powmod-modulo-one = Любое число в нулевой степени равно 1, а по модулю 1 это 0.
powmod-no-inverse = Для отрицательного показателя нужен элемент, обратный к { $a } по модулю { $n }. Его нет, потому что их НОД равен { $gcd }.
power-rule = Начинаем с 1 и читаем биты показателя слева направо. На каждом шаге возводим в квадрат, а если бит равен 1, ещё и умножаем на { $a }.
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
