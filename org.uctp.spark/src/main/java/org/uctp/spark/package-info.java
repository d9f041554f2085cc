/**
 * Runs the command line's searches as Spark tasks. Problems travel as text, and the tasks report to the driver as they
 * go, so the workers need no files. It calls nothing of Spark that differs between its Scala versions.
 */
package org.uctp.spark;
