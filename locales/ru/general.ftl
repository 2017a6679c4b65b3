group-testing = Проверить число или доказать простоту
group-factoring = Найти простые числа и множители
group-exercises = Решить упражнение по шагам
group-coursework = Разобраться, проверить себя, сдать отчёт
group-lecture = Показать группе, как ошибаются тесты
group-study = Тренироваться и играть
group-course = Вести курс и учиться
group-general = О боте
group-testing-example = `простое ли 91?` или `/isprime 561 mr a=2`
group-factoring-example = `/factor 8051` или `следующее простое после 100`
group-exercises-example = `2^340 mod 341` или `нод(561, 66)`
group-coursework-example = `/explain малая теорема Ферма`
group-lecture-example = `числа Кармайкла до 10000`
group-study-example = `/quiz mr 5`
group-course-example = `/homework`

command-help = Список команд, справка по одной из них или вопрос своими словами
command-help-usage = `/help [команда или вопрос]`
command-help-details = Без аргумента перечисляет все команды. С названием команды показывает её параметры и примеры. На вопрос вроде `/help простое ли 91?` отвечает.
option-help-command = Команда, о которой рассказать, или вопрос своими словами
help-intro = Я проверяю числа на простоту и показываю ход решения. Пришлите команду или спросите своими словами. В группе и в Discord пишите вопрос после /help.
help-names = { $names }
help-more = Параметры и примеры — по названию команды: `/help isprime`.
help-in-group = Если в группе я не отзываюсь, добавьте моё имя: `/isprime@{ $bot } 561`.
help-examples = Примеры
help-example = `{ $line }`
button-about = Справка: /{ $name }
button-help = Все команды

command-start = Что умеет бот и с чего начать
command-start-usage = `/start`
command-start-details = Короткое знакомство и примеры.
start-title = Я primewitness
start-intro = Пришлите число. Я скажу, простое ли оно, и по шагам объясню почему.
start-examples =
    `/isprime 2^61-1` — тест выберу сам.
    `/isprime 999983 mr 10` — 10 раундов теста Миллера — Рабина.
    `/compare 561 a=2` — какие тесты ошибаются на числе 561.
    `/language en` — in English.
button-start-example = Проверить 561

command-language = Выбрать язык чата
command-language-usage = `/language [en|ru|auto]`
command-language-details = Задаёт язык для всех в этом чате. При `auto` (так по умолчанию) каждый получает ответы на языке своего приложения. В группе язык меняют только администраторы.
option-language-language = en, ru или auto
language-name = Русский
language-current = Язык этого чата — русский. Выберите язык:
language-current-auto = Здесь я отвечаю каждому на языке его приложения. Выберите общий язык для чата:
language-set = Теперь язык этого чата — русский.
language-set-auto = Теперь я отвечаю здесь каждому на языке его приложения.
language-admins-only = Язык этого чата может изменить только администратор. В личном чате со мной язык выбираете вы.
language-unknown = Языка `{ $typed }` я не знаю. Выберите `en`, `ru` или `auto`, например `/language ru`.
button-language-auto = Автоматически

command-cancel = Остановить своё долгое вычисление
command-cancel-usage = `/cancel`
command-cancel-details = Останавливает запущенное вами долгое вычисление, как и кнопка «Отменить» под сообщением о его ходе.
cancel-cancelled = Ваше вычисление остановлено.
cancel-nothing-running = У вас нет запущенных вычислений.
cancel-not-yours = Отменить вычисление может только тот, кто его запустил.

command-formulas = Включить или выключить оформление формул в чате Telegram
command-formulas-usage = `/formulas [on|off]`
command-formulas-details = При `on` ответы в этом чате Telegram приходят с формулами и таблицами, оформленными как в учебнике. Старые приложения могут показать такие сообщения пустыми, поэтому по умолчанию стоит `off`. В группе настройку меняют только администраторы.
option-formulas-setting = on или off
formulas-on = Оформление формул в этом чате включено. Вот пример: $aⁿ⁻¹ ≡ 1 (mod n)$. Если у кого-то сообщения пустые, отправьте `/formulas off`.
formulas-off = Оформление формул в этом чате выключено: я пишу их обычным текстом, который виден в любом приложении.
formulas-telegram-only = Оформление формул есть только в Telegram. Здесь можно получить готовый документ: нажмите кнопку LaTeX / Markdown под ответом.
formulas-admins-only = Эту настройку чата может изменить только администратор.
formulas-unknown = `{ $typed }` — это не `on` и не `off`. Например: `/formulas on`.
button-formulas-on = Включить
button-formulas-off = Выключить

inline-fast-only = Метод `{ $method }` слишком медленный для инлайн-режима. Выберите один из методов `{ $methods }` или пришлите мне команду в чате.
inline-too-many = В инлайн-режиме чисел может быть не больше { $limit }. Список подлиннее пришлите мне командой в чате.
