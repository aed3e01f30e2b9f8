using System.CommandLine;
using Inventory.Cli.Arguments;
using Inventory.Cli.Json;
using Inventory.Cli.Text;

namespace Inventory.Cli.Commands;

internal sealed class FactorsShowCommand : Command
{
    private readonly Argument<string?> _set = new("SET")
    {
        Description = "Leave it out to see which sets there are.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly FactorArguments _factors = new();

    public FactorsShowCommand(Context context)
        : base("show", "Describe a set; with a filter, give all that is known of its factors.")
    {
        Add(_set);
        _factors.AddTo(this);
        SetAction(parsed => Show(context, parsed));
    }

    private void Show(Context context, ParseResult parsed)
    {
        var library = _factors.Library(context, parsed);
        var filter = _factors.Filter(parsed);
        if (parsed.GetValue(_set) is { } name)
            filter = filter with { Sets = [name] };

        var bySet = library.Rows(filter).ToLookup(factor => factor.Set);
        var sets = library
            .Sets()
            .Where(set => bySet.Contains(set.Name))
            .Select(set => new FactorsOfSet(set, [.. bySet[set.Name]]))
            .ToList();

        bool inFull = NarrowsWithinSets(filter);
        if (filter.Sets.Count == 0 && !inFull)
        {
            context.Answer(terminal => FactorsText.ShowOverview(terminal, sets), () => FactorsJson.OfSets(sets, []));
            return;
        }

        context.Answer(
            terminal => FactorsText.ShowSets(terminal, sets, inFull),
            () => FactorsJson.OfSets(sets, bySet.SelectMany(factors => factors))
        );
    }

    private static bool NarrowsWithinSets(FactorFilter filter) =>
        filter.Fuels.Count + filter.Technologies.Count + filter.Pollutants.Count + filter.Countries.Count > 0;
}
