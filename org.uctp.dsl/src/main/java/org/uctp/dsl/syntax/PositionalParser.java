package org.uctp.dsl.syntax;

import com.google.common.collect.ImmutableBiMap;
import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.Map;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.uctp.dsl.parser.antlr.UctpParser;

/** The generated parser, fed with tokens whose types their positions have decided. It never meets a syntax error. */
@Singleton
public class PositionalParser extends UctpParser {
    private final Symbol start;
    private final Map<String, Integer> tokenTypes;

    /** Text that has been read already. */
    private static final class ReadText extends ANTLRStringStream {
        private final Syntax syntax;

        ReadText(Syntax syntax) {
            super(syntax.text());
            this.syntax = syntax;
        }
    }

    @Inject
    PositionalParser(IGrammarAccess grammar, ITokenDefProvider tokens) {
        start = SymbolGraph.start(grammar.getGrammar());
        tokenTypes = ImmutableBiMap.copyOf(tokens.getTokenDefMap()).inverse();
    }

    /** Reads the text, without building a syntax tree. */
    public Syntax read(String text) {
        return Reading.of(text, start);
    }

    /** Builds the syntax tree of a text that has been read. */
    public IParseResult parse(Syntax syntax) {
        return parse(getDefaultRuleName(), new ReadText(syntax));
    }

    @Override
    protected TokenSource createLexer(CharStream stream) {
        if (stream instanceof ReadText text) {
            return new ParserTokens(text.syntax, tokenTypes);
        }
        return new ParserTokens(read(stream.size() == 0 ? "" : stream.substring(0, stream.size() - 1)), tokenTypes);
    }

    /** A piece of text cannot be read without what comes before it. */
    @Override
    protected boolean isReparseSupported() {
        return false;
    }
}
