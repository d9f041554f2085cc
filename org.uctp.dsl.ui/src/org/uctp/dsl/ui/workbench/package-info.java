/** The Timetabling perspective, and what the stand-alone workbench does when it starts. */
package org.uctp.dsl.ui.workbench;
