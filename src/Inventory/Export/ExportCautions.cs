using Inventory.Chemistry;
using Inventory.Diagnostics;

namespace Inventory.Export;

/// <summary>What an export assumes or leaves out, whichever model it is for.</summary>
internal static class ExportCautions
{
    public static void WarnOfOtherYears(List<ModelFile> files, int year, Call call)
    {
        var years = new List<int>();
        foreach (var file in files)
        {
            call.Cancellation.ThrowIfCancellationRequested();
            years.AddRange(file.Years);
        }

        var others = years.Distinct().Where(other => other != year).ToList();
        if (others.Count == 0)
            return;

        call.Problems.Warn(
            WarningCode.HoursOfOtherYears,
            default,
            $"The export has hours of {Wording.List(others)}, and the inventory is of {year}. "
                + $"Each such year is assumed to have the totals of {year}, "
                + "spread by the same profiles over its own calendar."
        );
    }

    public static void WarnOfUnmapped(Speciation speciation, ProblemList problems)
    {
        foreach (var (pollutant, kg, reason) in speciation.Unmapped.Where(mass => !mass.IsCounted))
        {
            string message =
                $"{Wording.Number(kg)} kg of {pollutant} a year are in no species of {speciation.Mechanism}: {reason}";

            // A part that speciation works out, such as coarse PM, has no total in the ledger.
            double total = speciation.TotalKg.GetValueOrDefault(pollutant);
            var stake = new Stake(pollutant, kg, total > 0 ? kg / total : 1);
            problems.Add(WarningCode.UnmappedMass.At(default, message) with { Stake = stake });
        }
    }
}
