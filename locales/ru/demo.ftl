command-demo = Разобрать тест по шагам: группа предсказывает каждое значение
command-demo-usage = `/demo <n> [метод] [раунды] [a=2,3] [seed=7]`
command-demo-details =
    Весь разбор идёт в одном сообщении. На каждом шаге каждый может проголосовать один раз; затем вы или администратор открываете ответ и итоги. Голоса анонимны и хранятся сутки.
    Подходит любой метод /isprime. По умолчанию — `mr` с 2 случайными основаниями; оснований может быть до 5. С тем же `seed=` разбор повторится.
    $n$ — нечётное, от 5 и не длиннее 12 цифр: для `trial` — 10, для `aks-fast` — 9, для `aks` — 6, причём простое должно быть меньше 4000.
option-demo-n = Число и параметры: 561 mr a=2
option-demo-method = Какой тест разобрать; по умолчанию mr
option-demo-bases = Свои основания, например 2,3

demo-one-number = Для разбора нужно одно число. Например: `/demo 561 mr a=2`.
demo-no-limit = Темп разбора задаёте вы, так что `limit=` не нужен.
demo-too-large = Для разбора метода `{ $method }` число $n$ должно быть не длиннее { $digits } цифр. Ход решения для большего числа покажет /isprime.
demo-aks-prime-too-large = Для простого числа AKS выполняет все проверки до единой, поэтому для разбора годятся только простые до { $limit }. Попробуйте `/demo 3011 aks` или посмотрите решение: `/isprime { $n } aks`.
demo-too-many-rounds = Раундов или оснований в разборе может быть не больше { $limit }. Например: `/demo 561 fermat a=2,3`.
demo-settled = С числом { $n } всё ясно без теста, так что разбирать нечего. Возьмите нечётное $n$ от 5, например `/demo 561`.
demo-expired = Этот разбор уже закрыт. Начните новый: /demo.
demo-not-yours = Открыть ответ может только тот, кто начал разбор, или администратор.
demo-already-revealed = Этот ответ только что открыли.
demo-vote-counted = Ваш голос учтён: { $option }.
demo-vote-kept = Вы уже выбрали «{ $option }». Заменить ответ на «{ $other }» нельзя.
demo-vote-closed = Голосование по этому вопросу закончено.

button-demo-reveal = 👁 Открыть ответ
demo-title = { $method }, $n = { $n }$
demo-how = У каждого один голос. Затем преподаватель открывает ответ.
demo-answer = Ответ: { $answer }
demo-tally = Верных ответов: { $right } из { $count }.
demo-why-wrong = { $option } получается, если { $cause }.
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

demo-rule-fermat = Если $n$ простое и не делит $a$, то $aⁿ⁻¹ ≡ 1 (mod n)$.
demo-rule-ss = Если $n$ — нечётное простое и не делит $a$, то $a^((n−1)/2) ≡ (a/n) ≠ 0 (mod n)$.
demo-rule-mr = Если $n$ — нечётное простое и не делит $a$, цепочка $aᵈ$, $a²ᵈ$, $a⁴ᵈ$, … начинается с 1 или доходит до $−1$.

demo-says-base = Возьмём основание $a = { $base }$.
demo-says-also-pass = По простым основаниям от { $from } до { $to } тест тоже пройден.
demo-says-squarings-skipped = Пропустим { $count } { $count ->
    [one] значение
    [few] значения
   *[many] значений
}: на вывод это не влияет.
demo-says-miller-bases = Основания — простые числа до { $bound }. Если $n$ простое и не делит $a$, то $aⁿ⁻¹ ≡ 1$, а каждый $НОД(a^((n−1)/2ᵏ) − 1, n)$ равен 1 или $n$.
demo-says-lucas = Теперь сильный тест Люка. Если $n$ простое, то $U(d)$ или одно из $V(d)$, $V(2d)$, $V(4d)$, … равно 0 по модулю $n$.
demo-says-lucas-factor = При поиске $D$ для теста Люка нашёлся делитель: $НОД({ $D }, { $n }) = { $factor }$.
demo-says-lucas-square = Перед тестом Люка пробуем извлечь корень: ${ $n } = { $root }²$.
demo-says-lucas-split = $n + 1 = { $even } = { $twos } · { $d }$, то есть $d = { $d }$.
demo-says-root = ${ $n } = { $power }$
demo-says-aks-fast-parameters = Возьмём $r = { $r }$ (по этому модулю $n$ — первообразный корень) и $s = { $checks }$.
demo-says-aks-fast-inequality = Для этих $r$ и $s$ выполнено неравенство Бернштейна.
demo-says-aks-mismatch = Коэффициент при { $term } слева равен { $found }, а справа — { $expected }.
demo-says-aks-mismatch-constant = Свободный член слева равен { $found }, а справа — { $expected }.
demo-says-aks-all-hold = Сравнение верно и для всех остальных $a$ до { $last }.

demo-asks-d = $n − 1 = { $even } = 2ˢ · d$, где $d$ нечётно. Чему равно $d$?
demo-result-d = ${ $even } = { $twos } · { $answer }$
demo-asks-power = Чему равно ${ $power } mod { $n }$?
demo-result-power = ${ $power } ≡ { $answer }$
demo-asks-square = Какое значение идёт после { $previous }, то есть чему равно ${ $power } mod { $n }$?
demo-result-square = ${ $power } ≡ { $previous }² ≡ { $answer }$
demo-asks-symbol = Чему равен символ Якоби $({ $base }/{ $n })$?
demo-result-symbol = $({ $base }/{ $n }) = { $answer }$
demo-asks-outcome = Пройден ли тест по основанию { $base }?
demo-result-outcome = { $answer ->
    [passes] По основанию { $base } тест пройден.
   *[witness] Основание { $base } — свидетель составности.
}
demo-asks-root = До какого числа достаточно искать делитель?
demo-result-root = $⌊√{ $n }⌋ = { $answer }$
demo-asks-divisor = Какое наименьшее простое до { $bound } делит { $n }?
demo-result-divisor = { $answer ->
    [none] Ни одно простое до { $bound } не делит { $n }.
   *[some] { $n } делится на { $answer }.
}
demo-asks-perfect-power = Является ли { $n } точной степенью?
demo-result-perfect-power = { $answer ->
    [yes] $n$ — точная степень.
   *[no] $n$ не является точной степенью.
}
demo-asks-miller-bound = Чему равна граница Баха для оснований, $⌊2 ln² n⌋$?
demo-result-miller-bound = $⌊2 ln² n⌋ = { $answer }$
demo-asks-miller-gcd = Чему равен $НОД({ $power } − 1, { $n })$ при $k = { $k }$?
demo-result-miller-gcd = $НОД({ $power } − 1, { $n }) = { $answer }$
demo-asks-lucas-d = Для какого первого $D$ из 5, $−7$, 9, $−11$, … выполнено $(D/{ $n }) = −1$?
demo-result-lucas-d = $D = { $answer }$, $P = 1$, $Q = { $Q }$
demo-asks-lucas-u = Чему равно $U({ $index }) mod { $n }$?
demo-result-lucas-u = $U({ $index }) ≡ { $answer }$
demo-asks-lucas-v = Чему равно $V({ $index }) mod { $n }$?
demo-result-lucas-v = $V({ $index }) ≡ { $answer }$
demo-asks-lucas-outcome = Проходит ли { $n } тест Люка?
demo-result-lucas-outcome = { $answer ->
    [yes] Среди членов есть 0: тест Люка пройден.
   *[no] Среди членов нет 0: тест Люка не пройден.
}
demo-asks-aks-r = $⌊log₂² n⌋ = { $bound }$. При каком наименьшем $r$ порядок { $n } по модулю $r$ больше этого числа?
demo-result-aks-r = $r = { $answer }$: порядок равен ${ $order } > { $bound }$.
demo-asks-aks-small = Здесь $r = { $r }$. Заканчивается ли на этом AKS?
demo-result-aks-small = { $answer ->
    [yes] $n ≤ r$, и AKS на этом заканчивается.
   *[no] $n > r$, поэтому AKS переходит к многочленам.
}
demo-asks-aks-checks = $φ(r) = { $phi }$. Сколько значений $a$ нужно проверить, то есть чему равно $⌊√φ(r) · log₂ n⌋$?
demo-result-aks-checks = $a$ пробегает значения от 1 до { $answer }.
demo-asks-aks-fast-order = Чему тогда равен порядок { $n } по модулю { $r }?
demo-result-aks-fast-order = Порядок $n$ по модулю $r$ равен { $answer }.
demo-asks-aks-fast-fermat = Верно ли, что $aⁿ⁻¹ ≡ 1 (mod n)$ для всех $a$ от 2 до { $last }?
demo-result-aks-fast-fermat = { $answer ->
    [yes] $aⁿ⁻¹ ≡ 1$ для всех $a$ до { $last }.
   *[no] $aⁿ⁻¹ ≢ 1$ для некоторого $a$ до { $last }.
}
demo-asks-aks-degree = По модулю { $ring } одночлен { $xToN } превращается в $xᵏ$, где $k < r$. Чему равно $k$?
demo-result-aks-degree = $k = { $n } mod { $r } = { $answer }$
demo-asks-aks-holds = Верно ли, что ${ $binomial } ≡ { $xToN } + { $a } (mod { $ring }, { $n })$?
demo-result-aks-holds = { $answer ->
    [yes] ${ $binomial } ≡ { $xToN } + { $a }$
   *[no] ${ $binomial } ≢ { $xToN } + { $a }$
}
demo-asks-verdict = Какой вывод о числе { $n } делает этот тест?
