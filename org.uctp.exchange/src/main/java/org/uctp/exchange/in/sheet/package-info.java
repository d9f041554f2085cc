/** Reads CSV files and workbooks as rows of text. It knows nothing of what the rows mean. */
package org.uctp.exchange.in.sheet;
