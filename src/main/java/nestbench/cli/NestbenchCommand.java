package nestbench.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nestbench.model.BadInputException;
import nestbench.service.Version;
import nestbench.service.solve.WarmUp;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top command, which opens the window, and the handling of errors for all the others. */
@Command(
        name = "nestbench",
        description = "Plans how sheets get cut. With no command, opens the window.",
        mixinStandardHelpOptions = true,
        versionProvider = NestbenchCommand.VersionLine.class,
        scope = ScopeType.INHERIT,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:done",
            "1:a failed check, or an unexpected error",
            "2:bad input or usage",
            "3:a plan was made, but parts are unplaced"
        })
public final class NestbenchCommand implements Runnable {
    private static final List<Class<?>> SUBCOMMANDS = List.of(
            SolveCommand.class,
            CompareCommand.class,
            CheckCommand.class,
            ExportCommand.class,
            ImportCommand.class,
            StockCommand.class,
            LibraryCommand.class,
            BenchCommand.class);

    /** Opens the window, on a file if one is given, and returns when it is closed. */
    @FunctionalInterface
    public interface WindowOpener {
        void open(@Nullable Path file);
    }

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A job, plan, cut list or PTX file to open.")
    private @Nullable Path file;

    private final WindowOpener window;

    private NestbenchCommand(WindowOpener window) {
        this.window = window;
    }

    /** Returns the exit status. */
    public static int run(WindowOpener window, String... args) {
        if (args.length > 0) {
            if (args[0].equals("solve")) {
                // The searches can be loaded and compiled while the flags and the job are read.
                WarmUp.start(() -> true);
            }
            return commandLine(window, args).execute(args);
        }
        // With nothing to parse, the window need not wait for the parser to load.
        try {
            window.open(null);
            return ExitStatus.DONE;
        } catch (BadInputException e) {
            System.err.println(e.getMessage());
            return ExitStatus.BAD_INPUT;
        }
    }

    /** Reading a command's flags slows the start, so if the arguments name one, it has no other. */
    static CommandLine commandLine(WindowOpener window, String... args) {
        CommandLine commands = new CommandLine(new NestbenchCommand(window));
        List<Class<?>> named = SUBCOMMANDS.stream()
                .filter(type -> args.length > 0
                        && type.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        (named.isEmpty() ? SUBCOMMANDS : named).forEach(commands::addSubcommand);
        // With no locale set, as in cron, every letter beyond ASCII would be printed as "?".
        if (Charset.defaultCharset().equals(StandardCharsets.US_ASCII)) {
            commands.setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8))
                    .setErr(new PrintWriter(System.err, true, StandardCharsets.UTF_8));
        }
        return commands.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((error, typed) -> reportUsage(error))
                .setExecutionStrategy(NestbenchCommand::execute)
                .setExecutionExceptionHandler((error, command, parsed) -> report(error, command));
    }

    @Override
    public void run() {
        if (file != null && !Files.exists(file)) {
            throw new BadInputException(file + " is neither a file nor a command; see nestbench --help.");
        }
        window.open(file);
    }

    private static int execute(CommandLine.ParseResult parsed) {
        try {
            return new CommandLine.RunLast().execute(parsed);
        } catch (OutOfMemoryError e) {
            parsed.commandSpec()
                    .commandLine()
                    .getErr()
                    .println("Out of memory; give Java more, as with _JAVA_OPTIONS=-Xmx4g, or split the job.");
            return ExitStatus.FAILED;
        }
    }

    private static int reportUsage(ParameterException error) {
        PrintWriter err = error.getCommandLine().getErr();
        err.println(error.getMessage());
        UnmatchedArgumentException.printSuggestions(error, err);
        err.println("See " + error.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
        return ExitStatus.BAD_INPUT;
    }

    private static int report(Exception error, CommandLine command) {
        if (error instanceof BadInputException) {
            command.getErr().println(error.getMessage());
            return ExitStatus.BAD_INPUT;
        }
        command.getErr().println("Nestbench failed unexpectedly. Please report this, with the job:");
        error.printStackTrace(command.getErr());
        return ExitStatus.FAILED;
    }

    static final class VersionLine implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Nestbench " + Version.number()};
        }
    }
}
