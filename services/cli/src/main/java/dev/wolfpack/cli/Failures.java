package dev.wolfpack.cli;

import dev.wolfpack.cli.files.BadInputException;
import dev.wolfpack.cli.report.Terminal;
import dev.wolfpack.messaging.cluster.ClusterException;
import dev.wolfpack.messaging.registry.RegistryUnavailableException;
import dev.wolfpack.messaging.registry.SchemaRefusedException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Turns a failure into a message and an exit code: 2 for bad input, 1 for the rest. Only a bug gets a stack trace. */
final class Failures implements CommandLine.IParameterExceptionHandler, CommandLine.IExecutionExceptionHandler {

    @Override
    public int handleParseException(ParameterException failure, String[] arguments) {
        CommandLine command = failure.getCommandLine();
        print(command, failure);
        if (failure instanceof CommandLine.UnmatchedArgumentException unmatched) {
            unmatched.printSuggestions(command.getErr());
        }
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return CommandLine.ExitCode.USAGE;
    }

    @Override
    public int handleExecutionException(Exception failure, CommandLine command, CommandLine.ParseResult parsed) {
        if (failure instanceof BadInputException) {
            print(command, failure);
            return CommandLine.ExitCode.USAGE;
        }
        if (failure instanceof ClusterException
                || failure instanceof RegistryUnavailableException
                || failure instanceof SchemaRefusedException) {
            print(command, failure);
        } else {
            failure.printStackTrace(command.getErr());
        }
        return CommandLine.ExitCode.SOFTWARE;
    }

    private static void print(CommandLine command, Exception failure) {
        String.valueOf(failure.getMessage()).lines().map(Terminal::safe).forEach(command.getErr()::println);
    }
}
