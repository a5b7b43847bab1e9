def script = new File(basedir, 'target/page/classes.js').text
assert script.contains('COMPRESSED_RGB_S3TC_DXT1_EXT')
assert !script.contains('multiDrawArraysWEBGL') && !script.contains('UNPACK_FLIP_Y_WEBGL') : 'unused code is dropped'
