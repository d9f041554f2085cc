<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.uctp.feature" label="UCTP Timetabling" version="0.1.0.qualifier" provider-name="UCTP">
  <description>Write, check and solve university course timetabling problems.</description>
  <plugin id="org.uctp.solver" version="0.0.0"/>
  <plugin id="org.uctp.dsl" version="0.0.0"/>
  <plugin id="org.uctp.exchange" version="0.0.0"/>
  <plugin id="org.uctp.dsl.ui" version="0.0.0"/>
</feature>
