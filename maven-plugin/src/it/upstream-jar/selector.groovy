// The jar exists only in a build with -Dkhrogen.fetched.
new File(fetched ?: 'absent').isAbsolute()
