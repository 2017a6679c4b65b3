number-with-digits = { $number } ({ $digits } { $digits ->
    [one] цифра
    [few] цифры
   *[many] цифр
})

unknown-command = Команды `/{ $typed }` нет. Список команд: /help.
unknown-command-suggestion = Команды `/{ $typed }` нет. Может быть, `/{ $suggestion }`?
only-in-chat = `/{ $name }` работает в чате. Чтобы открыть чат здесь, выполните `primewitness chat`.
file-cut = … Остальное не помещается в файл. Целиком всё выводит командная строка с флагом --steps.

button-steps = Все шаги
button-cancel = Отменить
button-try = Попробовать

working = Считаю…
progress-clock = Прошло { $elapsed } с из { $limit } с.
progress-estimate = На всё ушло бы примерно { $duration }.
progress-rounds = Выполнено раундов: { $done } из { $total }.
progress-bases = Проверены основания до { $done } из { $total }.
progress-divisors = Проверены делители до { $done } из { $total }.
progress-checks = Проверено сравнений многочленов: { $done } из { $total }.
progress-multiplications = Выполнено возведений в квадрат: { $done } из { $total }.
progress-numbers = Проверено чисел: { $done } из { $total }.
progress-steps = Выполнено шагов: { $done } из { $total }.

duration-seconds = { $count } с
duration-minutes = { $count } мин
duration-hours = { $count } { $count ->
    [one] час
    [few] часа
   *[many] часов
}
duration-days = { $count } { $count ->
    [one] день
    [few] дня
   *[many] дней
}
duration-years = { $count } { $count ->
    [one] год
    [few] года
   *[many] лет
}
duration-ages = { $power } лет
computation-unfinished = Вычисление не завершено
button-try-line = Попробовать /{ $name } { $text }
modulus-not-positive = Модуль должен быть не меньше 1, а здесь он равен { $n }.
how-to-example = Отправьте всё одной строкой, например: `{ $line }`
button-export = LaTeX / Markdown
export-ready = Полный ход решения со всеми цифрами. Файл LaTeX компилируется без правок.
export-working = Ход решения

lab-reduced = Сначала приведём по модулю: ${ $a } ≡ { $reduced } (mod { $n })$.
lab-modulo-one = По модулю 1 все целые числа сравнимы, поэтому любое произведение и любая степень $≡ 1$.
lab-steps-omitted = Решение слишком велико, чтобы хранить его целиком. Пропущено шагов в середине: { $count }.
lab-probable-factors = Множители больше $2⁶⁴$ считаются простыми, потому что проходят тест Бейли — PSW; это не доказательство.

fit-whole-in-file = 📎 Это только начало: полный текст — в файле.
