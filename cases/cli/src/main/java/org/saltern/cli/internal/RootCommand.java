package org.saltern.cli.internal;

import java.io.PrintWriter;
import java.lang.module.ModuleDescriptor;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.saltern.cli.internal.reproduce.ReproduceCommand;
import org.saltern.cli.internal.terminal.ExitCode;
import org.saltern.cli.internal.terminal.Interrupt;
import org.saltern.cli.internal.terminal.Subcommand;
import org.saltern.cli.internal.terminal.Terminal;
import org.saltern.cli.internal.water.WaterCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The list of commands, and the options that they share. */
@Command(
        name = "saltern",
        description = "Designs desalination plants: the cheapest layout for your water, limits and prices.",
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nTo start:%n",
        footer = {
            "  saltern run hybrid-salt             design a bundled case",
            "  saltern init hybrid-salt mine.yaml  copy it, to edit and run",
            "",
            "Exit codes: 0 a design; 2 bad input; 3 no design meets the limits; 1 a fault in Saltern or a plugin."
        })
public final class RootCommand implements Callable<Integer>, Subcommand.Root {
    private static final int HELP_WIDTH = 100;
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            CheckCommand.class,
            CasesCommand.class,
            InitCommand.class,
            UnitsCommand.class,
            WaterCommand.class,
            SweepCommand.class,
            SampleCommand.class,
            ParetoCommand.class,
            ExportCommand.class,
            SchemaCommand.class,
            ReproduceCommand.class,
            CompletionCommand.class);

    private final Terminal terminal;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = 100,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Option(
            names = "--debug",
            scope = ScopeType.INHERIT,
            order = 99,
            description = "Show the stack trace of a fault in Saltern or a plugin.")
    private boolean debug;

    private RootCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** On the standard streams, with a handler for Ctrl-C. */
    public static int executeAsProcess(String... args) {
        Terminal terminal = Terminal.ofProcess();
        terminal.interrupt().listen();
        int code = AsciiLocale.isInForce()
                ? AsciiLocale.execute(terminal, args, RootCommand::execute)
                : execute(terminal, args);
        terminal.interrupt().finished(code);
        return code;
    }

    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        return execute(new Terminal(out, err, false, new Interrupt()), args);
    }

    public static int execute(Terminal terminal, String... args) {
        RootCommand root = new RootCommand(terminal);
        Failures failures = new Failures(terminal.err(), () -> root.debug);
        try {
            CommandLine commands = withCommands(new CommandLine(root), List.of(args))
                    .setOut(terminal.out())
                    .setErr(terminal.err())
                    .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF))
                    .setUsageHelpWidth(HELP_WIDTH)
                    .setExpandAtFiles(false)
                    .setOverwrittenOptionsAllowed(true)
                    .setParameterExceptionHandler((misuse, given) -> failures.usage(misuse))
                    .setExecutionExceptionHandler((failure, command, parsed) -> failures.report(failure));
            commands.getCommandSpec().version("saltern " + release());
            int code = commands.execute(args);
            return terminal.out().checkError() ? failures.lostOutput() : code;
        } catch (RuntimeException | LinkageError | VirtualMachineError | AssertionError failure) {
            return failures.report(failure);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    /** A named module has its version in its descriptor, and none in its packages. */
    private static String release() {
        return Optional.ofNullable(RootCommand.class.getModule().getDescriptor())
                .flatMap(ModuleDescriptor::rawVersion)
                .or(() -> Optional.ofNullable(RootCommand.class.getPackage().getImplementationVersion()))
                .orElse("(unpackaged)");
    }

    /** Reading every command's options is a quarter of the start-up, so one that is not named is only listed. */
    private static CommandLine withCommands(CommandLine root, List<String> args) {
        for (Class<?> type : COMMANDS) {
            Command declared = type.getAnnotation(Command.class);
            if (args.contains(declared.name()) || args.contains(CompletionCommand.NAME)) {
                root.addSubcommand(type);
            } else {
                CommandSpec listed = CommandSpec.create();
                listed.usageMessage().description(declared.description());
                root.addSubcommand(declared.name(), listed);
            }
        }
        return root;
    }

    @Override
    public Terminal terminal() {
        return terminal;
    }

    /** With no command there is nothing to do but say what the commands are. */
    @Override
    public Integer call() {
        spec.commandLine().usage(terminal.err());
        return ExitCode.BAD_INPUT;
    }
}
