<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>windows-x86_64</id>
  <formats>
    <format>zip</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>../config/archive.xml</componentDescriptor>
  </componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>${workbenches}/win32/win32/x86_64</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>configuration/config.ini</include>
        <include>plugins/**</include>
      </includes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>src/launchers/uctp-workbench.cmd</source>
      <lineEnding>windows</lineEnding>
    </file>
  </files>
</assembly>
