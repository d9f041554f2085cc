/** Finds what a sheet is about and what each of its columns means, and reads its cells as values. */
package org.uctp.exchange.in.table;
