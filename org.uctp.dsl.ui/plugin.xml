<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.uctp.dsl.ui.problem" name="Timetabling Problem" base-type="org.eclipse.core.runtime.text"
                  file-extensions="uctp" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.uctp.dsl.ui.problem" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
</plugin>
