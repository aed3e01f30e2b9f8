namespace Inventory.Cli;

internal static class ExitCode
{
    public const int Done = 0;
    public const int CheckFailed = 1;
    public const int BadInput = 2;
    public const int MachineFailed = 3;

    /// <summary>128 + SIGINT, as shells report a Ctrl-C.</summary>
    public const int Interrupted = 130;
}
