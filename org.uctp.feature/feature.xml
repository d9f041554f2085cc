<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.uctp.feature" label="UCTP Timetabling" version="0.1.0.qualifier" provider-name="UCTP" plugin="org.uctp.dsl.ui">
  <description>Write a university's courses, rooms, lecturers and students as readable text, see mistakes and impossibilities while you type, pick Solve, and read and adjust the week in a view.

After installing, open the Timetabling perspective, or any .uctp file.</description>
  <copyright>Copyright (c) the UCTP contributors.</copyright>
  <license url="https://www.eclipse.org/legal/epl-2.0/">UCTP is made available under the terms of the Eclipse Public License 2.0 (SPDX: EPL-2.0), whose text is in this feature's file LICENSE. The libraries that come with it have licences of their own, which NOTICE.md lists.</license>
  <plugin id="org.uctp.solver" version="0.0.0"/>
  <plugin id="org.uctp.dsl" version="0.0.0"/>
  <plugin id="org.uctp.exchange" version="0.0.0"/>
  <plugin id="org.uctp.dsl.ui" version="0.0.0"/>
</feature>
