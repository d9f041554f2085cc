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

  <!-- Solving, and the Timetable view -->

  <extension point="org.eclipse.ui.views">
    <category id="org.uctp.dsl.ui.views" name="Timetabling"/>
    <view id="org.uctp.dsl.ui.timetable" name="Timetable" category="org.uctp.dsl.ui.views" icon="icons/timetable.svg"
          class="org.uctp.dsl.ui.view.TimetableView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.uctp.dsl.ui.timetableFile" name="Timetable View" extensions="timetable" default="true"
            icon="icons/timetable.svg" launcher="org.uctp.dsl.ui.solving.TimetableLauncher"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.uctp.dsl.ui.preferences" name="Timetabling" class="org.uctp.dsl.ui.settings.DefaultsPage"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.uctp.dsl.ui.solving" name="Timetable"/>
    <command id="org.uctp.dsl.ui.solve" name="Solve" categoryId="org.uctp.dsl.ui.solving"
             description="Give every meeting a time and a room" defaultHandler="org.uctp.dsl.ui.solving.SolveHandler"/>
    <command id="org.uctp.dsl.ui.solveWith" name="Solve…" categoryId="org.uctp.dsl.ui.solving"
             description="Choose the settings, then solve" defaultHandler="org.uctp.dsl.ui.solving.SolveHandler"/>
    <command id="org.uctp.dsl.ui.resolve" name="Re-solve" categoryId="org.uctp.dsl.ui.solving"
             description="Revise the current timetable, moving as few meetings as possible"
             defaultHandler="org.uctp.dsl.ui.solving.SolveHandler"/>
    <command id="org.uctp.dsl.ui.stop" name="Stop Solving" categoryId="org.uctp.dsl.ui.solving"
             description="End the search, and keep its best timetable" defaultHandler="org.uctp.dsl.ui.solving.StopHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.uctp.dsl.ui.solve" icon="icons/solve.svg"/>
    <image commandId="org.uctp.dsl.ui.solveWith" icon="icons/solve-with.svg"/>
    <image commandId="org.uctp.dsl.ui.resolve" icon="icons/resolve.svg"/>
    <image commandId="org.uctp.dsl.ui.stop" icon="icons/stop.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.uctp.dsl.ui.solve" sequence="F9" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.uctp.dsl.ui.solveWith" sequence="M2+F9" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.uctp.dsl.ui.resolve" sequence="M1+F9" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.uctp.dsl.ui.stop" sequence="M1+M2+F9" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.eclipse.ui.views.showView" sequence="M2+M3+Q W" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.uctp.dsl.ui.timetable"/>
    </key>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.uctp.dsl.ui.problemTester" namespace="org.uctp.dsl.ui" properties="isProblem"
                    type="java.lang.Object" class="org.uctp.dsl.ui.solving.ProblemTester"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.uctp.dsl.ui.menuIsOnProblem">
      <or>
        <with variable="activeMenuSelection">
          <count value="1"/>
          <iterate><test property="org.uctp.dsl.ui.isProblem" forcePluginActivation="true"/></iterate>
        </with>
        <with variable="activeMenuEditorInput">
          <count value="1"/>
          <iterate><test property="org.uctp.dsl.ui.isProblem" forcePluginActivation="true"/></iterate>
        </with>
      </or>
    </definition>
    <definition id="org.uctp.dsl.ui.isTimetabling">
      <or>
        <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.uctp.dsl.ui.perspective"/></with>
        <with variable="activeEditorInput"><test property="org.uctp.dsl.ui.isProblem" forcePluginActivation="true"/></with>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?before=group.undo">
      <command commandId="org.uctp.dsl.ui.solve">
        <visibleWhen><reference definitionId="org.uctp.dsl.ui.menuIsOnProblem"/></visibleWhen>
      </command>
      <command commandId="org.uctp.dsl.ui.solveWith">
        <visibleWhen><reference definitionId="org.uctp.dsl.ui.menuIsOnProblem"/></visibleWhen>
      </command>
      <command commandId="org.uctp.dsl.ui.resolve">
        <visibleWhen><reference definitionId="org.uctp.dsl.ui.menuIsOnProblem"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?before=group.new">
      <command commandId="org.uctp.dsl.ui.solve">
        <visibleWhen><reference definitionId="org.uctp.dsl.ui.menuIsOnProblem"/></visibleWhen>
      </command>
      <command commandId="org.uctp.dsl.ui.solveWith">
        <visibleWhen><reference definitionId="org.uctp.dsl.ui.menuIsOnProblem"/></visibleWhen>
      </command>
      <command commandId="org.uctp.dsl.ui.resolve">
        <visibleWhen><reference definitionId="org.uctp.dsl.ui.menuIsOnProblem"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.uctp.dsl.ui.menu" label="Timetable" mnemonic="T">
        <command commandId="org.uctp.dsl.ui.solve" mnemonic="S"/>
        <command commandId="org.uctp.dsl.ui.solveWith" mnemonic="o"/>
        <command commandId="org.uctp.dsl.ui.resolve" mnemonic="R"/>
        <command commandId="org.uctp.dsl.ui.stop" mnemonic="p"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.eclipse.ui.views.showView" label="Go to the Timetable" mnemonic="T" icon="icons/timetable.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.uctp.dsl.ui.timetable"/>
        </command>
        <visibleWhen><reference definitionId="org.uctp.dsl.ui.isTimetabling"/></visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.uctp.dsl.ui.toolbar" label="Timetable">
        <command commandId="org.uctp.dsl.ui.solve" mode="FORCE_TEXT">
          <visibleWhen><reference definitionId="org.uctp.dsl.ui.isTimetabling"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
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
