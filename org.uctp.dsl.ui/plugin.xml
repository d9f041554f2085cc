<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The workbench -->

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="UCTP Timetabling" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="UCTP"/>
      <property name="windowImages" value="icons/uctp.svg,icons/uctp-large.svg"/>
      <property name="aboutImage" value="icons/uctp-large.svg"/>
      <property name="aboutText" value="UCTP Timetabling&#10;&#10;Write, check and solve university course timetabling problems."/>
      <property name="preferenceCustomization" value="workbench.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.uctp.dsl.ui.workbench.FirstScreen"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.uctp.dsl.ui.perspective" name="Timetabling" icon="icons/uctp.svg"
                 class="org.uctp.dsl.ui.workbench.TimetablingPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.activities">
    <activity id="org.uctp.dsl.ui.programming" name="Tools for programmers">
      <enabledWhen>
        <not><systemTest property="eclipse.product" value="org.uctp.dsl.ui.product"/></not>
      </enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.uctp.dsl.ui.programming" pattern="org\.eclipse\.(team\.ui|core\.net|equinox\.[a-z.]*)/.*"/>
  </extension>

  <!-- The editor -->

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.uctp.dsl.ui.problem" name="Timetabling Problem" base-type="org.eclipse.core.runtime.text"
                  file-extensions="uctp" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.uctp.dsl.ui.problem" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
</plugin>
