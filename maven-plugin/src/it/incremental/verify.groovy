def output = new File(basedir, 'target/generated-sources/khrogen')
def generated = { name -> new File(output, "dev/khrogen/webgl/${name}.java") }
def spec = new File(basedir, 'my specs/ACME_kept/extension.xml')
def stamps = {
  def found = [:]
  output.eachFileRecurse(groovy.io.FileType.FILES) { found[it.name] = it.lastModified() }
  found
}
def run = evaluate(new File(itRoot, 'mvn.groovy'))
def mvn = { int status, String... args -> run(status, '-o', *args) }

def before = stamps()
def log = mvn(0, 'test')
assert log.contains('Up to date') && !log.contains('Compiling ') : log
assert stamps() == before
output.eachFileRecurse(groovy.io.FileType.FILES) { assert !it.text.contains(basedir.path) }

// A changed input rewrites only what differs; deleted and edited outputs come back.
spec.text = spec.text.replace('= 1;', '= 2;')
def original = generated('ACMEKept').text
generated('ACMEKept').text = 'edited'
generated('WebGL1Constants').delete()
mvn(0, 'test', '-Dexpected=2')
assert generated('ACMEKept').text == original
assert stamps().findAll { name, time -> name.endsWith('.java') && before[name] != time }.keySet() ==
    ['ACMEKept', 'ACMEKeptConstants', 'ConstantNames', 'WebGL1Constants'].collect { it + '.java' }.toSet()

// A deselected extension goes, and a file of the user's stays.
generated('Mine').text = 'package dev.khrogen.webgl; class Mine {}'
mvn(0, 'test', '-Dexpected=2', '-Dkhrogen.excludes=ACME_other')
assert !generated('ACMEOther').exists() && generated('Mine').exists()

assert mvn(0, 'khrogen:check', 'khrogen:site', '-Dkhrogen.registries=my specs').contains('Checked 2 extensions: 0 errors')
assert new File(basedir, 'target/khrogen-site/extensions/ACME_kept.html').text.contains('KEPT_ACME')

// An error names its place, and leaves the output alone.
before = stamps()
spec.text = spec.text.replace('= 2;', '= ;')
assert mvn(1, 'compile').contains("[ERROR] ${spec.canonicalPath}:4:52: error: expected a value")
assert stamps() == before

log = mvn(0, 'generate-sources', 'khrogen:help', '-Ddetail', '-Dkhrogen.skip')
assert log.contains('khrogen:generate-test') && log.contains('User property: khrogen.keepGoing') : log
assert stamps() == before
