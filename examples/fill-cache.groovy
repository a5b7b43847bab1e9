// Puts the conformance data into the cache of the examples, which are built without the network.
new File(root, 'registry-xml/src/main/resources/dev/khrogen/registry/upstream.lock').readLines().tail().each { line ->
  def (hash, folder, repository, commit, path) = line.split(' ', 5)
  def target = new File(root, "examples/target/cache/$repository/$commit/$path")
  target.parentFile.mkdirs()
  target.bytes = new File(data, "registries/$folder/$path").bytes
}
true
