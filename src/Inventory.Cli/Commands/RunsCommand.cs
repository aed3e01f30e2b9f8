using System.CommandLine;
using Inventory.Cli.Arguments;
using Inventory.Cli.Json;
using Inventory.Cli.Text;

namespace Inventory.Cli.Commands;

internal sealed class RunsCommand : Command
{
    private readonly StoreOption _store = new() { Recursive = true };
    private readonly RunArgument _run = new("RUN");

    public RunsCommand(Context context)
        : base("runs", "List the builds that a store has recorded, or show one.")
    {
        var list = new Command("list", "List the runs, the oldest first.");
        list.SetAction(parsed => List(context, parsed));

        var show = new Command("show", "Show what went into one run, and what came out.") { _run };
        show.SetAction(parsed => Show(context, parsed));

        Add(_store);
        Add(list);
        Add(show);
        SetAction(parsed => List(context, parsed));
    }

    private void List(Context context, ParseResult parsed)
    {
        var runs = History(context, parsed).Runs();
        context.Answer(terminal => RunsText.ShowList(terminal, runs), () => RunsJson.OfList(runs));
    }

    private void Show(Context context, ParseResult parsed)
    {
        var details = History(context, parsed).Details(parsed.GetRequiredValue(_run));
        context.Answer(terminal => RunsText.ShowDetails(terminal, details), () => RunsJson.OfDetails(details));
    }

    private RunHistory History(Context context, ParseResult parsed) =>
        StoreAccess.History(context, parsed.GetRequiredValue(_store));
}
