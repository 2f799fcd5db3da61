package nestbench.model.job;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import nestbench.model.geometry.Shape;
import nestbench.model.geometry.Size;

/** The materials and bands that a job lists. An item may name others, which then change nothing. */
public record Catalogue(List<Material> materials, List<Band> bands) {
    public static final Catalogue EMPTY = new Catalogue(List.of(), List.of());

    public Catalogue {
        materials = List.copyOf(materials);
        bands = List.copyOf(bands);
    }

    public Optional<Material> material(String id) {
        return materials.stream().filter(material -> material.id().equals(id)).findFirst();
    }

    public Optional<Band> band(String id) {
        return bands.stream().filter(band -> band.id().equals(id)).findFirst();
    }

    /** The items, each with the size to cut and the grain that follow from its finish. */
    public List<Item> asCut(List<Item> items, long usualAllowance) {
        Set<String> grained =
                materials.stream().filter(Material::grain).map(Material::id).collect(Collectors.toSet());
        Map<String, Long> growth = new HashMap<>();
        bands.forEach(band -> growth.putIfAbsent(band.id(), band.premill() - band.thickness()));
        growth.remove("");
        return items.stream()
                .map(item -> item.cutAs(
                        sizeToCut(item.finish(), growth, usualAllowance),
                        Objects.requireNonNullElse(item.finish().rotate(), !grained.contains(item.material()))))
                .toList();
    }

    /** A band along the length takes from the width, and the other way round. */
    private static Shape sizeToCut(Finish finish, Map<String, Long> growth, long usualAllowance) {
        long allowance = Objects.requireNonNullElse(finish.allowance(), usualAllowance);
        if (!(finish.size() instanceof Size size) || (allowance == 0 && growth.isEmpty())) {
            return finish.size();
        }
        Bands edges = finish.bands();
        return new Size(
                size.length()
                        + 2 * allowance
                        + growth.getOrDefault(edges.width1(), 0L)
                        + growth.getOrDefault(edges.width2(), 0L),
                size.width()
                        + 2 * allowance
                        + growth.getOrDefault(edges.length1(), 0L)
                        + growth.getOrDefault(edges.length2(), 0L));
    }
}
