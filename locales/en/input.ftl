## Numbers

input-no-number = I need a number, such as `561` or `2^61-1`.
input-wrong-count = I need { $wanted ->
    [one] one number
   *[other] { $wanted } numbers
} (`{ $names }`) and found { $found }. For example: `{ $example }`.
input-unexpected = I cannot read the marked place as part of a number: `{ $spot }`. Numbers look like `561`, `2^61-1` or `0xF422F`.
input-letter-for-digit = There is a letter among the digits: `{ $spot }`. Did you mean `{ $digits }` there?
input-shortened = Some digits are left out: `{ $spot }`. Send the whole number. A range takes two dots: `90..110`.
input-unfinished = `{ $text }` breaks off where a number should follow. A whole expression looks like `2^61-1`.
input-unclosed = This bracket is never closed: `{ $spot }`. For example: `(10^19-1)/9`.
input-no-operator = A sign is missing before the marked place: `{ $spot }`. For example: `3*11*17`.
input-extra-number = There is one number too many: `{ $spot }`. Part a list with commas, as in `561, 1105, 1729`, and group digits in threes, as in `1 000 003`.
input-not-integer = `{ $text }` is not an integer. Send a whole number, such as `561` or `(10^19-1)/9`.
input-decimal-comma = `{ $text }` is not an integer. For a list, put a space after the comma: `561, 1105`.
input-bad-groups = The digits of `{ $text }` are not in groups of three. Write one number as `1,000,003` and a list as `561, 1105`.
input-wrong-digit = `{ $text }` has a digit that its base lacks. Binary looks like `0b1011`, octal like `0o17` and hex like `0xF422F`.
input-division-by-zero = `{ $text }` divides by zero. A division must be exact, as in `(10^19-1)/9`.
input-negative-operand = `{ $text }` is undefined: a factorial, a primorial or a shift needs a number from 0 up, as in `11!+1`.
input-backward-range = The range `{ $text }` runs backwards. Put the smaller end first: `90..110`.
input-private-key = That looks like a private key, so I did not read it. If it is a real one, delete the message and replace the key. A public modulus is safe to send.

## Two readings

input-dot-or-group = Is `{ $text }` a decimal fraction, or the integer `{ $whole }`? For the integer, send it without the dot.
input-rounded = `{ $text }` looks rounded by a spreadsheet or a calculator, and primality depends on the lost digits. Send every digit, or an exact form such as `2^127-1` or `17*10^37`.
input-lost-superscript = Is that `2^{ $exponent }-1`, whose exponent was flattened in copying, or `{ $plain }`? Send the one you mean.
input-shift-order = Languages disagree on whether a shift comes first: `{ $spot }`. Add brackets: `(1<<61)-1` or `1<<(61-1)`.
input-double-factorial = Is `{ $spot }` a double factorial, or the factorial of a factorial? Write it out: `5*3*1` or `(5!)!`.
input-wrapped-or-list = Is `{ $text }` one long number or several? Send one number without breaks, or a list with commas: `561, 1105`.
input-group-or-rounds = Is `{ $last }` the end of the number, or the count of rounds? Write `{ $asNumber }` for one number, or `{ $asRounds }` for rounds.
input-sixes = Is `{ $text }` one number in groups of six digits, or several? Write `{ $whole }` for one, or `{ $list }` for a list.
button-read-as-one = One number
button-read-as-list = A list
button-read-as-number = $n = { $n }$
button-read-as-rounds = $n = { $n }$, { $count } rounds
input-minus-or-rounds = The count of rounds cannot be negative. Send `{ $first } k={ $second }` for rounds, or `{ $first }-{ $second }` for the difference.
input-which-is-rounds = Which number counts the rounds? Send `{ $first } k={ $second }` or `{ $second } k={ $first }`.
input-not-a-power = I cannot tell the base and the exponent in `{ $text }`. Add brackets: `(-3)^(13-1) mod 23`.

## Limits

input-line-too-long = The line is longer than the limit of { $limit } characters. A large number may fit as an expression, such as `2^9689-1`.
input-too-many-bits = `{ $text }` is too large: a number, and every value on the way to it, may have at most { $limit } bits. `2^65535` still fits.
input-too-deep = Brackets and powers may be nested at most { $limit } deep. Send a flatter expression, such as `2^32+1`.
input-too-much-work = The line has too many operations on huge numbers. Send a shorter expression, such as `872!+1`.
input-list-too-long = A list may hold at most { $limit } numbers. Send it in parts, such as `1..100`.
input-too-many-bases = There may be at most { $limit } bases. For example: `a=2,3,5`.
input-seed-too-large = A seed may have at most { $limit } bits. For example: `seed=7`.

## Methods and options

input-method-unknown = I do not know the method `{ $word }`. The methods are `{ $methods }`. For example: `561 mr`.
input-method-misspelt = I do not know the method `{ $word }`. Did you mean `{ $suggestion }`?
input-second-method = The line names two methods, `{ $first }` and `{ $second }`. Keep one, as in `561 mr`, or use `/compare 561`.
input-method-takes-no-rounds = `{ $method }` takes no rounds or bases: only `{ $methods }` do. Send `561 { $method }` or `561 mr 10`.
input-rounds-against-bases = Each base is one round, but you asked for { $rounds ->
    [one] one round
   *[other] { $rounds } rounds
} and gave { $bases ->
    [one] one base
   *[other] { $bases } bases
}. Give either `k=10` or `a=2,3`.
input-ambiguous-date = In `{ $typed }` either number could be the month. Write the date as in `2027-01-15`, `15.01.2027` or `15 January`.
input-option-unknown = There is no option `{ $key }=` here. The options are `{ $options }`.
input-option-misspelt = There is no option `{ $key }=` here. Did you mean `{ $suggestion }=`?
input-option-none = This command takes no options. Send it without `{ $key }=`.
input-option-repeated = The option `{ $key }=` is given twice. Give it once; several bases go together, as in `a=2,3`.
input-option-empty = `{ $key }=` has no value. Put one after the sign, as in `{ $key }=2`.
input-option-conflict = `{ $name }` is given both as `{ $first }` and as `{ $second }`. Keep one of them.
input-option-not-integer = `{ $name }={ $value }` needs a whole number, as in `{ $name }=2`.
input-option-too-small = `{ $name }` must be at least { $min }, as in `{ $name }={ $min }`.
input-option-too-large = `{ $name }` may be at most { $max }, as in `{ $name }={ $max }`.
input-too-many-rounds = There may be at most { $limit } rounds, as in `561 mr 10`. To test several numbers, part them with a comma: `561, 1105`.
input-no-rounds = A test needs at least one round. For example: `561 mr 10`.
