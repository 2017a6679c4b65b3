command-explain = The theory behind a test, with a live example
command-explain-usage = `/explain [topic]`
command-explain-details = A topic is any test, or `carmichael`, `jacobi`, `witness`, `error` or `grh`. Alone, it lists them.
option-explain-topic = A test, or carmichael, jacobi, witness, error or grh
topic-choose = What shall I explain?
topic-unknown = I have no topic `{ $typed }`. Choose one of: `{ $topics }`.
topic-example = Example
