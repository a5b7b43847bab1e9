// The background; two blocks of the first tile; and the first block of the last, which is upside down.
expected = [[2, 2]: [26, 26, 51], [19, 19]: [0, 0, 197], [61, 47]: [247, 162, 197], [621, 301]: [0, 0, 197]]
evaluate(new File(root, 'examples/pixels.groovy'))
