def log = new File(basedir, 'build.log').text
assert log.contains('grass.dds: dds, 16x16, 1 level, COMPRESSED_RGBA_S3TC_DXT1_EXT, needs WEBGL_compressed_texture_s3tc')
assert log =~ /logo.dds: error: Chromium, Firefox and WebKit refuse level 0: .*; 30x30: resize to 28 or 32/
assert log.contains('grass.dds: warning: WEBGL_compressed_texture_s3tc is missing from Chrome on Android')
assert log.contains('Checked 2 textures for WebGL 2: 1 error, 2 warnings')
