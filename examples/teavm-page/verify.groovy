def script = new File(basedir, 'target/page/classes.js').text
assert script.contains('COMPRESSED_RGB_S3TC_DXT1_EXT')
assert !script.contains('multiDrawArraysWEBGL') && !script.contains('UNPACK_FLIP_Y_WEBGL') : 'unused code is dropped'
assert !script.contains('RGBA32F') : 'so are the tables of FormatSupport'

// Each block is 20 pixels wide. Red grows by 4/31 per column, green by 8/63 per row, and blue is 20/31.
expected = [[10, 10]: [0, 0, 165], [150, 10]: [230, 0, 165], [50, 150]: [66, 227, 165]]
evaluate(new File(root, 'examples/pixels.groovy'))
