package nestbench.drawing.labels;

import java.util.List;

/**
 * What one label says.
 *
 * @param notice what must not be overlooked: a part's rack or set, that it is an extra, or an offcut's defects; may be empty
 * @param details lines that tell one part from another, such as its material and bands
 * @param job the job's title, the only text that may be cut short
 * @param code what its QR code holds
 */
record Label(
        String title,
        String size,
        String notice,
        List<String> details,
        String job,
        String source,
        EdgeDiagram edges,
        String code) {}
