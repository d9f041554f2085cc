/** What an editor offers while a problem is written. It needs no UI, so Eclipse and the language server share it. */
package org.uctp.dsl.assist;
