package org.uctp.dsl.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EReference;
import org.uctp.dsl.syntax.Token.Shape;

/** A place in the grammar where one token stands, and the places that may follow it. */
public final class Symbol {
    private static final Pattern NUMBER = Pattern.compile("[0-9]+");
    private static final Pattern CLOCK = Pattern.compile("[0-9]{1,2}:[0-9]{2}");
    private static final Pattern DATE = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}");

    private final Token.Type type;
    private final String keyword;
    private final Optional<NameKind> nameKind;
    private final boolean declares;
    private final Optional<EReference> reference;
    private final List<Symbol> followers = new ArrayList<>();
    private boolean startsDeclaration;
    private boolean mayEnd;

    private Symbol(
            Token.Type type,
            String keyword,
            Optional<NameKind> nameKind,
            boolean declares,
            Optional<EReference> reference) {
        this.type = type;
        this.keyword = keyword;
        this.nameKind = nameKind;
        this.declares = declares;
        this.reference = reference;
    }

    static Symbol ofKeyword(String keyword) {
        Token.Type type = Character.isLetter(keyword.charAt(0)) ? Token.Type.KEYWORD : Token.Type.PUNCTUATION;
        return new Symbol(type, keyword, Optional.empty(), false, Optional.empty());
    }

    static Symbol ofValue(Token.Type type) {
        return new Symbol(type, "", Optional.empty(), false, Optional.empty());
    }

    static Symbol ofName(NameKind kind, boolean declares, Optional<EReference> reference) {
        return new Symbol(Token.Type.NAME, "", Optional.of(kind), declares, reference);
    }

    public Token.Type type() {
        return type;
    }

    /** The keyword or sign that stands here; empty if it is a name or a value. */
    public String keyword() {
        return keyword;
    }

    /** The keyword with those that must follow it, as in {@code taught by}. */
    public String phrase() {
        return followers.size() == 1 && followers.get(0).type == Token.Type.KEYWORD
                ? keyword + " " + followers.get(0).phrase()
                : keyword;
    }

    /** What the name here names. */
    public Optional<NameKind> nameKind() {
        return nameKind;
    }

    /** Whether the name here is declared, rather than used. */
    public boolean declares() {
        return declares;
    }

    /** The feature of the declaration that the name here is linked into, if it is a cross-reference. */
    public Optional<EReference> reference() {
        return reference;
    }

    /** Whether this is a declaration's first keyword. */
    public boolean startsDeclaration() {
        return startsDeclaration;
    }

    /** Whether a declaration is complete after this. */
    public boolean mayEnd() {
        return mayEnd;
    }

    /** What may come next. */
    public List<Symbol> followers() {
        return Collections.unmodifiableList(followers);
    }

    /** Whether a token of this type may come next. */
    boolean takes(Token.Type follower) {
        return followers.stream().anyMatch(symbol -> symbol.type == follower);
    }

    /** The follower that the token is, or null. A keyword goes before a name. */
    Symbol next(Token token) {
        Symbol found = null;
        for (int i = 0; i < followers.size(); i++) {
            Symbol follower = followers.get(i);
            if (follower.accepts(token)) {
                if (!follower.keyword.isEmpty()) {
                    return follower;
                }
                found = follower;
            }
        }
        return found;
    }

    /** The follower that is this keyword or sign. */
    public Optional<Symbol> next(String word) {
        return followers.stream().filter(each -> each.keyword.equals(word)).findFirst();
    }

    private boolean accepts(Token token) {
        return switch (type) {
            case NAME -> token.isName();
            case TEXT -> token.shape() == Shape.QUOTED || token.shape() == Shape.MISQUOTED;
            case NUMBER -> NUMBER.matcher(token.text()).matches();
            case CLOCK -> CLOCK.matcher(token.text()).matches();
            case DATE -> DATE.matcher(token.text()).matches();
            default -> keyword.equals(token.text());
        };
    }

    void addFollowers(List<Symbol> symbols) {
        followers.addAll(symbols);
    }

    void markStart() {
        startsDeclaration = true;
    }

    void markEnd() {
        mayEnd = true;
    }

    @Override
    public String toString() {
        return keyword.isEmpty() ? nameKind.map(NameKind::name).orElse(type.name()) : keyword;
    }
}
