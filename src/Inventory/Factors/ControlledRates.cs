using Inventory.Sources.Steps;

namespace Inventory.Factors;

/// <summary>Lowers rates by their source's controls, one step after another. No step can raise a rate.</summary>
internal sealed class ControlledRates
{
    private readonly Dictionary<Request, Rate> _known = [];

    /// <param name="controls">The last step, which leads to those before it; null for none.</param>
    /// <param name="plain">The rate with no controls.</param>
    public Rate After(Controls? controls, Rate plain)
    {
        if (controls is null)
            return plain;

        var request = new Request(controls, plain);
        if (!_known.TryGetValue(request, out var rate))
        {
            rate = Lower(controls, plain);
            _known[request] = rate;
        }
        return rate;
    }

    private Rate Lower(Controls step, Rate plain)
    {
        var before = After(step.Previous, plain);
        var lowered = before with
        {
            Retained = before.Retained * Retained(step, plain),
            Controls = [.. before.Controls.Union(RowsActingOn(step, plain))],
        };

        // What each parent adds matters to the uncertainty, and a row that names the pollutant leaves that as it was.
        if (step.RowNaming(plain.Pollutant) is not null)
            return lowered;

        ParentRate Lowered(ParentRate now, ParentRate uncontrolled) =>
            now with
            {
                Rate = now.Rate with { Retained = now.Rate.Retained * Retained(step, uncontrolled.Rate) },
            };
        return lowered with { Parents = [.. before.Parents.Zip(plain.Parents, Lowered)] };
    }

    /// <summary>The share of a pollutant that one control step lets through.</summary>
    private double Retained(Controls step, Rate plain)
    {
        if (step.RowNaming(plain.Pollutant) is { } row)
            return row.Retained;

        return plain.Parents.Count > 0 ? RetainedByParents(step, plain) : step.RowForAll?.Retained ?? 1;
    }

    /// <summary>
    /// The mean of what the step lets through of each parent, weighted by what each has before the step.
    /// </summary>
    private double RetainedByParents(Controls step, Rate plain)
    {
        var parents = plain.Parents;
        var weights = parents
            .Select(parent => parent.Coefficient * After(step.Previous, parent.Rate).Value.Value)
            .ToList();
        if (!(weights.Sum() > 0))
            weights = [.. parents.Select(parent => parent.Coefficient * parent.Rate.Value.Value)];
        if (!(weights.Sum() > 0))
            return 1;

        return parents.Zip(weights, (parent, weight) => weight * Retained(step, parent.Rate)).Sum() / weights.Sum();
    }

    private static IEnumerable<ControlRow> RowsActingOn(Controls step, Rate plain)
    {
        if (step.RowNaming(plain.Pollutant) is { } row)
            return [row];
        if (plain.Parents.Count > 0)
            return plain.Parents.SelectMany(parent => RowsActingOn(step, parent.Rate));

        return step.RowForAll is { } forAll ? [forAll] : [];
    }

    private sealed record Request(Controls Step, Rate Plain);
}
