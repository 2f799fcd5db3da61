package nestbench.io.cutlist.columns;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nestbench.io.cutlist.choices.Field;
import nestbench.io.cutlist.choices.Target;
import nestbench.io.cutlist.header.Header;
import nestbench.io.grid.Note;
import nestbench.model.Numbers;

/** What each column of a list holds, and what is to be said about that. */
public final class Columns {
    private final List<Field> fields;
    private final List<Note> notes;
    /** Worked out once, since it is asked for every cell. */
    private final Map<Field, Integer> places = new EnumMap<>(Field.class);

    Columns(List<Field> fields, List<Note> notes) {
        this.fields = fields;
        this.notes = notes;
        for (int column = 0; column < fields.size(); column++) {
            places.putIfAbsent(fields.get(column), column);
            places.putIfAbsent(fields.get(column).role(), column);
        }
        places.remove(Field.IGNORE);
    }

    public List<Field> fields() {
        return fields;
    }

    public List<Note> notes() {
        return notes;
    }

    /** -1 if there is none. */
    public int indexOf(Field field) {
        return places.getOrDefault(field, -1);
    }

    public boolean has(Field field) {
        return indexOf(field) >= 0;
    }

    public boolean givesAShape() {
        return has(Field.SIZE)
                || has(Field.DIAMETER)
                || (has(Field.LENGTH) && (has(Field.WIDTH) || has(Field.PROFILE)));
    }

    /** A column that had this field gives it up. */
    Columns with(int column, Field field) {
        List<Field> changed = new ArrayList<>(fields);
        Collections.replaceAll(changed, field, Field.IGNORE);
        changed.set(column, field);
        return new Columns(List.copyOf(changed), notes);
    }

    /** As the planner chose them. Columns beyond the choice are not used. */
    public static Columns chosen(List<Field> choice, int width, Target target) {
        List<Field> fields = IntStream.range(0, width)
                .mapToObj(column ->
                        column < choice.size() && choice.get(column).suits(target) ? choice.get(column) : Field.IGNORE)
                .toList();
        List<Field> roles = fields.stream().map(Field::role).toList();
        return new Columns(
                fields,
                roles.stream()
                        .filter(field -> field != Field.IGNORE && roles.indexOf(field) != roles.lastIndexOf(field))
                        .distinct()
                        .map(field -> Note.onList(
                                Note.Kind.ERROR,
                                Note.Topic.COLUMNS,
                                tr("Two columns are both \"{0}\"; choose one.", field.title())))
                        .toList());
    }

    public static String name(int column, Header header) {
        String heading = header.heading(column).text();
        return Note.letter(column) + (heading.isEmpty() ? "" : " (" + Numbers.shortened(heading) + ")");
    }
}
