def log = new File(basedir, 'build.log').text
assert log.count('Tests run: 1, Failures: 0, Errors: 0, Skipped: 0') >= 4
assert !log.contains('not marked as') : 'every goal is thread-safe'
assert new File(basedir, 'first/target/classes/two/EXTSRGB.class').exists()
assert new File(basedir, 'first/target/test-classes/three/OESDepth24.class').exists()
assert !new File(basedir, 'first/target/classes/three').exists()
