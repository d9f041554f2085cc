/** Keeps the Problems view right for every problem file, open or closed, without a project nature or a builder. */
package org.uctp.dsl.ui.markers;
