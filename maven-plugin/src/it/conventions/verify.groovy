import com.sun.net.httpserver.HttpServer

def mvn = evaluate(new File(itRoot, 'mvn.groovy'))
def file = { path -> new File(basedir, path) }

assert !file('target/generated-sources').exists() : 'pom packaging is skipped'
def copy = file('user/target/classes/dev/khrogen/webgl/ACMEPacked.java')
assert copy.exists() : 'the test-jar of the reactor is read, though it is neither built nor installed'
new java.util.zip.ZipFile(file('specs/target/specs-1-sources.jar')).withCloseable { jar ->
  def names = jar.entries()*.name
  assert names.any { it.endsWith('WebGL1Constants.java') } && !names.any { it.contains('.khrogen') }
}

mvn(0, '-o', 'process-resources', '-pl', 'user', '-Dkhrogen.extensions=none')
assert !copy.exists() && new File(copy.parent, 'WebGL.gwt.xml').exists()

file('specs/target/specs-1-sources.jar').delete()
mvn(0, '-o', 'source:jar', '-pl', 'specs', '-Dkhrogen.skip')
assert file('specs/target/specs-1-sources.jar').length() > 10000 : 'skip still adds the source root'

def shared = file('shared')
assert mvn(1, '-o', 'generate-sources', "-Dkhrogen.outputDirectory=$shared").contains("'com.example:specs.generate.default' also generates this file")
assert new File(shared, 'dev/khrogen/webgl/WebGL1Constants.java').exists() && !new File(shared, 'dev/khrogen/webgl/ACMEPacked.java').exists()

def requests = [].asSynchronized()
def server = HttpServer.create(new InetSocketAddress('127.0.0.1', 0), 0)
server.createContext('/') { exchange ->
  requests << "$exchange.requestURI ${exchange.requestHeaders.getFirst('Proxy-Authorization')}"
  exchange.sendResponseHeaders(404, -1)
  exchange.close()
}
server.start()
try {
  def mirror = "http://127.0.0.1:$server.address.port/mirror"
  String[] upstream = ['generate-sources', '-pl', 'specs', '-Dkhrogen.registries=upstream', '-Dkhrogen.api=egl', "-Dkhrogen.baseUrl=$mirror", "-Dkhrogen.cache=${file('cache')}"]
  assert mvn(1, '-o', *upstream).contains('this run is offline') && requests.empty
  // The one server is mirror and proxy. As a proxy, it gets the whole address.
  file('proxy.xml').text = """<settings><proxies><proxy><protocol>http</protocol><host>127.0.0.1</host>
      <port>$server.address.port</port><username>me</username><password>pw</password></proxy></proxies></settings>"""
  assert mvn(1, '-gs', 'proxy.xml', '-nsu', *upstream).contains('the server answers 404')
  assert requests.any { it ==~ "$mirror/KhronosGroup/EGL-Registry/\\w+/api/egl.xml Basic bWU6cHc=" }
} finally {
  server.stop(0)
}
true
