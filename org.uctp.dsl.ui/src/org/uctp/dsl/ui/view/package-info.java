/** The Timetable view. */
package org.uctp.dsl.ui.view;
