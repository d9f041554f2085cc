package org.uctp.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.IParser;
import org.uctp.dsl.syntax.NameConverters;
import org.uctp.dsl.syntax.PositionalParser;

/** Where the language departs from Xtext's defaults. */
public class UctpRuntimeModule extends AbstractUctpRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return PositionalParser.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return NameConverters.class;
    }
}
