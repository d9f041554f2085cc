<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.uctp</groupId>
    <artifactId>org.uctp.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.uctp.feature</artifactId>
  <packaging>eclipse-feature</packaging>
  <name>UCTP Feature</name>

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
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <additionalFileSets>
            <fileSet>
              <directory>${uctp.root}</directory>
              <includes>
                <include>LICENSE</include>
                <include>NOTICE.md</include>
              </includes>
            </fileSet>
          </additionalFileSets>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
