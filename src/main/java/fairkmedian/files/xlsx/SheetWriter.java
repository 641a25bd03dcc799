package fairkmedian.files.xlsx;

import fairkmedian.support.text.Names;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a workbook of one sheet. No cell is ever a formula. */
public final class SheetWriter {
    public static final int MOST_ROWS = 1 << 20;
    public static final int MOST_COLUMNS = 1 << 14;
    public static final int LONGEST_TEXT = Short.MAX_VALUE;

    private static final int LETTERS = 26;

    /** Wider whole numbers are shown with an exponent, unless they have a format. */
    private static final int LONGEST_GENERAL = 11;

    /** The styles are these, then a number and a percentage for each count of decimals, then padded whole numbers. */
    private static final List<String> FIRST_STYLES =
            List.of("General", "yyyy\\-mm\\-dd", "yyyy\\-mm\\-dd\\ hh:mm:ss", "[hh]:mm:ss");

    private static final int DATE_STYLE = 1;
    private static final int TIME_STYLE = 3;
    private static final int FIRST_NUMBER_STYLE = FIRST_STYLES.size();
    private static final int FIRST_PADDED_STYLE = FIRST_NUMBER_STYLE + 2 * (CellFormat.EXACT_DIGITS + 1);
    private static final int COMPUTED_DECIMALS = 2;
    private static final int FIRST_CUSTOM_FORMAT = 164;
    private static final int DATE_LENGTH = "2024-12-31".length();
    private static final int DATE_AND_TIME_LENGTH = "2024-12-31 23:59:59".length();

    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String MAIN = " xmlns=\"" + SCHEMAS + "spreadsheetml/2006/main\"";
    private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
    private static final String TYPES = "application/vnd.openxmlformats-";

    private SheetWriter() {}

    /** Writes all that comes before the rows, and returns the stream to which their XML goes. */
    public static ZipOutputStream open(OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        part(
                zip,
                "[Content_Types].xml",
                "<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\">"
                        + "<Default Extension=\"rels\" ContentType=\"" + TYPES + "package.relationships+xml\"/>"
                        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
                        + type("workbook", "sheet.main") + type("worksheets/sheet1", "worksheet")
                        + type("styles", "styles")
                        + "</Types>");
        part(zip, "_rels/.rels", relations(relation(1, "officeDocument", "xl/workbook.xml")));
        part(
                zip,
                "xl/_rels/workbook.xml.rels",
                relations(relation(1, "worksheet", "worksheets/sheet1.xml") + relation(2, "styles", "styles.xml")));
        part(
                zip,
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r=\"" + RELATIONS + "\">"
                        + "<sheets><sheet name=\"Clusters\" sheetId=\"1\" r:id=\"rId1\"/></sheets></workbook>");
        part(zip, "xl/styles.xml", styles());
        part(
                zip,
                "xl/worksheets/sheet1.xml",
                "<worksheet" + MAIN + "><sheetFormatPr baseColWidth=\"18\"" + " defaultRowHeight=\"15\"/><sheetData>");
        return zip;
    }

    /** Writes all that comes after the rows. */
    public static void finish(ZipOutputStream zip) throws IOException {
        zip.write("</sheetData></worksheet>".getBytes(StandardCharsets.UTF_8));
        zip.finish();
    }

    private static void part(ZipOutputStream zip, String name, String xml) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write((DECLARATION + xml).getBytes(StandardCharsets.UTF_8));
    }

    private static String type(String part, String type) {
        return "<Override PartName=\"/xl/" + part + ".xml\" ContentType=\"" + TYPES + "officedocument.spreadsheetml."
                + type + "+xml\"/>";
    }

    private static String relations(String all) {
        return "<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">" + all + "</Relationships>";
    }

    private static String relation(int id, String type, String target) {
        return "<Relationship Id=\"rId" + id + "\" Type=\"" + RELATIONS + "/" + type + "\" Target=\"" + target + "\"/>";
    }

    private static String styles() {
        StringBuilder formats = new StringBuilder();
        StringBuilder styles = new StringBuilder("<xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\"/>");
        int count = FIRST_PADDED_STYLE + CellFormat.EXACT_DIGITS;
        for (int style = DATE_STYLE; style < count; style++) {
            int decimals = (style - FIRST_NUMBER_STYLE) / 2;
            String code = style < FIRST_NUMBER_STYLE
                    ? FIRST_STYLES.get(style)
                    : style >= FIRST_PADDED_STYLE
                            ? "0".repeat(1 + style - FIRST_PADDED_STYLE)
                            : (decimals == 0 ? "0" : "0." + "0".repeat(decimals))
                                    + "%".repeat((style - FIRST_NUMBER_STYLE) % 2);
            String id = " numFmtId=\"" + (FIRST_CUSTOM_FORMAT + style) + "\"";
            formats.append("<numFmt" + id + " formatCode=\"" + code + "\"/>");
            styles.append("<xf" + id + " fontId=\"0\" fillId=\"0\" borderId=\"0\" applyNumberFormat=\"1\"/>");
        }
        return "<styleSheet" + MAIN + "><numFmts>" + formats + "</numFmts>"
                + "<fonts><font><sz val=\"11\"/><name val=\"Calibri\"/></font></fonts><fills><fill><patternFill"
                + " patternType=\"none\"/></fill><fill><patternFill patternType=\"gray125\"/></fill></fills>"
                + "<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs>" + styles + "</cellXfs>"
                + "<cellStyles><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles></styleSheet>";
    }

    /** A, B, ..., Z, AA for the columns from 0. */
    public static String lettersOf(int column) {
        return (column < LETTERS ? "" : lettersOf(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }

    public static void text(String letters, int row, String text, StringBuilder xml) {
        start(letters, row, xml).append(" t=\"inlineStr\"><is><t xml:space=\"preserve\">");
        CellText.write(text, xml);
        xml.append("</t></is></c>");
    }

    /** Writes a number, unless a spreadsheet would show it otherwise than it is typed, as it would 02100 or 1e3. */
    public static boolean number(String letters, int row, String typed, StringBuilder xml) {
        boolean isPercent = typed.endsWith("%");
        String number = isPercent ? typed.substring(0, typed.length() - 1) : typed;
        int decimals = decimalsOf(number);
        if (decimals < 0) {
            return false;
        }
        boolean needsFormat = isPercent || (decimals == 0 ? number.length() > LONGEST_GENERAL : number.endsWith("0"));
        int style = needsFormat ? FIRST_NUMBER_STYLE + 2 * decimals + (isPercent ? 1 : 0) : 0;
        String stored = isPercent ? new BigDecimal(number).movePointLeft(2).toPlainString() : number;
        if (number.length() > CellFormat.EXACT_DIGITS && !survives(number, decimals, needsFormat)) {
            return false;
        }
        value(letters, row, style, stored, xml);
        return true;
    }

    /** Writes a cell that was a value where it came from, as {@link CellFormat} spells it, with that type and value. */
    public static boolean typed(String letters, int row, String spelled, StringBuilder xml) {
        if (date(letters, row, spelled, xml) || number(letters, row, spelled, xml)) {
            return true;
        }
        if (spelled.equals("TRUE") || spelled.equals("FALSE")) {
            start(letters, row, xml)
                    .append(" t=\"b\"><v>")
                    .append(spelled.equals("TRUE") ? 1 : 0)
                    .append("</v></c>");
            return true;
        }
        if (spelled.matches("\\d+:\\d\\d:\\d\\d")) {
            double seconds = 0;
            for (String part : spelled.split(":", -1)) {
                seconds = 60 * seconds + Double.parseDouble(part);
            }
            value(letters, row, TIME_STYLE, Double.toString(seconds / CellFormat.SECONDS_PER_DAY), xml);
            return true;
        }
        boolean isPercent = spelled.endsWith("%");
        String number = isPercent ? spelled.substring(0, spelled.length() - 1) : spelled;
        boolean isLongCode = !isPercent && number.matches("\\d{16,}");
        if (isLongCode || !Double.isFinite(Names.numberIn(number))) {
            return false;
        }
        int style = isPercent
                ? FIRST_NUMBER_STYLE + 2 * COMPUTED_DECIMALS + 1
                : number.matches("0\\d+") ? FIRST_PADDED_STYLE + number.length() - 1 : 0;
        value(
                letters,
                row,
                style,
                new BigDecimal(number).scaleByPowerOfTen(isPercent ? -2 : 0).toString(),
                xml);
        return true;
    }

    /** A long fraction is a number if it is some double's shortest form. A long whole number is a code. */
    private static boolean survives(String number, int decimals, boolean needsFormat) {
        if (new BigDecimal(number).precision() <= CellFormat.EXACT_DIGITS) {
            return !needsFormat || decimals <= CellFormat.EXACT_DIGITS;
        }
        return !needsFormat
                && CellFormat.GENERAL
                        .spell(Double.toString(Double.parseDouble(number)), false)
                        .equals(number);
    }

    /** The decimals of a number such as -12.50, or -1 if the text has any other form. */
    private static int decimalsOf(String number) {
        int first = number.startsWith("-") ? 1 : 0;
        int point = number.indexOf('.');
        int whole = (point < 0 ? number.length() : point) - first;
        boolean isZero = true;
        for (int at = first; at < number.length(); at++) {
            if (at != point && (number.charAt(at) < '0' || number.charAt(at) > '9')) {
                return -1;
            }
            isZero &= at == point || number.charAt(at) == '0';
        }
        if (whole < 1 || (whole > 1 && number.charAt(first) == '0') || number.endsWith(".") || (isZero && first > 0)) {
            return -1;
        }
        return point < 0 ? 0 : number.length() - point - 1;
    }

    /** Writes a date, if it is typed as 2024-12-31 or 2024-12-31 23:59:59 and Excel's calendar has it. */
    public static boolean date(String letters, int row, String typed, StringBuilder xml) {
        boolean hasTime = typed.length() == DATE_AND_TIME_LENGTH && typed.charAt(DATE_LENGTH) == ' ';
        if ((!hasTime && typed.length() != DATE_LENGTH) || typed.charAt(4) != '-') {
            return false;
        }
        try {
            long days = ChronoUnit.DAYS.between(CellFormat.DAY_ZERO, LocalDate.parse(typed.substring(0, DATE_LENGTH)));
            double seconds =
                    hasTime ? LocalTime.parse(typed.substring(DATE_LENGTH + 1)).toSecondOfDay() : 0;
            if (days >= CellFormat.FIRST_OF_MARCH_1900) {
                String stored = hasTime ? Double.toString(days + seconds / CellFormat.SECONDS_PER_DAY) : "" + days;
                value(letters, row, hasTime ? DATE_STYLE + 1 : DATE_STYLE, stored, xml);
            }
            return days >= CellFormat.FIRST_OF_MARCH_1900;
        } catch (DateTimeParseException e) {
            return false;
        }
    }

    private static void value(String letters, int row, int style, String stored, StringBuilder xml) {
        start(letters, row, xml);
        if (style > 0) {
            xml.append(" s=\"").append(style).append('"');
        }
        xml.append("><v>").append(stored).append("</v></c>");
    }

    private static StringBuilder start(String letters, int row, StringBuilder xml) {
        return xml.append("<c r=\"").append(letters).append(row).append('"');
    }
}
