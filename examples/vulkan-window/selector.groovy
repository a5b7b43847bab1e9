// Only the conformance build has the registry files and the driver.
new File(data ?: 'absent').isAbsolute()
