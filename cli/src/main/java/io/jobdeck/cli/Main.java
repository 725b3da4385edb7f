package io.jobdeck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.jobdeck.cli.support.BaseCommand;
import io.jobdeck.cli.support.Terminal;
import io.jobdeck.jobs.batch.Preload;
import io.jobdeck.jobs.history.JobResult;
import io.jobdeck.jobs.home.SiteSettings;
import io.jobdeck.workfiles.text.Failures;
import io.jobdeck.workfiles.text.InputException;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: picks the command, and turns whatever escapes it into a message and an exit status. */
@Command(
        name = "jobdeck",
        description = "Runs the batch decks of a mainframe Natural shop, unchanged, on any JVM.",
        footer = "%nExample:%n  jobdeck run samples/nightly/job.jcl")
public final class Main extends BaseCommand implements BaseCommand.Root {
    private final Terminal terminal;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the version.")
    boolean version;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] args) {
        silenceLibraries();
        if (args.length > 0 && Commands.RUN_JOBS.contains(args[0])) {
            Preload.start();
        } else {
            preloadSettings();
        }
        StandardOutput stdout = new StandardOutput();
        PrintStream out = new PrintStream(new BufferedOutputStream(stdout, 1 << 16), false, UTF_8);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        try {
            System.exit(execute(new Terminal(System.in, out, err, System.getenv()), stdout::readerLeft, args));
        } catch (OutOfMemoryError e) {
            err.println("jobdeck: out of memory; JOBDECK_OPTS=-Xmx8g, for example, gives it more");
            System.exit(JobResult.EXIT_NOT_RUN);
        }
    }

    /** Parses the bundled settings on another core while this one reads the flags. */
    private static void preloadSettings() {
        Thread thread = new Thread(SiteSettings::defaults, "jobdeck settings");
        thread.setDaemon(true);
        thread.start();
    }

    /** Spring Batch and HSQLDB log what jobdeck reports in its own words, and setting up their logging takes time. */
    static void silenceLibraries() {
        // Picocli would search every jar for Groovy, and load classes for types that no flag has.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*");
        if (System.getenv("JOBDECK_DEBUG") == null) {
            System.setProperty(
                    "org.apache.commons.logging.LogFactory", "org.apache.commons.logging.impl.LogFactoryImpl");
            System.setProperty("org.apache.commons.logging.Log", "org.apache.commons.logging.impl.NoOpLog");
            System.setProperty("hsqldb.reconfig_logging", "false");
            System.setProperty("java.util.logging.config.file", "");
            // Spring Batch's flight recorder events would otherwise load the whole recorder.
            System.setProperty("jfr.unsupported.vm", "true");
        }
    }

    /** Runs one command line in this JVM and returns its exit status. */
    public static int execute(Terminal terminal, String... args) {
        return execute(terminal, () -> false, args);
    }

    private static int execute(Terminal terminal, BooleanSupplier readerLeft, String... args) {
        CommandLine line = new CommandLine(new Main(terminal));
        line.getCommandSpec()
                .version("jobdeck "
                        + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
        Commands.neededFor(args).forEach(name -> line.addSubcommand(name, Commands.create(name)));
        int status = line.setOut(new PrintWriter(terminal.out(), true, UTF_8))
                .setErr(new PrintWriter(terminal.err(), true, UTF_8))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((wrong, arguments) -> misused(terminal, wrong))
                .setExecutionExceptionHandler((failure, command, parsed) ->
                        readerLeft.getAsBoolean() ? 1 : failed(terminal, failure, command))
                .execute(args);
        if (terminal.out().checkError() && !readerLeft.getAsBoolean()) {
            terminal.warn("jobdeck: cannot write to standard output");
            return Math.max(status, 1);
        }
        return status;
    }

    private static int misused(Terminal terminal, ParameterException wrong) {
        CommandLine command = wrong.getCommandLine();
        terminal.warn("jobdeck: " + wrong.getMessage());
        UnmatchedArgumentException.printSuggestions(wrong, command.getErr());
        terminal.warn("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return command.getCommandSpec().exitCodeOnInvalidInput();
    }

    private static int failed(Terminal terminal, Exception failure, CommandLine command) {
        terminal.out().flush();
        boolean placed =
                failure instanceof InputException input && !input.diagnostics().isEmpty();
        terminal.warn((placed ? "" : "jobdeck: ") + Failures.describe(failure));
        if (terminal.environment().containsKey("JOBDECK_DEBUG")) {
            failure.printStackTrace(terminal.err());
        }
        return command.getCommandSpec().exitCodeOnExecutionException();
    }

    @Override
    public Terminal terminal() {
        return terminal;
    }
}
