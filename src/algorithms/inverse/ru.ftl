command-inverse = Обратный элемент по модулю $n$: расширенный алгоритм Евклида
command-inverse-usage = `/inverse <a> <n> [limit=30]`
command-inverse-details = Находит $x$ от 0 до $n−1$, для которого $a · x ≡ 1 (mod n)$, и проверяет соотношение Безу. $a$ — любое целое, $n$ — положительное. Обратный элемент существует, только если $НОД(a, n) = 1$.
option-inverse-numbers = Число и модуль: 7 26
inverse-title = ${ $power } ≡ { $value }  (mod { $n })$
inverse-none = У { $a } нет обратного по модулю { $n }: их НОД равен { $gcd }, а должен быть равен 1.
inverse-from-positive = Значит, обратный элемент — это $x = { $inverse }$.
inverse-from-negative = Значит, обратный элемент — это $x = { $x }$, то есть ${ $x } + { $n } = { $inverse }$.
inverse-check = Проверка: ${ $a } · { $inverse } = { $product } = { $quotient } · { $n } + 1$.
bezout-rule = Расширенный алгоритм Евклида: в каждой строке $r = { $a } · x + { $n } · y$. Делим предпоследнее $r$ на последнее и получаем частное $q$. Новая строка — это предпоследняя минус последняя, умноженная на $q$.
bezout-identity = Соотношение Безу: { $identity }.
