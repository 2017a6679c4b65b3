mistake-below-two-prime = 0 или 1 принято за простое
mistake-below-two-composite = 0 или 1 принято за составное
mistake-two-composite = любое чётное число считается составным
mistake-odd-means-prime = нечётное число принято за простое без проверки
mistake-trial-stopped-early = проверены только делители 2, 3 и 5
mistake-trial-short-of-root = пробное деление не доведено до $√n$
mistake-power-as-product = основание умножено на показатель
mistake-power-bits-reversed = биты показателя прочитаны в обратном порядке
mistake-power-last-step-dropped = пропущено последнее умножение
mistake-gcd-lost-twos = потеряны общие двойки
mistake-gcd-shifted-twice = сдвиг на два бита вместо одного
mistake-gcd-kept-all-twos = учтены двойки, которые есть лишь у одного числа
mistake-gcd-as-lcm = вместо НОД найдено НОК
mistake-phi-as-for-prime = формула $φ(n) = n − 1$ применена к степени простого
mistake-phi-of-base = вместо $φ(pᵏ)$ названо $φ(p)$
mistake-phi-multiplied = $φ(pᵏ)$ вычислено как $φ(p)ᵏ$
mistake-phi-counted-multiples = посчитаны кратные $p$, а не остальные числа
mistake-phi-minus-p = вычтено $p$ вместо $pᵏ⁻¹$

mistake-pass-as-proof = пройденный тест принят за доказательство простоты
mistake-witness-doubted = не учтено, что одного свидетеля составности достаточно
mistake-witness-outvoted = вывод сделан по большинству оснований, вопреки свидетелю
mistake-fermat-inverted = условие теста Ферма понято наоборот
mistake-pseudoprime-as-carmichael = псевдопростое число принято за число Кармайкла
mistake-prime-as-carmichael = забыто, что число Кармайкла составное
mistake-korselt-square-allowed = в критерии Корсельта не учтён повторяющийся множитель
mistake-korselt-three-factors = любое произведение трёх простых принято за число Кармайкла
mistake-korselt-bases-divide = значения $p − 1$ приняты за основания
mistake-korselt-p-divides = в критерии Корсельта взято $p$ вместо $p − 1$
mistake-korselt-one-factor-checked = критерий Корсельта проверен не для всех делителей
mistake-liars-not-coprime = к лжецам отнесены основания, не взаимно простые с $n$
mistake-liars-all-coprime = к лжецам отнесены все взаимно простые с $n$ основания
mistake-liars-quarter = оценка ¼ перенесена на тест Ферма
mistake-liars-strong = подсчёт сделан для теста Миллера — Рабина, а не Ферма
mistake-liar-for-witness = перепутаны лжецы и свидетели составности

mistake-jacobi-as-power = вместо символа Якоби названа степень из критерия Эйлера
mistake-jacobi-by-euler = критерий Эйлера применён к составному модулю
mistake-jacobi-sign-flip-missed = пропущена смена знака в законе взаимности
mistake-jacobi-twos-sign-missed = не учтён знак символа $(2/n)$
mistake-jacobi-shared-factor-missed = не учтено, что общий делитель обращает символ в 0
mistake-jacobi-zero-for-composite = считается, что при составном $n$ символ всегда равен 0
mistake-jacobi-as-legendre = из $(a/n) = 1$ сделан вывод, что $a$ — вычет
mistake-jacobi-sign-reversed = знак символа понят наоборот
mistake-jacobi-minus-doubted = не учтено, что $(a/n) = −1$ означает невычет
mistake-legendre-doubted = не учтено, что при простом $n$ равенство $(a/n) = 1$ означает вычет
mistake-jacobi-as-test = символ Якоби принят за тест простоты
mistake-jacobi-as-round = тест Соловея — Штрассена сведён к вычислению символа Якоби
mistake-ss-any-sign = $±1$ засчитано без сравнения с символом Якоби
mistake-ss-as-fermat = в тесте Соловея — Штрассена проверено лишь условие Ферма
mistake-ss-as-gcd = в тесте Соловея — Штрассена проверен лишь НОД
mistake-ss-wants-one = считается, что степень в критерии Эйлера всегда равна 1
mistake-ss-wants-minus-one = считается, что степень в критерии Эйлера всегда равна $−1$
mistake-minus-one-unrecognised = не замечено, что $n − 1 ≡ −1 (mod n)$

mistake-split-stopped-early = деление остановлено, пока $d$ ещё чётно
mistake-split-halved-once = $n − 1$ поделено пополам только один раз
mistake-split-power-for-exponent = вместо $s$ названо $2ˢ$
mistake-split-counted-values = посчитано одно лишнее деление
mistake-chain-doubled = удвоение вместо возведения в квадрат
mistake-chain-multiplied = умножение на основание вместо возведения в квадрат
mistake-chain-began-at-base = цепочка начата с $a$, а не с $aᵈ$
mistake-chain-needs-minus-one = забыто, что цепочка может начинаться с 1
mistake-chain-first-value-only = вывод сделан по одному первому числу цепочки
mistake-chain-any-one-passes = засчитана любая цепочка, дошедшая до 1
mistake-chain-needs-root = считается, что составность доказывает только корень из 1
mistake-carmichael-fools-all = считается, что числа Кармайкла обманывают любой тест
mistake-trivial-base = основание 1 или $n − 1$ принято за свидетеля составности
mistake-base-multiple-of-n = взято основание, кратное $n$
mistake-witness-must-divide = считается, что свидетель должен иметь общий делитель с $n$
mistake-root-as-factor = сам корень из 1 принят за делитель
mistake-root-without-gcd = $x ± 1$ принято за делитель без вычисления НОД
mistake-root-gcd-unshifted = взят $НОД(x, n)$ вместо $НОД(x ± 1, n)$
mistake-right-line-rejected = верная строка цепочки принята за ошибочную
mistake-wrong-line-accepted = не замечена ошибка в строке цепочки
mistake-break-chain-too-short = цепочка слишком коротка, чтобы ошибка проявилась
mistake-break-any-base = считается, что ошибка проявится при любом основании
mistake-break-with-carmichael = считается, что число Кармайкла выявит любую ошибку
mistake-break-with-large = считается, что чем больше число, тем строже проверка

mistake-bounds-swapped = перепутаны оценки $2⁻ᵏ$ и $4⁻ᵏ$
mistake-bound-for-fermat = тесту Ферма приписана оценка ошибки
mistake-bound-multiplied = умножение на число раундов вместо возведения в степень
mistake-bound-as-probability = оценка ошибки принята за вероятность простоты
mistake-hierarchy-reversed = тест Миллера — Рабина принят за самый слабый
mistake-tests-equated = считается, что лжец теста Ферма обманывает все тесты
mistake-composite-always-caught = считается, что у составного числа не бывает лжецов
mistake-miller-square-root = за границу в тесте Миллера принят $√n$
mistake-miller-log-two = в оценке Баха взят $log₂$ вместо $ln$
mistake-miller-log-ten = в оценке Баха взят $log₁₀$ вместо $ln$
mistake-miller-lost-two = потеряна двойка в $2 ln² n$
mistake-miller-squared-two = вычислено $(2 ln n)²$ вместо $2 ln² n$

mistake-polynomial-identity-for-all = считается, что $(x + a)ⁿ ≡ xⁿ + a$ при любом $n$
mistake-polynomial-by-fermat = $xⁿ$ в многочлене заменено на $x$
mistake-polynomial-exponents-reduced = показатели приведены по модулю $n$
mistake-polynomial-no-binomials = потеряны биномиальные коэффициенты
mistake-aks-r-for-order = с $log₂² n$ сравнивается $r$, а не порядок
mistake-aks-log-not-squared = порядок сравнивается с $log₂ n$, а не с его квадратом
mistake-aks-order-for-r = вместо $r$ назван порядок
mistake-aks-r-not-least = взято подходящее, но не наименьшее $r$
mistake-aks-power-missed = не замечена точная степень
mistake-aks-product-as-power = составное число принято за точную степень
mistake-aks-always-polynomial = считается, что AKS всегда доходит до многочленов
mistake-aks-gcd-is-n = $НОД(a, n) = n$ принят за найденный делитель
mistake-aks-gcd-beyond-r = считается, что на шаге с НОД ищут и делители больше $r$
mistake-aks-small-reversed = условие $n ≤ r$ понято наоборот
