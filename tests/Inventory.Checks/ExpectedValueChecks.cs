using System.Globalization;

namespace Inventory.Tests;

/// <summary>Files of expected values, against the script that derives them.</summary>
public class ExpectedValueChecks
{
    [Theory]
    [InlineData("totals.csv")]
    [InlineData("grid.csv")]
    [InlineData("balance.csv")]
    public void The_three_districts_expect_what_GEOS_and_closed_form_areas_give(string table)
    {
        string folder = Repository.Path("tests/cases/three-districts/expected");
        string[] kept = Cells(File.ReadAllText(Path.Combine(folder, table)));
        string[] derived = Cells(
            Child.Run("/usr/bin/python3", Path.Combine(folder, "derive.py"), table).Succeeded().Out
        );

        Assert.Equal(derived.Length, kept.Length);
        foreach (var (derivedCell, keptCell) in derived.Zip(kept))
        {
            if (double.TryParse(derivedCell, CultureInfo.InvariantCulture, out double number))
                Near.Equal(number, double.Parse(keptCell, CultureInfo.InvariantCulture), 1e-10);
            else
                Assert.Equal(derivedCell, keptCell);
        }
    }

    private static string[] Cells(string csv) => csv.Split(',', '\n');
}
