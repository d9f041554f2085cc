<?xml version="1.0" encoding="UTF-8"?>
<!-- What every archive holds besides its program. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <fileSets>
    <fileSet>
      <directory>${uctp.root}</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>LICENSE</include>
        <include>NOTICE.md</include>
        <include>docs/**</include>
        <include>examples/**</include>
      </includes>
      <excludes>
        <exclude>examples/*.timetable*</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</component>
