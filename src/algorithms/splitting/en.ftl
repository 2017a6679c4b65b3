split-too-small = A method of factoring needs an $n$ of 2 or more, but it is { $n }.
split-failed = { $n } was not split
split-prime = No method can split it: { $n } is prime.
split-probable-prime = It is no use going on: { $n } is probably prime, since it passes Baillie–PSW.
split-goes-on = The factor { $part } is composite, so it splits further.
button-split-all = All prime factors
