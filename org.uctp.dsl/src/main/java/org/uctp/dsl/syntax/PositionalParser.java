package org.uctp.dsl.syntax;

import com.google.common.collect.ImmutableBiMap;
import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.uctp.dsl.parser.antlr.UctpParser;
import org.uctp.dsl.uctp.Declaration;
import org.uctp.dsl.uctp.Model;
import org.uctp.dsl.uctp.StudentDeclaration;
import org.uctp.dsl.uctp.UctpFactory;

/** The generated parser, fed with tokens whose types their positions have decided. It never meets a syntax error. */
@Singleton
public class PositionalParser extends UctpParser {
    private final Symbol start;
    private final Map<String, Integer> tokenTypes;

    /** Text that has been read already. */
    private static final class ReadText extends ANTLRStringStream {
        private final String text;
        private final List<Token> tokens;

        ReadText(String text, List<Token> tokens) {
            super(text);
            this.text = text;
            this.tokens = tokens;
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

    /**
     * Builds the syntax tree of a text that has been read. Students are most of a large text and have only names, so
     * they are made directly, without the nodes that the generated parser would give each word.
     */
    public Model parse(Syntax syntax) {
        List<Statement> parsed =
                syntax.statements().stream().filter(Statement::isParsed).toList();
        List<Token> others = parsed.stream()
                .filter(statement -> !statement.isStudent())
                .flatMap(statement -> statement.tokens().stream())
                .toList();
        Model model = (Model)
                parse(getDefaultRuleName(), new ReadText(syntax.text(), others)).getRootASTElement();
        Iterator<Declaration> made = List.copyOf(model.getDeclarations()).iterator();
        List<Declaration> all = parsed.stream()
                .map(statement -> statement.isStudent() ? student(statement) : made.next())
                .toList();
        model.getDeclarations().clear();
        all.forEach(((InternalEList<Declaration>) model.getDeclarations())::addUnique);
        return model;
    }

    private static Declaration student(Statement statement) {
        StudentDeclaration student = UctpFactory.eINSTANCE.createStudentDeclaration();
        student.setName(statement.name().orElseThrow().value());
        return student;
    }

    @Override
    protected TokenSource createLexer(CharStream stream) {
        if (stream instanceof ReadText read) {
            return new ParserTokens(read.text, read.tokens, tokenTypes);
        }
        String text = stream.size() == 0 ? "" : stream.substring(0, stream.size() - 1);
        return new ParserTokens(text, read(text).tokens(), tokenTypes);
    }

    /** A piece of text cannot be read without what comes before it. */
    @Override
    protected boolean isReparseSupported() {
        return false;
    }
}
