// Opens target/page in each browser, and compares pixels of its canvas with `expected`, a map from
// [x, y] to [red, green, blue]. An example's verify.groovy sets that and runs this.
def page = new File(basedir, 'target/page')
assert new File(basedir, 'build.log').text.contains('BUILD SUCCESS')
def copy = new File(basedir, 'target/checked-page')
copy.mkdirs()
page.eachFileRecurse(groovy.io.FileType.FILES) { file ->
  def target = new File(copy, page.toPath().relativize(file.toPath()).toString())
  target.parentFile.mkdirs()
  target.bytes = file.bytes
}
new File(copy, 'index.html') << """<script>
const poll = setInterval(() => {
  const canvas = document.querySelector('canvas'), log = document.getElementById('log').textContent;
  if (!log) return;
  clearInterval(poll);
  const flat = Object.assign(document.createElement('canvas'), {width: canvas.width, height: canvas.height}).getContext('2d');
  flat.drawImage(canvas, 0, 0);
  report(${expected.keySet().toList()}.map(([x, y]) => flat.getImageData(x, y, 1, 1).data.slice(0, 3).join(' ')).join('\\n') + '\\n' + log);
}, 50);
</script>"""

(browsers ?: '').tokenize().each { browser ->
  def process = new ProcessBuilder(innerJavaHome + '/bin/java', '-cp', root + '/generator/target/test-classes',
      'dev.khrogen.testing.Browser', browser, copy.path).redirectErrorStream(true).start()
  def lines = process.inputStream.readLines()
  assert process.waitFor() == 0 && lines.size() > expected.size() : "$browser: $lines"
  expected.eachWithIndex { at, color, i ->
    def found = lines[i].tokenize()*.toInteger()
    // Drivers round the 5 and 6 bits of a DXT1 color differently.
    assert (0..2).every { Math.abs(found[it] - color[it]) <= 4 } : "$browser at $at: $lines"
  }
}
true
