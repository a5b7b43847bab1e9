<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.khrogen</groupId>
    <artifactId>khrogen-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>khrogen-registry-xml</artifactId>
  <name>khrogen registry data</name>
  <description>The bundled WebGL catalog, the errata and their schemas.</description>

  <properties>
    <module.name>dev.khrogen.registry</module.name>
  </properties>
</project>
