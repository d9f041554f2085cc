/** Problem files as the workbench has them: their current text, their editors, and work on them in the background. */
package org.uctp.dsl.ui.workspace;
