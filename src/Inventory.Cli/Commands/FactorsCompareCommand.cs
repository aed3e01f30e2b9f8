using System.CommandLine;
using Inventory.Cli.Arguments;
using Inventory.Cli.Json;
using Inventory.Cli.Text;

namespace Inventory.Cli.Commands;

internal sealed class FactorsCompareCommand : Command
{
    private readonly ChoiceOption _basis = new(
        "--basis",
        "What the factors are per. Default: fuel.",
        ["fuel", "energy", "product"]
    );
    private readonly FactorArguments _factors = new();

    public FactorsCompareCommand(Context context)
        : base("compare", "Set technologies side by side on one basis, with MCE and specific energy use.")
    {
        Add(_basis);
        _factors.AddTo(this);
        SetAction(parsed => Compare(context, parsed));
    }

    private void Compare(Context context, ParseResult parsed)
    {
        var basis = _basis.Chosen<FactorBasis>(parsed);
        var comparisons = _factors.Library(context, parsed).Compare(basis, _factors.Filter(parsed));

        context.Answer(
            terminal => FactorsText.ShowSideBySide(terminal, comparisons),
            () => FactorsJson.OfComparisons(comparisons)
        );
    }
}
