<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The workbench -->

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="UCTP Timetabling" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="UCTP"/>
      <property name="windowImages" value="icons/uctp.svg,icons/uctp-large.svg"/>
      <property name="aboutImage" value="icons/about.svg"/>
      <property name="aboutText" value="%about"/>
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
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.uctp.dsl.ui.perspective">
      <hiddenMenuItem id="project"/>
      <hiddenMenuItem id="org.eclipse.e4.ui.importer.openDirectory.menu"/>
      <hiddenMenuItem id="converstLineDelimitersTo"/>
      <hiddenMenuItem id="org.eclipse.ui.file.openWorkspace"/>
      <hiddenMenuItem id="org.eclipse.ui.file.restartWorkbench"/>
      <hiddenMenuItem id="org.eclipse.ui.edit.text.toggleBlockSelectionMode"/>
      <hiddenMenuItem id="org.eclipse.ui.edit.text.toMultiSelection"/>
      <hiddenMenuItem id="org.eclipse.ui.edit.addBookmark"/>
      <hiddenMenuItem id="org.eclipse.ui.edit.addTask"/>
      <hiddenMenuItem id="org.eclipse.ui.navigate.goInto"/>
      <hiddenMenuItem id="goTo"/>
      <hiddenMenuItem id="showIn"/>
      <hiddenMenuItem id="org.eclipse.ui.window.newWindow"/>
      <hiddenMenuItem id="org.eclipse.ui.help.helpContents"/>
      <hiddenMenuItem id="org.eclipse.ui.help.helpSearch"/>
      <hiddenMenuItem id="org.eclipse.ui.help.dynamicHelp"/>
      <hiddenToolBarItem id="org.eclipse.ui.genericeditor.togglehighlight"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.toggleBlockSelectionMode"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.toggleShowWhitespaceCharacters"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoLastEditPosition"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoNextEditPosition"/>
      <hiddenToolBarItem id="org.eclipse.ui.window.pinEditor"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.activities">
    <activity id="org.uctp.dsl.ui.programming" name="Tools for programmers">
      <enabledWhen>
        <not><systemTest property="eclipse.product" value="org.uctp.dsl.ui.product"/></not>
      </enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.uctp.dsl.ui.programming" pattern="org\.eclipse\.(team\.ui|core\.net|equinox\.[a-z.]*)/.*"/>
    <activityPatternBinding activityId="org.uctp.dsl.ui.programming"
                            pattern="org\.eclipse\..*/.*\.(resourcePerspective|importer\..*|UntitledTextFileWizard)"/>
    <activityPatternBinding activityId="org.uctp.dsl.ui.programming"
                            pattern="org\.eclipse\..*/.*\.views\.(BookmarkView|TaskList|AllMarkersView|PropertySheet)"/>
    <activityPatternBinding activityId="org.uctp.dsl.ui.programming" pattern="org\.eclipse\..*/.*\.WorkingSetActions"/>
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
      <command commandId="org.uctp.dsl.ui.export">
        <visibleWhen><reference definitionId="org.uctp.dsl.ui.menuIsOnProblem"/></visibleWhen>
      </command>
      <separator name="org.uctp.dsl.ui.afterSolving" visible="true"/>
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
      <command commandId="org.uctp.dsl.ui.export">
        <visibleWhen><reference definitionId="org.uctp.dsl.ui.menuIsOnProblem"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.uctp.dsl.ui.menu" label="Timetable" mnemonic="T">
        <command commandId="org.uctp.dsl.ui.solve" mnemonic="S"/>
        <command commandId="org.uctp.dsl.ui.solveWith" mnemonic="o"/>
        <command commandId="org.uctp.dsl.ui.resolve" mnemonic="R"/>
        <command commandId="org.uctp.dsl.ui.stop" mnemonic="p"/>
        <separator name="files" visible="true"/>
        <command commandId="org.uctp.dsl.ui.importSpreadsheets" mnemonic="I"/>
        <command commandId="org.uctp.dsl.ui.openTimetable" mnemonic="n"/>
        <command commandId="org.uctp.dsl.ui.export" mnemonic="E"/>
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
                  file-extensions="uctp" default-charset="UTF-8" describer="org.uctp.dsl.ui.editor.Encoding"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <!-- Its icon is made from problem.svg, which each editor would otherwise render while it opens. -->
    <editor id="org.uctp.dsl.ui.editor" name="Timetabling Editor" default="true" icon="icons/problem.png"
            class="org.uctp.dsl.ui.editor.ProblemEditor" contributorClass="org.uctp.dsl.ui.editor.EditorBars">
      <contentTypeBinding contentTypeId="org.uctp.dsl.ui.problem"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.actionSetPartAssociations">
    <actionSetPartAssociation targetID="org.eclipse.ui.edit.text.actionSet.presentation">
      <part id="org.uctp.dsl.ui.editor"/>
    </actionSetPartAssociation>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.uctp.dsl.ui.problem" class="org.uctp.dsl.ui.editor.Colours"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.uctp.dsl.ui.problem" class="org.uctp.dsl.ui.editor.LiveFindings"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="org.uctp.dsl.ui.problem" class="org.uctp.dsl.ui.editor.Occurrences"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.uctp.dsl.ui.problem" class="org.uctp.dsl.ui.editor.Folds"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.uctp.dsl.ui.problem" class="org.uctp.dsl.ui.editor.Completer"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.uctp.dsl.ui.hover" contentType="org.uctp.dsl.ui.problem" class="org.uctp.dsl.ui.editor.Hovers"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.uctp.dsl.ui.problem" class="org.uctp.dsl.ui.editor.LineFixes"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.textDoubleClickStrategies">
    <textDoubleClickStrategy contentType="org.uctp.dsl.ui.problem" class="org.uctp.dsl.ui.editor.WholeWords"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.uctp.dsl.ui.declarations" name="Timetabling Declaration" activate="true"
                       targetId="org.eclipse.ui.genericeditor.GenericEditor" class="org.uctp.dsl.ui.editor.DeclarationLinks"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.uctp.dsl.ui.editor.OutlinePages">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.uctp.dsl.ui.references" name="References" icon="icons/problem.png"
          class="org.uctp.dsl.ui.editor.ReferencesView"/>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.uctp.dsl.ui.colours" label="Timetabling Editor"/>
    <colorDefinition id="org.uctp.dsl.ui.colour.keyword" label="Keywords" value="127,0,85"
                     categoryId="org.uctp.dsl.ui.colours"/>
    <colorDefinition id="org.uctp.dsl.ui.colour.declaration" label="Names, where they are declared" value="0,0,0"
                     categoryId="org.uctp.dsl.ui.colours"/>
    <colorDefinition id="org.uctp.dsl.ui.colour.title" label="Titles" value="160,70,0"
                     categoryId="org.uctp.dsl.ui.colours"/>
    <colorDefinition id="org.uctp.dsl.ui.colour.value" label="Numbers, days and times" value="20,80,190"
                     categoryId="org.uctp.dsl.ui.colours"/>
    <colorDefinition id="org.uctp.dsl.ui.colour.hover" label="Background of hovers" value="255,249,219"
                     categoryId="org.uctp.dsl.ui.colours"/>
    <colorDefinition id="org.uctp.dsl.ui.colour.comment" label="Comments" value="63,115,85"
                     categoryId="org.uctp.dsl.ui.colours"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/editor-dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <!-- The editor's commands -->

  <extension point="org.eclipse.ui.contexts">
    <context id="org.uctp.dsl.ui.editing" name="Editing a Timetabling Problem"
             parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.uctp.dsl.ui.editingProblem">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false"><equals value="org.uctp.dsl.ui.editing"/></iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.uctp.dsl.ui.rename" name="Rename" categoryId="org.eclipse.ui.category.edit"
             description="Change a name in the text and in its saved timetables"/>
    <command id="org.uctp.dsl.ui.format" name="Format" categoryId="org.eclipse.ui.category.edit"
             description="Tidy the spacing and the line breaks"/>
    <command id="org.uctp.dsl.ui.toggleComment" name="Toggle Comment" categoryId="org.eclipse.ui.category.edit"
             description="Turn the selected lines into comments, or back"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.uctp.dsl.ui.editor.FindReferencesHandler">
      <activeWhen><reference definitionId="org.uctp.dsl.ui.editingProblem"/></activeWhen>
    </handler>
    <handler commandId="org.uctp.dsl.ui.rename" class="org.uctp.dsl.ui.editor.RenameHandler">
      <activeWhen><reference definitionId="org.uctp.dsl.ui.editingProblem"/></activeWhen>
    </handler>
    <handler commandId="org.uctp.dsl.ui.format" class="org.uctp.dsl.ui.editor.FormatHandler">
      <activeWhen><reference definitionId="org.uctp.dsl.ui.editingProblem"/></activeWhen>
    </handler>
    <handler commandId="org.uctp.dsl.ui.toggleComment" class="org.uctp.dsl.ui.editor.ToggleCommentHandler">
      <activeWhen><reference definitionId="org.uctp.dsl.ui.editingProblem"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.uctp.dsl.ui.rename" sequence="M2+M3+R" contextId="org.uctp.dsl.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.uctp.dsl.ui.format" sequence="M1+M2+F" contextId="org.uctp.dsl.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.uctp.dsl.ui.toggleComment" sequence="M1+/" contextId="org.uctp.dsl.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.uctp.dsl.ui.toggleComment" sequence="M1+M2+C" contextId="org.uctp.dsl.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?before=additions">
      <separator name="org.uctp.dsl.ui.change" visible="true"/>
      <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="Complete">
        <visibleWhen><reference definitionId="org.uctp.dsl.ui.editingProblem"/></visibleWhen>
      </command>
      <command commandId="org.uctp.dsl.ui.rename" label="Rename…">
        <visibleWhen><reference definitionId="org.uctp.dsl.ui.editingProblem"/></visibleWhen>
      </command>
      <command commandId="org.uctp.dsl.ui.format">
        <visibleWhen><reference definitionId="org.uctp.dsl.ui.editingProblem"/></visibleWhen>
      </command>
      <command commandId="org.uctp.dsl.ui.toggleComment">
        <visibleWhen><reference definitionId="org.uctp.dsl.ui.editingProblem"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?endof=additions">
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Go to Declaration">
        <visibleWhen><reference definitionId="org.uctp.dsl.ui.editingProblem"/></visibleWhen>
      </command>
      <command commandId="org.eclipse.ui.genericeditor.findReferences">
        <visibleWhen><with variable="activeEditorId"><equals value="org.uctp.dsl.ui.editor"/></with></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=editEnd">
      <separator name="org.uctp.dsl.ui.change" visible="true"/>
      <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="Complete">
        <visibleWhen><reference definitionId="org.uctp.dsl.ui.editingProblem"/></visibleWhen>
      </command>
      <command commandId="org.uctp.dsl.ui.rename" label="Rename…">
        <visibleWhen><reference definitionId="org.uctp.dsl.ui.editingProblem"/></visibleWhen>
      </command>
      <command commandId="org.uctp.dsl.ui.format">
        <visibleWhen><reference definitionId="org.uctp.dsl.ui.editingProblem"/></visibleWhen>
      </command>
      <command commandId="org.uctp.dsl.ui.toggleComment">
        <visibleWhen><reference definitionId="org.uctp.dsl.ui.editingProblem"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:navigate?after=navStart">
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Go to Declaration">
        <visibleWhen><reference definitionId="org.uctp.dsl.ui.editingProblem"/></visibleWhen>
      </command>
      <command commandId="org.eclipse.ui.genericeditor.findReferences">
        <visibleWhen><reference definitionId="org.uctp.dsl.ui.editingProblem"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Markers -->

  <extension id="finding" name="Timetabling Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.uctp.dsl.ui.markers.ClosedFiles"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.uctp.dsl.ui.finding" class="org.uctp.dsl.ui.markers.MarkerFixes"/>
  </extension>

  <!-- Wizards -->

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.uctp.dsl.ui.wizards" name="Timetabling"/>
    <primaryWizard id="org.uctp.dsl.ui.newTimetable"/>
    <wizard id="org.uctp.dsl.ui.newTimetable" name="Timetable" icon="icons/problem.png"
            category="org.uctp.dsl.ui.wizards" class="org.uctp.dsl.ui.creating.NewProblemWizard">
      <description>Make a file with a few rooms, courses and students to start from.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.uctp.dsl.ui.imports" name="Timetabling"/>
    <wizard id="org.uctp.dsl.ui.spreadsheets" name="Rooms, Courses and Enrolments (CSV, Excel)" icon="icons/import.svg"
            category="org.uctp.dsl.ui.imports" class="org.uctp.dsl.ui.creating.SpreadsheetWizard">
      <description>Make a problem from spreadsheets, or bring its enrolments up to date.</description>
    </wizard>
    <wizard id="org.uctp.dsl.ui.importTim" name="Socha or ITC Benchmark File (.tim)" icon="icons/import.svg"
            category="org.uctp.dsl.ui.imports" class="org.uctp.dsl.ui.creating.TimImportWizard">
      <description>Turn a Socha or ITC benchmark file into text that you can read and edit.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.uctp.dsl.ui.timImport" name="Import as Timetabling Problem" icon="icons/import.svg" extensions="tim"
            default="true" launcher="org.uctp.dsl.ui.creating.TimImportHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.uctp.dsl.ui.import" name="Import as Timetabling Problem" categoryId="org.eclipse.ui.category.file"
             defaultHandler="org.uctp.dsl.ui.creating.TimImportHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?before=group.new">
      <command commandId="org.uctp.dsl.ui.import" label="Import as Timetabling Problem…">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IFile">
              <or>
                <test property="org.eclipse.core.resources.extension" value="tim"/>
                <test property="org.eclipse.core.resources.extension" value="TIM"/>
              </or>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Spreadsheets in, timetables out -->

  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.uctp.dsl.ui.exports" name="Timetabling"/>
    <wizard id="org.uctp.dsl.ui.exportTimetable" name="Timetable (Web Page, Excel, CSV, Calendar)" icon="icons/export.svg"
            category="org.uctp.dsl.ui.exports" class="org.uctp.dsl.ui.exporting.ExportWizard">
      <description>Save the timetable for printing, for a spreadsheet or for people's calendars.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.uctp.dsl.ui.importSpreadsheets" name="Import Spreadsheets…" categoryId="org.uctp.dsl.ui.solving"
             description="Make a problem from spreadsheets, or bring its enrolments up to date"
             defaultHandler="org.uctp.dsl.ui.creating.SpreadsheetHandler"/>
    <command id="org.uctp.dsl.ui.openTimetable" name="Open Timetable…" categoryId="org.uctp.dsl.ui.solving"
             description="Show a saved timetable, or one in a spreadsheet" defaultHandler="org.uctp.dsl.ui.solving.OpenTimetableHandler"/>
    <command id="org.uctp.dsl.ui.openAsTimetable" name="Open as Timetable" categoryId="org.uctp.dsl.ui.solving"
             description="Show the timetable in the selected file" defaultHandler="org.uctp.dsl.ui.solving.OpenTimetableHandler"/>
    <command id="org.uctp.dsl.ui.export" name="Export or Print Timetable…" categoryId="org.uctp.dsl.ui.solving"
             description="Save the timetable as a web page, a spreadsheet or a calendar"
             defaultHandler="org.uctp.dsl.ui.exporting.ExportHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.uctp.dsl.ui.importSpreadsheets" icon="icons/import.svg"/>
    <image commandId="org.uctp.dsl.ui.openTimetable" icon="icons/timetable.svg"/>
    <image commandId="org.uctp.dsl.ui.openAsTimetable" icon="icons/timetable.svg"/>
    <image commandId="org.uctp.dsl.ui.export" icon="icons/export.svg"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.uctp.dsl.ui.isSpreadsheet">
      <adapt type="org.eclipse.core.resources.IFile">
        <or>
          <test property="org.eclipse.core.resources.name" value="*.csv"/>
          <test property="org.eclipse.core.resources.name" value="*.CSV"/>
          <test property="org.eclipse.core.resources.name" value="*.tsv"/>
          <test property="org.eclipse.core.resources.name" value="*.TSV"/>
          <test property="org.eclipse.core.resources.name" value="*.xlsx"/>
          <test property="org.eclipse.core.resources.name" value="*.XLSX"/>
        </or>
      </adapt>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?before=group.new">
      <command commandId="org.uctp.dsl.ui.importSpreadsheets">
        <visibleWhen>
          <iterate ifEmpty="false">
            <or>
              <reference definitionId="org.uctp.dsl.ui.isSpreadsheet"/>
              <and>
                <instanceof value="org.eclipse.core.resources.IContainer"/>
                <reference definitionId="org.uctp.dsl.ui.isTimetabling"/>
              </and>
            </or>
          </iterate>
        </visibleWhen>
      </command>
      <command commandId="org.uctp.dsl.ui.openAsTimetable">
        <visibleWhen>
          <and>
            <count value="1"/>
            <iterate><reference definitionId="org.uctp.dsl.ui.isSpreadsheet"/></iterate>
          </and>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
