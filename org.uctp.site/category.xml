<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.uctp.feature" version="0.0.0">
    <category name="timetabling"/>
  </feature>
  <category-def name="timetabling" label="Timetabling">
    <description>Write, check and solve university course timetabling problems.</description>
  </category-def>

  <!-- What the feature needs and the Eclipse Platform lacks. -->
  <bundle id="org.eclipse.xtext" version="0.0.0"/>
  <bundle id="org.eclipse.xtext.util" version="0.0.0"/>
  <bundle id="org.eclipse.xtext.xbase.lib" version="0.0.0"/>
  <bundle id="org.eclipse.xtend.lib" version="0.0.0"/>
  <bundle id="org.eclipse.xtend.lib.macro" version="0.0.0"/>
  <bundle id="org.antlr.runtime" version="0.0.0"/>
  <iu id="com.google.guava" range="[33.5.0,34.0.0)"/>
  <iu id="com.google.guava.failureaccess" range="[1.0.3,2.0.0)"/>
  <bundle id="com.google.inject" version="0.0.0"/>
  <bundle id="aopalliance.aopalliance" version="0.0.0"/>
  <bundle id="org.apache.log4j" version="0.0.0"/>
</site>
