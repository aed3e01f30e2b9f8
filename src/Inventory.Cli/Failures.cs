using Inventory.Cli.Cluster;
using Inventory.Cli.Commands;

namespace Inventory.Cli;

/// <summary>The one place where failures become messages and exit codes.</summary>
internal static class Failures
{
    private const string Unchanged = "Earlier outputs are as they were.";

    private const string PartlyRenamed =
        "The new outputs are complete, but only some are in place. Run the command again to finish.";

    /// <returns>The exit code.</returns>
    public static int Report(Exception failure, Terminal terminal) =>
        failure switch
        {
            PartlyDoneException partly => Report(partly.Cause, partly.Message, terminal),
            { InnerException: PartlyPublishedException } => Report(failure, PartlyRenamed, terminal),
            _ => Report(failure, Unchanged, terminal),
        };

    private static int Report(Exception failure, string stateOfOutputs, Terminal terminal)
    {
        switch (failure)
        {
            case InputException badInput:
                terminal.Show(badInput.Problems);
                return ExitCode.BadInput;

            case UsageException:
                terminal.Fail(failure.Message);
                return ExitCode.BadInput;

            case StrictException strict:
                terminal.Show(strict.Warnings);
                terminal.Fail(strict.Message);
                return ExitCode.CheckFailed;

            case BalanceException:
                terminal.Fail(failure.Message);
                return ExitCode.CheckFailed;

            case OperationCanceledException:
                terminal.Fail($"Interrupted. {stateOfOutputs}");
                return ExitCode.Interrupted;

            case IOException
            or UnauthorizedAccessException:
                terminal.Fail($"{FileTrouble(failure)} {stateOfOutputs}");
                return ExitCode.MachineFailed;

            case SlurmException:
                terminal.Fail(failure.Message);
                return ExitCode.MachineFailed;

            case OutOfMemoryException:
                terminal.Fail("The machine ran out of memory. Use a coarser grid or fewer threads.");
                return ExitCode.MachineFailed;

            default:
                ReportOwnFault(failure, terminal);
                return ExitCode.MachineFailed;
        }
    }

    private static string FileTrouble(Exception failure) =>
        $"{failure.Message.TrimEnd('.')}. "
        + "Check the free space and the permissions, and that no other program holds the file.";

    private static void ReportOwnFault(Exception failure, Terminal terminal)
    {
        terminal.Fail(
            $"The program met a fault of its own ({failure.GetType().Name}: {failure.Message}). "
                + "Please report it with your inputs; INVENTORY_TRACE=1 shows where it arose."
        );
        if (Environment.GetEnvironmentVariable("INVENTORY_TRACE") == "1")
            terminal.Error.WriteLine(failure);
    }
}
