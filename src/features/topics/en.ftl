command-topics = Tick what has been taught, for quizzes to draw on
command-topics-usage = `/topics [topics|all|none]`
command-topics-details =
    Shows this chat’s topics. An admin ticks them by button, or names all that have been taught.
    `/quiz`, `/daily` and `/practice` then keep to those, unless you name a topic. With none ticked, a quiz runs in teaching order and leaves AKS out.
option-topics-topics = All the topics that have been taught, such as “basics fermat mr”; or “all” or “none”

topics-title = What has been taught
topics-line = { $mark } { $topic } (`{ $name }`)
topics-some = `/quiz`, `/daily` and `/practice` keep to the ticked topics here, unless you name another.
topics-none = Nothing is ticked, so `/quiz` and `/daily` take every topic but AKS. An admin can tick what has been taught.
topics-admins-only = Only this chat’s admins can tick topics. Anyone can name one: `/quiz mr`.

button-topic-basics = Basics
button-topic-congruences = Congruences
button-topic-fermat = Fermat
button-topic-jacobi = Jacobi
button-topic-mr = Miller–Rabin
button-topic-guarantees = Guarantees
button-topic-factoring = Factoring
button-topic-proofs = Proofs
button-topic-aks = AKS
