package fairkmedian.weka.data.columns;

import fairkmedian.support.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** What the words in a column's name say about its values. */
public final class NameHints {
    private static final Set<String> ID_WORDS = Set.of("id", "uid", "uuid", "guid", "identifier", "ssn", "mrn", "sku");
    private static final Set<String> ADDRESS_WORDS =
            Set.of("zip", "zipcode", "postcode", "postal", "plz", "phone", "fips");

    /** These name an ID only at the end: "order number", but not "number of orders". */
    private static final Set<String> ID_ENDINGS =
            Set.of("number", "no", "nr", "num", "nbr", "code", "key", "ref", "serial", "idx");

    private static final Set<String> ID_NAMES = Set.of("index", "row", "rownames", "unnamed", "obs", "#");

    /** What an ID is of, to know names such as "customerid" from words such as "paid". */
    private static final Set<String> OWNERS = Set.of(
            "account",
            "case",
            "client",
            "cust",
            "customer",
            "emp",
            "employee",
            "geo",
            "item",
            "member",
            "order",
            "passenger",
            "patient",
            "person",
            "product",
            "record",
            "row",
            "student",
            "subject",
            "user");

    private static final Set<String> QUANTITY_WORDS = Set.of(
            "age",
            "amount",
            "balance",
            "cost",
            "count",
            "day",
            "days",
            "distance",
            "height",
            "hours",
            "income",
            "length",
            "population",
            "price",
            "rank",
            "revenue",
            "salary",
            "sales",
            "score",
            "size",
            "time",
            "total",
            "value",
            "wage",
            "weight",
            "x",
            "y",
            "year",
            "years",
            "z");

    private static final Set<String> PEOPLE_WORDS =
            Set.of("people", "persons", "pop", "population", "pupils", "residents", "students", "total");

    private static final Set<String> LATITUDE_WORDS = Set.of("lat", "latitude");
    private static final Set<String> LONGITUDE_WORDS = Set.of("lon", "lng", "long", "longitude");

    private final List<String> words = new ArrayList<>();

    /** Splits at everything but letters, and where a capital follows a small letter. */
    public NameHints(String name) {
        int start = 0;
        for (int end = 0; end <= name.length(); end++) {
            boolean isBreak =
                    end == name.length() || !(Character.isLetter(name.charAt(end)) || name.charAt(end) == '#');
            if (isBreak
                    || (end > start
                            && Character.isUpperCase(name.charAt(end))
                            && Character.isLowerCase(name.charAt(end - 1)))) {
                if (end > start) {
                    words.add(Names.fold(name.substring(start, end)));
                }
                start = isBreak ? end + 1 : end;
            }
        }
    }

    /** Whether the name says that the numbers are no quantity, however often they repeat. */
    public boolean saysCode() {
        for (String word : words) {
            if (word.endsWith("id") && OWNERS.contains(word.substring(0, word.length() - "id".length()))) {
                return true;
            }
        }
        return hasAny(ID_WORDS) || hasAny(ADDRESS_WORDS);
    }

    /** Whether the name says that numbers which all differ are IDs. */
    public boolean saysId() {
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        for (String ending : ID_ENDINGS) {
            if (last.endsWith(ending) && OWNERS.contains(last.substring(0, last.length() - ending.length()))) {
                return true;
            }
        }
        return saysCode()
                || (ID_ENDINGS.contains(last) && !saysQuantity())
                || last.equals("#")
                || (words.size() == 1 && ID_NAMES.contains(last));
    }

    public boolean saysQuantity() {
        return hasAny(QUANTITY_WORDS);
    }

    /** Whether it names a quantity that is no number of people. */
    public boolean saysMeasure() {
        return saysQuantity() && !saysPeople() && !words.contains("count");
    }

    public boolean saysPeople() {
        return hasAny(PEOPLE_WORDS);
    }

    public boolean saysLatitude() {
        return hasAny(LATITUDE_WORDS);
    }

    public boolean saysLongitude() {
        return hasAny(LONGITUDE_WORDS);
    }

    private boolean hasAny(Set<String> wanted) {
        return !Collections.disjoint(wanted, words);
    }

    /** The one name of a latitude and the one of a longitude among these; or none. */
    public static List<String> placeAmong(List<String> names) {
        List<String> north = names.stream()
                .filter(name -> new NameHints(name).saysLatitude())
                .toList();
        List<String> east = names.stream()
                .filter(name -> new NameHints(name).saysLongitude())
                .toList();
        return north.size() == 1 && east.size() == 1 ? List.of(north.get(0), east.get(0)) : List.of();
    }
}
