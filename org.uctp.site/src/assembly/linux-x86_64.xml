<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>linux-x86_64</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>../config/archive.xml</componentDescriptor>
  </componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>${workbenches}/linux/gtk/x86_64</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>configuration/config.ini</include>
        <include>plugins/**</include>
      </includes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>src/launchers/uctp-workbench</source>
      <fileMode>0755</fileMode>
    </file>
  </files>
</assembly>
