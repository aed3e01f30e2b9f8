using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Measurement;

/// <summary>
/// Applies a method to each test, and sets the results out as a factor table in which a test is a sample.
/// </summary>
internal static class FactorRows
{
    /// <summary>A kilogram of pure carbon gives 3.66 kg of CO2.</summary>
    private const double MostCo2PerFuel = 3.67;

    /// <summary>Nothing else outweighs its fuel.</summary>
    private const double MostOtherPerFuel = 1;

    /// <summary>An sd below this share of its value is what rounding leaves of errors that cancel.</summary>
    private const double LeastRelativeSd = 1e-9;

    private const double GramsPerKg = 1000;

    public static List<FactorRow> Of(Method method, IReadOnlyList<SourceTest> tests, ProblemList problems)
    {
        var rows = new List<FactorRow>();
        var testsWithFactors = new List<SourceTest>();
        foreach (var test in tests)
        {
            var ofTest = problems.Try(() => RowsOf(method, test)) ?? [];
            rows.AddRange(ofTest);
            if (ofTest.Count > 0)
                testsWithFactors.Add(test);
        }

        if (!problems.HasErrors)
            WarnOfUnused(testsWithFactors.SelectMany(test => test.Rows), tests, problems);
        return rows;
    }

    private static List<FactorRow> RowsOf(Method method, SourceTest test)
    {
        var rows = new List<FactorRow>();
        foreach (var factor in method.Derive(test))
        {
            Check(test, factor);
            rows.Add(RowOf(method, test, factor));
        }

        return rows;
    }

    /// <summary>A row that several tests share is used if any of them uses it.</summary>
    private static void WarnOfUnused(IEnumerable<Observation> rows, IEnumerable<SourceTest> tests, ProblemList problems)
    {
        var used = tests.SelectMany(test => test.Used).Select(row => row.Origin).ToHashSet();
        foreach (var row in rows.Where(row => !used.Contains(row.Origin)))
        {
            problems.Warn(
                WarningCode.UnusedMeasurement,
                row.Origin,
                $"This {row.Quantity} enters no factor: "
                    + "another row takes its place, or one that goes with it is missing. Check it, or remove it."
            );
        }
    }

    private static void Check(SourceTest test, DerivedFactor factor)
    {
        var (pollutant, kg, per, _) = factor;
        if (!double.IsFinite(kg.Value * GramsPerKg) || !double.IsFinite(kg.Sd * GramsPerKg))
        {
            throw test.Error(
                $"The factor of {pollutant} is beyond the range of numbers. Check the values and their units."
            );
        }

        double most = pollutant.Name == "CO2" ? MostCo2PerFuel : MostOtherPerFuel;
        if (per.IsFuelMass && kg.Value > most)
        {
            test.Warn(
                $"{Wording.Number(kg.Value, 3)} kg of {pollutant} from a kilogram of fuel is more than burning gives. "
                    + "Check the units."
            );
        }

        if (kg.Value <= 0 && !test.RowsAbout(pollutant).Exists(row => row.BelowDetection))
            test.Warn($"{pollutant} is not above its background or blank, and is written as BDL (below detection).");
    }

    private static FactorRow RowOf(Method method, SourceTest test, DerivedFactor factor)
    {
        var (pollutant, kg, per, workings) = factor;
        bool isDetected = kg.Value > 0;
        bool hasSd = isDetected && kg.Sd > kg.Value * LeastRelativeSd;

        var own = test.RowsAbout(pollutant);
        string techniques = Joined(own.Select(row => row.Technique));
        string citations = Joined(own.Select(row => row.Citation));
        var countries = own.Concat(test.Rows).Select(row => row.Country);

        return new FactorRow
        {
            Region = test.Key.Region.Text,
            Year = test.Key.Year == 0 ? null : test.Key.Year,
            Sector = test.Key.Sector.Text,
            Fuel = test.Key.Fuel.Text,
            Technology = test.Key.Technology.Text,
            Pollutant = pollutant.Name,
            Value = isDetected ? Grams(kg.Value) : null,
            Notation = isDetected ? "" : nameof(Notation.BDL),
            Unit = per.IsFuelMass ? "g/kg" : $"g/{per}",
            Sd = hasSd ? Grams(kg.Sd) : null,
            N = 1,
            Sample = test.Name.Text,
            Basis = Bases.Word(per),
            Method = techniques.Length > 0 ? techniques : method.Name,
            Country = countries.FirstOrDefault(country => country.Length > 0, ""),
            Source = citations.Length > 0 ? citations : Joined(test.Rows.Select(row => row.Citation)),
            Note = Joined([$"Derived by {method.Name}", isDetected ? workings : "", .. own.Select(row => row.Note)]),
        };
    }

    /// <summary>To six digits: more than any measurement has.</summary>
    private static double Grams(double kg) => Wording.Significant(kg * GramsPerKg, 6);

    private static string Joined(IEnumerable<string> texts) => Wording.Joined("; ", texts.Distinct());
}
