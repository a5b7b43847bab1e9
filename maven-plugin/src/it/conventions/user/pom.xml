<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>conventions</artifactId>
    <version>1</version>
  </parent>
  <artifactId>user</artifactId>
  <properties>
    <khrogen.registries>com.example:specs:1:test-jar</khrogen.registries>
    <khrogen.extensions>names.txt</khrogen.extensions>
    <khrogen.target>jsinterop</khrogen.target>
  </properties>
</project>
