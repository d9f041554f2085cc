/** The seam between the command line and Spark. */
package org.uctp.cli.cluster;
