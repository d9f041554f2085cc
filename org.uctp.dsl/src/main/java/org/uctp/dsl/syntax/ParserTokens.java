package org.uctp.dsl.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;

/** Hands a text's tokens, and the spaces between them, to ANTLR. */
final class ParserTokens implements TokenSource {
    private final String text;
    private final List<Token> tokens;
    private final Map<String, Integer> typesByName;
    private final Map<Symbol, Integer> typesBySymbol = new HashMap<>();
    private final int space;
    private int next;
    private int offset;

    /** What lies between the tokens counts as space. */
    ParserTokens(String text, List<Token> tokens, Map<String, Integer> typesByName) {
        this.text = text;
        this.tokens = tokens;
        this.typesByName = typesByName;
        space = typesByName.get("RULE_SPACE");
    }

    @Override
    public org.antlr.runtime.Token nextToken() {
        int start = next < tokens.size() ? tokens.get(next).offset() : text.length();
        if (offset < start) {
            return emit(space, text.substring(offset, start));
        }
        if (next == tokens.size()) {
            return org.antlr.runtime.Token.EOF_TOKEN;
        }
        Token token = tokens.get(next++);
        return emit(typeOf(token), token.text());
    }

    @Override
    public String getSourceName() {
        return "uctp";
    }

    private int typeOf(Token token) {
        if (!token.isParsed()) {
            return typesByName.get(token.type() == Token.Type.COMMENT ? "RULE_COMMENT" : "RULE_UNREADABLE");
        }
        return typesBySymbol.computeIfAbsent(token.symbol().orElseThrow(), this::typeOf);
    }

    private int typeOf(Symbol symbol) {
        return typesByName.get(symbol.keyword().isEmpty() ? "RULE_" + symbol.type() : "'" + symbol.keyword() + "'");
    }

    private CommonToken emit(int type, String spelling) {
        CommonToken token = new CommonToken(type, spelling);
        token.setStartIndex(offset);
        offset += spelling.length();
        token.setStopIndex(offset - 1);
        return token;
    }
}
