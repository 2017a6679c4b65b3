command-jacobi = Символ Якоби $(a/n)$ по закону взаимности
command-jacobi-usage = `/jacobi <a> <n>`
command-jacobi-details = $a$ — любое целое, $n$ — нечётное положительное. В каждой строке названо применённое правило. Раскладывать $n$ на множители не нужно.
option-jacobi-numbers = $a$ и нечётное $n$: 11 19
jacobi-title = $({ $a }/{ $n }) = { $value }$
jacobi-step = $= { $term }$  [{ $reason }]
jacobi-reduce = числитель заменён остатком
jacobi-flip = закон взаимности: ${ $number } ≡ 1 mod 4$
jacobi-flip-sign = закон взаимности: оба $≡ 3 mod 4$, знак меняется
jacobi-twos = вынесен множитель { $twos }: ${ $bottom } ≡ { $residue } mod 8$
jacobi-twos-sign = вынесен множитель { $twos }: ${ $bottom } ≡ { $residue } mod 8$, знак меняется
jacobi-twos-square = вынесен множитель { $twos }: это квадрат
jacobi-end-top-one = $(1/n) = 1$
jacobi-end-bottom-one = $(a/1) = 1$
jacobi-end-zero = $(0/n) = 0$ при $n > 1$
jacobi-means-zero = Значит, { $a } и { $n } не взаимно просты.
jacobi-means-minus = Значит, { $a } — квадратичный невычет по модулю { $n }.
jacobi-means-plus = Если { $n } простое, то { $a } — квадратичный вычет по модулю { $n }. Для составного модуля такой вывод сделать нельзя.
jacobi-needs-odd = В символе Якоби $(a/n)$ число $n$ должно быть нечётным и положительным, а { $n } не подходит. Например: `/jacobi 11 19`.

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
