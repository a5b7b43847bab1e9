<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.khrogen</groupId>
    <artifactId>khrogen-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>khrogen-generator</artifactId>
  <name>khrogen generator</name>
  <description>Readers, model, emitters, the Java API and the command line.</description>

  <properties>
    <module.name>dev.khrogen</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.khrogen</groupId>
      <artifactId>khrogen-registry-xml</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.glassfish.jaxb</groupId>
      <artifactId>jaxb-runtime</artifactId>
      <version>4.0.9</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.woodstox</groupId>
      <artifactId>woodstox-core</artifactId>
      <version>7.1.1</version>
    </dependency>
    <dependency>
      <!-- Woodstox's classes carry annotations from this jar and the next; without them javac warns. -->
      <groupId>biz.aQute.bnd</groupId>
      <artifactId>biz.aQute.bnd.annotation</artifactId>
      <version>6.4.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <version>8.1.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.palantir.javapoet</groupId>
      <artifactId>javapoet</artifactId>
      <version>0.23.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
      <version>1.15.0</version>
    </dependency>
    <dependency>
      <groupId>org.freemarker</groupId>
      <artifactId>freemarker</artifactId>
      <version>2.3.35</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.13.2</version>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <version>1.21.2</version>
    </dependency>
    <dependency>
      <!-- The classes that are shipped for the browser targets compile against this and the next. -->
      <groupId>org.teavm</groupId>
      <artifactId>teavm-jso-apis</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.google.jsinterop</groupId>
      <artifactId>jsinterop-annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>src/main/java</directory>
        <includes>
          <include>dev/khrogen/shipped/**</include>
        </includes>
      </resource>
      <resource>
        <directory>src/main/java22</directory>
      </resource>
      <resource>
        <directory>src/main/filtered-resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Shading must never start from a jar that an earlier build left. -->
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <shadedArtifactAttached>true</shadedArtifactAttached>
              <shadedClassifierName>cli</shadedClassifierName>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>dev.khrogen.cli.Main</mainClass>
                  <manifestEntries>
                    <!-- Freemarker reads records through classes for Java 16. -->
                    <Multi-Release>true</Multi-Release>
                  </manifestEntries>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.md</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE.md</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- What needs Java 22: the shipped ffm classes, and the tests that run generated ffm code.
           The launcher builds with -Dmaven.test.skip, and so does without all of this. -->
      <id>ffm</id>
      <activation>
        <property>
          <name>maven.test.skip</name>
          <value>!true</value>
        </property>
      </activation>
      <properties>
        <!-- The folder of a JDK, or "none". If it is empty, the build looks for one. -->
        <khrogen.jdk25/>
        <ffm.sources>${project.build.directory}/ffm-sources</ffm.sources>
        <ffm.properties>${project.build.directory}/ffm.properties</ffm.properties>
      </properties>
      <build>
        <plugins>
          <plugin>
            <!-- Sets ffm.skip and ffm.jdk for the next two plugins, and fills ffm.sources. -->
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.1.0</version>
            <executions>
              <execution>
                <id>ffm</id>
                <phase>process-test-classes</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <exportAntProperties>true</exportAntProperties>
                  <target>
                    <java classname="dev.khrogen.build.PrepareFfm" classpathref="maven.test.classpath"
                          dir="${project.basedir}" fork="true" failonerror="true" logError="true">
                      <jvmarg value="-XX:TieredStopAtLevel=1"/>
                      <sysproperty key="khrogen.jdk25" value="${khrogen.jdk25}"/>
                      <arg value="${ffm.sources}"/>
                      <arg value="${ffm.properties}"/>
                    </java>
                    <property file="${ffm.properties}"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <!-- As tests, these classes stay out of the jar. Error Prone still sees those of src/main. -->
                <id>ffm</id>
                <phase>process-test-classes</phase>
                <goals>
                  <goal>testCompile</goal>
                </goals>
                <configuration>
                  <skip>${ffm.skip}</skip>
                  <fork>true</fork>
                  <executable>${ffm.jdk}/bin/javac</executable>
                  <release>22</release>
                  <compileSourceRoots>
                    <root>${project.basedir}/src/main/java22</root>
                    <root>${project.basedir}/src/test/java22</root>
                    <root>${ffm.sources}</root>
                  </compileSourceRoots>
                  <outputDirectory>${project.build.directory}/ffm-classes</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>ffm</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <skip>${ffm.skip}</skip>
                  <jvm>${ffm.jdk}/bin/java</jvm>
                  <argLine>--enable-native-access=ALL-UNNAMED -XX:TieredStopAtLevel=1</argLine>
                  <testClassesDirectory>${project.build.directory}/ffm-classes</testClassesDirectory>
                  <additionalClasspathElements>
                    <element>${project.build.testOutputDirectory}</element>
                  </additionalClasspathElements>
                  <groups combine.self="override"/>
                  <includeJUnit5Engines>junit-jupiter</includeJUnit5Engines>
                  <!-- A -Dtest=NAME usually means one of the other tests. -->
                  <failIfNoSpecifiedTests>false</failIfNoSpecifiedTests>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>conformance</id>
      <dependencies>
        <dependency>
          <groupId>org.teavm</groupId>
          <artifactId>teavm-tooling</artifactId>
          <version>0.16.0</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.teavm</groupId>
          <artifactId>teavm-classlib</artifactId>
          <version>0.16.0</version>
          <scope>test</scope>
        </dependency>
        
        <dependency>
          <groupId>org.teavm</groupId>
          <artifactId>teavm-jso-impl</artifactId>
          <version>0.16.0</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.gwtproject</groupId>
          <artifactId>gwt-dev</artifactId>
          <version>2.13.0</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.gwtproject</groupId>
          <artifactId>gwt-user</artifactId>
          <version>2.13.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
