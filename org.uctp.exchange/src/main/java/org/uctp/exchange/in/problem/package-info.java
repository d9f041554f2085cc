/** Gathers what tables say of a problem, and writes that as new text, or into the text that there is. */
package org.uctp.exchange.in.problem;
