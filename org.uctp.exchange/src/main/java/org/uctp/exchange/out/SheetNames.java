package org.uctp.exchange.out;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Names the grids' sheets within Excel's rules: 31 characters, few signs, and unique in any letter case. */
final class SheetNames {
    private static final int LONGEST = 31;
    private static final Pattern FORBIDDEN = Pattern.compile("[^\\p{L}\\p{M}\\p{N} .,&+()_-]|_(?=x\\p{XDigit}{4})");

    private SheetNames() {}

    static Map<Owner, String> of(List<Owner> owners) {
        Map<Owner, String> names = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (Owner owner : owners) {
            String wanted = owner.kind().heading() + " "
                    + FORBIDDEN.matcher(owner.name()).replaceAll("-");
            String name = Sheet.cut(wanted, LONGEST).strip();
            for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT)); number++) {
                String suffix = " (" + number + ")";
                name = Sheet.cut(wanted, LONGEST - suffix.length()) + suffix;
            }
            names.put(owner, name);
        }
        return names;
    }
}
