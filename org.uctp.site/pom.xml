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
    </plugins>
  </build>
</project>
