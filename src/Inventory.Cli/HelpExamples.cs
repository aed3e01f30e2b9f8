namespace Inventory.Cli;

/// <summary>The command lines that end each help. They work on the folders that the examples of init make.</summary>
internal static class HelpExamples
{
    /// <param name="command">As <see cref="Help.PathOf"/> gives it.</param>
    public static string[] Of(string command) =>
        command switch
        {
            "" => ["init stoves", "build stoves --out stoves/out", "build --help"],
            "init" => ["init stoves", "init china --example china-2014", "init lab --example measurements"],
            "build" =>
            [
                "build stoves --out stoves/out",
                "build stoves --out stoves/series --years 2023-2024",
                "build china --out china/out --scenario mini-boilers --set grid.resolution=0.25",
            ],
            "validate" => ["validate stoves", "validate stoves --year 2023 --json"],
            "check" =>
            [
                "check stoves --baseline stoves/baseline.json --update",
                "check stoves --baseline stoves/baseline.json --tolerance 0.01 --markdown drift.md",
            ],
            "explain" =>
            [
                "explain china --pollutant EC --at 116.4,39.9",
                "explain --run latest --store stoves/inventory.db --pollutant OC --region Highlands",
            ],
            "categories" =>
            [
                "categories china --by nfr --by-fuel",
                "categories stoves --base-year 2023 --csv categories.csv",
            ],
            "uncertainty" => ["uncertainty china --draws 10000 --seed 1 --out china/uncertainty"],
            "runs" => [.. Of("runs list"), .. Of("runs show")],
            "runs list" => ["runs list --store stoves/inventory.db"],
            "runs show" => ["runs show latest --store stoves/inventory.db"],
            "diff" => ["diff previous latest --store stoves/inventory.db --csv changes.csv --report changes.html"],
            "export" =>
            [
                "export china --model hemco --frequency monthly --out china/hemco",
                "export china --model cmaq --start 2014-01-15 --days 2 --set grid.griddesc=GRIDDESC --out china/cmaq",
            ],
            "submit" =>
            [
                "submit china --model cmaq --set grid.griddesc=GRIDDESC --out china/year --time 00:30:00 --dry-run",
            ],
            "derive" => ["derive carbon-balance lab/carbon-balance.csv --out lab/factors.csv"],
            "factors" => ["factors show", .. Of("factors list"), .. Of("factors compare")],
            "factors list" => ["factors list --library sun2018 --pollutant EC"],
            "factors show" => ["factors show", "factors show zavala2018 --pollutant EC"],
            "factors compare" => ["factors compare --technology brick-kiln --basis product"],
            "factors import" => ["factors import lab/factors.csv --name our-stoves --store stoves/inventory.db"],
            _ => [],
        };
}
