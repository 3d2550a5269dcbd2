package lehr.files.internal;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.List;
import lehr.files.Numbers;

/** The delimiter between a line's cells. On a tie the first listed wins. */
enum Separator {
    SEMICOLON(';'),
    TAB('\t'),
    BAR('|'),
    SPACE(' '),
    COMMA(',');

    private static final int SAMPLED_LINES = 100;
    private static final int SAMPLED_CHARACTERS = 500;

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    /** The separator under which the last lines, those furthest from any title, fall best into columns of numbers. */
    static Separator of(List<String> lines) {
        Separator best = SEMICOLON;
        int bestScore = Integer.MIN_VALUE;
        for (Separator separator : values()) {
            int score = 0;
            int earlierCells = 0;
            for (String line : lines.subList(Math.max(0, lines.size() - SAMPLED_LINES), lines.size())) {
                List<String> cells = separator.split(line.substring(0, Math.min(line.length(), SAMPLED_CHARACTERS)));
                score += score(cells) + (cells.size() > 1 && cells.size() == earlierCells ? 2 : 0);
                earlierCells = cells.size();
            }
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return best;
    }

    private static int score(List<String> cells) {
        int numbers = 0;
        int others = 0;
        for (String cell : cells) {
            if (!Double.isNaN(Numbers.parse(cell)) && !cell.endsWith(",")) {
                numbers++;
            } else if (!cell.isEmpty()) {
                others++;
            }
        }
        return numbers == 0 ? 0 : numbers - Math.min(others, 2);
    }

    /** The line's cells, unquoted and trimmed. */
    List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        String spaced = line.replace('\u00A0', ' ').replace('\u202F', ' ');
        String plain = this == SPACE ? spaced.replace('\t', ' ') : spaced;
        for (String field : plain.indexOf('"') >= 0 ? quotedFields(plain) : plainFields(plain)) {
            if (this != SPACE || !field.isBlank()) {
                cells.add(field.strip());
            }
        }
        return cells;
    }

    private List<String> plainFields(String line) {
        List<String> fields = new ArrayList<>();
        int start = 0;
        for (int end = line.indexOf(mark); end >= 0; end = line.indexOf(mark, start)) {
            fields.add(line.substring(start, end));
            start = end + 1;
        }
        fields.add(line.substring(start));
        return fields;
    }

    /** One line at a time, so that a stray quote in a title cannot swallow the rows below. */
    private List<String> quotedFields(String line) {
        try {
            return CsvReader.builder()
                    .fieldSeparator(mark)
                    .trimWhitespacesAroundQuotes(mark != ' ' && mark != '\t')
                    .ofSingleCsvRecord(line)
                    .getFields();
        } catch (CsvParseException e) {
            return plainFields(line);
        }
    }
}
