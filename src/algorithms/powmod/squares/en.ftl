squares-rule = Square repeatedly modulo { $n }, and tick the powers that the exponent needs:
squares-rule-alone = Square repeatedly modulo { $n }:
squares-multiply = Multiply the ticked ones:
squares-above = From the squares above: { $product }
squares-rows-left = The other squares ({ $count }) and the product are not listed.
