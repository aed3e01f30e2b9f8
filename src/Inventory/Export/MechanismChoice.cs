using Inventory.Chemistry;
using Inventory.Diagnostics;
using Inventory.Recipes;
using Inventory.Tables;

namespace Inventory.Export;

/// <summary>Chooses the mechanism for a model.</summary>
/// <param name="species">The recipe's tables, which may name mechanisms.</param>
/// <param name="reader">Records a table that it reads, and receives the problems.</param>
internal sealed class MechanismChoice(SpeciesTables species, TableReader reader)
{
    /// <param name="model">That the mechanism must be for.</param>
    /// <param name="asked">
    /// A built-in name or a file; null for the recipe's first of this model, or else the model's default.
    /// </param>
    /// <exception cref="InputException">The mechanism cannot be used.</exception>
    public Mechanism For(TargetModel model, string? asked)
    {
        var mechanism = asked is null ? Usual(model) : TryRead(MechanismTable.FromOption(asked));
        if (mechanism is not null && !Suits(mechanism, model))
        {
            reader.Problems.Error(
                new Origin(OptionNames.Mechanism),
                $"{mechanism.Name} is a mechanism of {mechanism.Model}, and {model.Name} would skip its species. "
                    + $"Leave it out to have {model.DefaultMechanism}, or choose one of {model.Name}."
            );
        }

        if (mechanism is null || reader.Problems.HasErrors)
            throw reader.Problems.Failure();
        return mechanism;
    }

    private static bool Suits(Mechanism mechanism, TargetModel model) =>
        mechanism.Model.Length == 0 || mechanism.Model == model.Name;

    private Mechanism? Usual(TargetModel model) =>
        species.Mechanisms.Find(mechanism => Suits(mechanism, model))
        ?? TryRead(new TableSpec(model.DefaultMechanism, default));

    private Mechanism? TryRead(TableSpec spec) =>
        reader.Problems.Try(() => MechanismTable.Read(spec, reader, species.Known));
}
