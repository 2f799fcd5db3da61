package nestbench.io;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import nestbench.model.BadInputException;
import nestbench.words.Words;

/** Where Nestbench keeps a user's settings, unsaved work and log. It is made when something is first written. */
public record UserFolder(Path path) {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    /** The platform's usual place. */
    public static UserFolder standard() {
        return standard(OperatingSystem.current(), Path.of(System.getProperty("user.home")), System.getenv());
    }

    /** A variable that is empty or relative is ignored, as the XDG specification says. */
    static UserFolder standard(OperatingSystem system, Path home, Map<String, String> environment) {
        Function<String, Optional<Path>> variable = name -> Optional.ofNullable(environment.get(name))
                .map(File::new)
                .filter(File::isAbsolute)
                .map(File::toPath);
        return new UserFolder(
                switch (system) {
                    case MAC -> home.resolve("Library/Application Support/Nestbench");
                    case WINDOWS ->
                        variable.apply("APPDATA")
                                .orElse(home.resolve("AppData/Roaming"))
                                .resolve("nestbench");
                    case LINUX ->
                        variable.apply("XDG_CONFIG_HOME")
                                .orElse(home.resolve(".config"))
                                .resolve("nestbench");
                });
    }

    /** Nothing if the file is missing or damaged: neither may keep the window from opening. */
    public <T> Optional<T> read(String name, Class<T> type) {
        try {
            return Optional.ofNullable(MAPPER.readValue(path.resolve(name).toFile(), type));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    public void write(String name, Object value) {
        SafeFile.write(fileToWrite(name), out -> MAPPER.writeValue(out, value));
    }

    public Path fileToWrite(String name) {
        try {
            return Files.createDirectories(path).resolve(name);
        } catch (IOException e) {
            throw new BadInputException(
                    Words.tr("Cannot make the folder {0}, where settings and unsaved work are kept.", path), e);
        }
    }

    public List<String> namesStartingWith(String prefix) {
        return Stream.of(Objects.requireNonNullElse(path.toFile().list(), new String[0]))
                .filter(name -> name.startsWith(prefix))
                .sorted()
                .toList();
    }

    /** Says whether the file is gone. */
    public boolean delete(String name) {
        return path.resolve(name).toFile().delete() || !Files.exists(path.resolve(name));
    }

    /** Adds a failure to the log, and returns the log; nothing if even that fails. */
    public Optional<Path> log(Throwable failure) {
        StringWriter trace = new StringWriter().append(Instant.now().toString()).append(' ');
        failure.printStackTrace(new PrintWriter(trace));
        try {
            return Optional.of(Files.writeString(
                    fileToWrite("errors.log"), trace.toString(), StandardOpenOption.CREATE, StandardOpenOption.APPEND));
        } catch (IOException | BadInputException e) {
            return Optional.empty();
        }
    }
}
