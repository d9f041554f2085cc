<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.uctp</groupId>
    <artifactId>org.uctp.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.uctp.dsl.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <name>UCTP Workbench Tests</name>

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
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <product>org.uctp.dsl.ui.product</product>
          <!-- As in the uctp script, which says why. -->
          <argLine>-XX:+UseZGC -XX:MaxRAMPercentage=60 -Xms1g -XX:SoftMaxHeapSize=1g -XX:ThreadPriorityPolicy=1 -XX:JavaPriority1_To_OSPriority=15 -XX:JavaPriority9_To_OSPriority=10 -XX:CompilerThreadPriority=10 -XX:VMThreadPriority=0 -XX:-PrintWarnings</argLine>
          <systemProperties>
            <uctp.root>${uctp.root}</uctp.root>
            <uctp.benchmarks>${uctp.benchmarks}</uctp.benchmarks>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
