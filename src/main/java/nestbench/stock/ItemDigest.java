package nestbench.stock;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.model.job.Job;
import nestbench.words.Words;

/** A hash for each of a job's items: enough to know the job again after it has been renamed and a few sizes changed. */
record ItemDigest(Set<String> hashes) {
    static ItemDigest of(Job job) {
        return new ItemDigest(job.items().stream()
                .map(item -> String.join("|", item.name(), item.material(), Words.inEnglish(item.shape()::label)))
                .map(text -> Integer.toHexString(text.hashCode()))
                .collect(Collectors.toSet()));
    }

    static ItemDigest parse(String text) {
        return new ItemDigest(
                Stream.of(text.split(" ", -1)).filter(hash -> !hash.isEmpty()).collect(Collectors.toSet()));
    }

    String format() {
        return String.join(" ", hashes);
    }

    /** Whether at least half of each one's items are in the other. */
    boolean resembles(ItemDigest other) {
        long shared = hashes.stream().filter(other.hashes::contains).count();
        return shared > 0 && 2 * shared >= Math.max(hashes.size(), other.hashes.size());
    }
}
