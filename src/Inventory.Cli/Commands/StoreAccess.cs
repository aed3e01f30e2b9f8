namespace Inventory.Cli.Commands;

/// <summary>A store as commands use it: a wait for it is announced, and obeys Ctrl-C.</summary>
internal static class StoreAccess
{
    public static RunHistory History(Context context, string store) =>
        new(store) { Progress = new WaitNotices(context.Terminal), Cancellation = context.Cancellation };

    public static FactorLibrary Library(Context context, string store) =>
        new(store) { Progress = new WaitNotices(context.Terminal), Cancellation = context.Cancellation };
}
