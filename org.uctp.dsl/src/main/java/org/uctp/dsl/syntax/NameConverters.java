package org.uctp.dsl.syntax;

import com.google.inject.Singleton;
import java.util.function.UnaryOperator;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Puts names and titles into the syntax tree as {@link NameSyntax} reads them. */
@Singleton
public class NameConverters extends AbstractDeclarativeValueConverterService {
    @ValueConverter(rule = "NAME")
    public IValueConverter<String> name() {
        return new Converter(NameSyntax::spell);
    }

    @ValueConverter(rule = "TEXT")
    public IValueConverter<String> text() {
        return new Converter(NameSyntax::quote);
    }

    private record Converter(UnaryOperator<String> spelling) implements IValueConverter<String> {
        @Override
        public String toValue(String text, INode node) {
            return NameSyntax.value(text);
        }

        @Override
        public String toString(String value) {
            return spelling.apply(value);
        }
    }
}
