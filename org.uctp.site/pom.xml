<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.uctp</groupId>
    <artifactId>org.uctp.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.uctp.site</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>UCTP Update Site and Workbench</name>

  <properties>
    <workbenches>${project.build.directory}/products/org.uctp.workbench</workbenches>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.uctp</groupId>
      <artifactId>org.uctp.dsl</artifactId>
    </dependency>
    <dependency>
      <groupId>org.uctp</groupId>
      <artifactId>org.uctp.exchange</artifactId>
    </dependency>
  </dependencies>

  <build>
    <finalName>uctp-site</finalName>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <id>workbench</id>
            <goals>
              <goal>materialize-products</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <configuration>
          <finalName>uctp-workbench</finalName>
          <descriptors>
            <descriptor>src/assembly/${host.os}-${host.arch}.xml</descriptor>
          </descriptors>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Archives for every platform, where an ordinary build makes only that of its own machine. -->
    <profile>
      <id>archives</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>target-platform-configuration</artifactId>
            <configuration>
              <environments>
                <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
                <environment><os>linux</os><ws>gtk</ws><arch>aarch64</arch></environment>
                <environment><os>macosx</os><ws>cocoa</ws><arch>x86_64</arch></environment>
                <environment><os>macosx</os><ws>cocoa</ws><arch>aarch64</arch></environment>
                <environment><os>win32</os><ws>win32</ws><arch>x86_64</arch></environment>
              </environments>
              <dependency-resolution combine.self="override"/>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <configuration>
              <descriptors combine.self="override"/>
              <descriptorSourceDirectory>src/assembly</descriptorSourceDirectory>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
