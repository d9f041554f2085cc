package org.uctp.dsl.ui.tests;

import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Gives a test the workbench, and a Timetable view of its own that is closed before the error log is read. */
abstract class ViewTestBase {
    @RegisterExtension
    @Order(1)
    final Workbench workbench = new Workbench();

    @RegisterExtension
    @Order(2)
    final TimetableScreen screen = new TimetableScreen();
}
