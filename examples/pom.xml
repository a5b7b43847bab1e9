<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.khrogen</groupId>
    <artifactId>khrogen-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>khrogen-examples</artifactId>
  <packaging>pom</packaging>
  <name>khrogen examples</name>
  <description>Builds and tests each example, which is a project of its own.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <!-- Only the conformance profile has the registry files, the driver and the time for these. -->
    <examples.es>egl-triangle/pom.xml</examples.es>
    <examples.desktop>desktop-*/pom.xml</examples.desktop>
    <examples.vulkan>vulkan-*/pom.xml</examples.vulkan>
    <examples.open>open*/pom.xml</examples.open>
    <examples.gwt>gwt-scene/pom.xml</examples.gwt>
    <examples.browsers/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.khrogen</groupId>
      <artifactId>khrogen-maven-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.khrogen</groupId>
      <artifactId>khrogen-webgl</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.khrogen</groupId>
      <artifactId>khrogen-webgl-teavm</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.khrogen</groupId>
      <artifactId>khrogen-webgl-gwt</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <configuration>
          <projectsDirectory>${project.basedir}</projectsDirectory>
          <pomExcludes>
            <pomExclude>target/**</pomExclude>
            <pomExclude>${examples.es}</pomExclude>
            <pomExclude>${examples.desktop}</pomExclude>
            <pomExclude>${examples.vulkan}</pomExclude>
            <pomExclude>${examples.open}</pomExclude>
            <pomExclude>${examples.gwt}</pomExclude>
          </pomExcludes>
          <scriptVariables>
            <root>${project.basedir}/..</root>
            <data>${khrogen.data}</data>
            <browsers>${examples.browsers}</browsers>
          </scriptVariables>
          <properties>
            <khrogen.version>${project.version}</khrogen.version>
            <khrogen.cache>${project.build.directory}/cache</khrogen.cache>
            <khrogen.offline>true</khrogen.offline>
          </properties>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>conformance</id>
      <properties>
        <examples.es>none</examples.es>
        <examples.desktop>none</examples.desktop>
        <examples.vulkan>none</examples.vulkan>
        <examples.open>none</examples.open>
        <examples.gwt>none</examples.gwt>
        <examples.browsers>chromium firefox webkit</examples.browsers>
      </properties>
    </profile>
  </profiles>
</project>
