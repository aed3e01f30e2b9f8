namespace Inventory.Tests.Ledger;

/// <summary>The factor is 1 kg/t, so kilograms of EC are tonnes of fuel.</summary>
public class SubtotalTests
{
    [Theory]
    [InlineData("A,rural,coal,,60\nA,urban,coal,,40\nA,Total,coal,,100\n", 100)]
    [InlineData("A,homes,coal,x,60\nA,homes,coal,y,40\nA,homes,coal,Total,100\n", 100)]
    [InlineData("A,homes,coal,,60\nA,homes,wood,,40\nA,homes,Total,,100\nA,Total,Total,,100\n", 100)]
    [InlineData("A,Total,coal,,60\nA,Total,wood,,40\nA,Total,Total,,100\n", 100)]
    [InlineData("A,rural,coal,,60\nA,Total,coal,,60\nB,Total,coal,,7\n", 67)]
    public void A_total_is_counted_only_where_its_parts_are_not(string rows, double kg)
    {
        using var project = Of(rows);

        Near.Equal(kg, project.Kg());
        Assert.Empty(project.Codes());
    }

    [Fact]
    public void A_total_is_held_against_its_parts()
    {
        using var project = Of("A,rural,coal,,60\nA,Total,coal,,100\n");

        Assert.Equal(new Origin("activity.csv", 3), project.Warning("total-differs").Origin);
    }

    private static Project Of(string rows) =>
        new Project()
            .With("activity.csv", "region,sector,fuel,technology,value\n" + rows)
            .Replacing("[\"activity.csv\"]", """[{ file = "activity.csv", constants = { year = 2014, unit = "t" } }]""")
            .With("factors.csv", Project.FactorHeader + ",EC,1,kg/t\n");
}
