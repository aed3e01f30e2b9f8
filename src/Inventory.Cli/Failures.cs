using Inventory.Cli.Cluster;

namespace Inventory.Cli;

/// <summary>The one place where failures become messages and exit codes.</summary>
internal static class Failures
{
    /// <returns>The exit code.</returns>
    public static int Report(Exception failure, Terminal terminal)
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
                terminal.Fail("Interrupted. Earlier outputs are as they were.");
                return ExitCode.Interrupted;

            case IOException
            or UnauthorizedAccessException:
                terminal.Fail(FileTrouble(failure));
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
        + "Check the free space and the permissions, and that no other program holds the file. "
        + "Earlier outputs are as they were.";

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
