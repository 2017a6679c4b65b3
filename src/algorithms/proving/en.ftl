proving-neither = Only a whole number from 2 up can be prime or composite.
proving-witness = For a prime this power would be 1, by Fermat’s little theorem. So { $a } is a witness.
proving-divisor = That gcd is a proper divisor of { $n }.
proving-other = Each base meets the first condition and fails another, so this method gives no verdict. It is Baillie–PSW that shows { $n } to be composite.
proving-large-factors = Each factor above $2⁶⁴$ has been proven prime in its turn.
