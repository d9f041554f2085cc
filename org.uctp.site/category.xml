<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.uctp.feature" version="0.0.0">
    <category name="timetabling"/>
  </feature>
  <category-def name="timetabling" label="Timetabling"/>
</site>
