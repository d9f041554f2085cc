/** The language server: it translates between the protocol and the services that the Eclipse editor uses too. */
package org.uctp.cli.lsp;
