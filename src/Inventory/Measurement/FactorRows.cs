using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Measurement;

/// <summary>Applies a method to each test, and sets the results out as a factor table in which a test is a sample.</summary>
internal static class FactorRows
{
    /// <summary>A kilogram of pure carbon gives 3.66 kg of CO2, and nothing else outweighs its fuel.</summary>
    private const double MostCo2 = 3.67,
        MostOther = 1;

    public static List<FactorRow> Of(Method method, IReadOnlyList<SourceTest> tests, ProblemList problems)
    {
        var results = tests
            .Select(test => problems.Try(() => method.Derive(test).Select(f => Row(method, test, f)).ToList()) ?? [])
            .ToList();
        if (!problems.HasErrors)
        {
            var used = tests.SelectMany(t => t.Used).Select(r => r.Origin).ToHashSet();
            foreach (
                var row in tests
                    .Where((_, i) => results[i].Count > 0)
                    .SelectMany(t => t.Rows)
                    .Where(r => !used.Contains(r.Origin))
            )
                problems.Warn(
                    row.Origin,
                    $"This {row.Quantity} enters no factor: another row takes its place, or one that goes with it is missing. Check it, or remove it."
                );
        }
        return [.. results.SelectMany(rows => rows)];
    }

    private static FactorRow Row(Method method, SourceTest test, DerivedFactor factor)
    {
        var (pollutant, kg, per, workings) = factor;
        if (!double.IsFinite(kg.Value * 1000) || !double.IsFinite(kg.Sd * 1000))
            throw test.Error(
                $"The factor of {pollutant} is beyond the range of numbers. Check the values and their units."
            );
        if (per.IsFuelMass && kg.Value > (pollutant.Name == "CO2" ? MostCo2 : MostOther))
            test.Warn(
                $"{Wording.Number(kg.Value, 3)} kg of {pollutant} from a kilogram of fuel is more than burning gives. Check the units."
            );

        var rows = test.Rows.Where(r => r.Species is null || r.Species == pollutant).ToList();
        bool detected = kg.Value > 0;
        if (!detected && !rows.Exists(r => r.BelowDetection))
            test.Warn($"{pollutant} is not above its background or blank, and is written as BDL (below detection).");
        return new FactorRow
        {
            Region = test.Key.Region.Text,
            Year = test.Key.Year == 0 ? null : test.Key.Year,
            Sector = test.Key.Sector.Text,
            Fuel = test.Key.Fuel.Text,
            Technology = test.Key.Technology.Text,
            Pollutant = pollutant.Name,
            Value = detected ? Grams(kg.Value) : null,
            Notation = detected ? "" : nameof(Notation.BDL),
            Unit = per.IsFuelMass ? "g/kg" : $"g/{per}",
            Sd = detected && kg.Sd > kg.Value * 1e-9 ? Grams(kg.Sd) : null,
            N = 1,
            Sample = test.Name.Text,
            Basis = Bases.Word(per),
            Method = Joined(rows.Select(r => r.Technique)) is { Length: > 0 } technique ? technique : method.Name,
            Country = rows.Concat(test.Rows).Select(r => r.Country).FirstOrDefault(c => c.Length > 0, ""),
            Source = Joined(rows.Select(r => r.Citation)) is { Length: > 0 } own
                ? own
                : Joined(test.Rows.Select(r => r.Citation)),
            Note = Joined([$"Derived by {method.Name}", detected ? workings : "", .. rows.Select(r => r.Note)]),
        };
    }

    /// <summary>To six digits: more than any measurement has.</summary>
    private static double Grams(double kg) => Wording.Significant(kg * 1000, 6);

    private static string Joined(IEnumerable<string> texts) => Wording.Joined("; ", texts.Distinct());
}
