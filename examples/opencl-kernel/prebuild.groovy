evaluate(new File(root, 'examples/fill-cache.groovy'))
