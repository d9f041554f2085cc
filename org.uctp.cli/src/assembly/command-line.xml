<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>command-line</id>
  <formats>
    <format>zip</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>../config/archive.xml</componentDescriptor>
  </componentDescriptors>
  <files>
    <file>
      <source>${project.build.directory}/uctp.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <source>src/launchers/uctp</source>
      <fileMode>0755</fileMode>
      <lineEnding>unix</lineEnding>
    </file>
    <file>
      <source>src/launchers/uctp.cmd</source>
      <lineEnding>windows</lineEnding>
    </file>
  </files>
</assembly>
