using System.Text.Json.Nodes;
using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Formats.Json;
using Inventory.Publishing;

namespace Inventory.Export.Smoke;

/// <summary>The ledger as SMOKE's inventory files: by region code and SCC, neither gridded nor speciated.</summary>
internal sealed class Ff10Inventory(Compilation inventory, Call call)
{
    private const string RecordName = "ff10.json";

    /// <exception cref="InputException">Codes are missing.</exception>
    /// <exception cref="BalanceException">The files do not hold the ledger's mass.</exception>
    public Ff10Result Write(string directory)
    {
        var settings = inventory.Settings;
        var problems = call.Problems;

        var rows = new Ff10Rows(inventory.Inputs.Species, inventory.Inputs.Timing, settings.Year, problems);
        rows.Add(inventory.Ledger);
        Ff10Checks.Check(rows, settings, inventory.Ledger.Pollutants, problems);
        problems.ThrowIfErrors();

        var unmapped = rows.Unmapped();
        foreach (var (pollutant, kg, reason) in unmapped.Where(mass => !mass.IsCounted))
            problems.Warn(
                WarningCode.UnmappedMass,
                default,
                $"{Wording.Number(kg)} kg of {pollutant} are not in the FF10 files: {reason}"
            );

        call.Conclude();

        using var folder = inventory.OpenFolder(directory, RecordName, call);
        var balance = WriteAndReadBack(folder, rows.InOrder());
        balance.Check(inventory.Ledger, unmapped);

        var pollutants = balance.Pollutants();
        folder.Seal(Record(pollutants, unmapped));
        folder.Publish();
        return new Ff10Result([.. folder.Files], pollutants, unmapped, problems.ToList());
    }

    private Ff10Balance WriteAndReadBack(OutputFolder folder, IEnumerable<Ff10Row> rows)
    {
        string country = inventory.Settings.Species.Country ?? "";
        var balance = new Ff10Balance();
        foreach (var rowsOfFile in rows.GroupBy(row => Ff10File.For(row.Source)))
        {
            call.Cancellation.ThrowIfCancellationRequested();
            var file = rowsOfFile.Key;
            folder.Write(file.Name, stream =>
            {
                file.Write(stream, country, inventory.Settings.Year, rowsOfFile);
                stream.Position = 0;
                balance.Add(file.Read(stream));
            });
        }
        return balance;
    }

    private JsonObject Record(List<ExportedSpecies> pollutants, List<UnmappedMass> unmapped)
    {
        var json = RunJson.Of(inventory, call);
        json["pollutants"] = pollutants.ToJsonArray(p => new JsonObject { ["code"] = p.Variable, ["kg"] = p.Kg });
        json["unmapped"] = UnmappedJson.Of(unmapped);
        return json;
    }
}
