using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Tables;

namespace Inventory.Chemistry;

/// <summary>Reads what goes into each species of a mechanism, and checks that no mass is made or lost.</summary>
internal sealed class YieldReader(List<Species> species, Substances known, ProblemList problems)
{
    private const double LargestFactor = 1000;

    /// <summary>How far from 1 the factors of a part of the particles may add up.</summary>
    private const double Tolerance = 1e-6;

    private readonly List<Mapping> _mappings = [];

    public ILookup<Pollutant, Yield> ByPollutant => _mappings.ToLookup(m => m.Pollutant, m => m.Yield);

    public List<TracerCopy> Copies { get; } = [];

    public void Read(List<Row> rows)
    {
        foreach (var row in rows.Where(row => row.Text("pollutant").Length > 0))
        {
            if (Species.IndexIn(species, row.Text("species")) is { } index)
                Read(row, new Yield(index, row.Number("factor") ?? 1));
        }

        RefuseRepeats();
        RefuseChangesOfMass();
    }

    private void Read(Row row, Yield yield)
    {
        if (yield.Factor > LargestFactor)
        {
            row.Error(
                "factor",
                "A factor is moles for each mole, or a share of the mass, and this is too large for either."
            );
        }
        else if (OriginalOf(row, yield.Species) is { } original)
            Copies.Add(new TracerCopy(original, yield.Species, yield.Factor));
        else if (PollutantOf(row, species[yield.Species]) is { } pollutant)
            _mappings.Add(new Mapping(pollutant, yield, row));
    }

    /// <summary>A tracer's row may name another species in place of a pollutant.</summary>
    private int? OriginalOf(Row row, int tracer)
    {
        if (!species[tracer].IsTracer)
            return null;

        int? named = Species.IndexIn(species, row.Text("pollutant"));
        return named == tracer ? null : named;
    }

    /// <summary>Null if the row names none that can go into this species.</summary>
    private Pollutant? PollutantOf(Row row, Species target)
    {
        string name = row.Text("pollutant");
        if (known.Find(name) is not { } pollutant)
        {
            problems.Warn(
                WarningCode.UnknownSpecies,
                row.At("pollutant"),
                $"{Wording.Quote(name)} is not a known pollutant, and no factor names it, so this row is not used. "
                    + "Check its spelling."
            );
            return null;
        }

        if (WhyNeverMapped(pollutant) is { } reason)
        {
            row.Error("pollutant", reason);
            return null;
        }

        bool isOtherPhase = target.IsGas ? known.IsParticle(pollutant) : pollutant.Phase == "gas";
        if (isOtherPhase)
        {
            row.Error(
                "molar_mass",
                $"{target.Name} and {pollutant} must both be gases or both be particles. "
                    + "Give a gas its molar mass, and leave it blank for a particle."
            );
            return null;
        }

        return known.PartOf(pollutant);
    }

    private string? WhyNeverMapped(Pollutant pollutant)
    {
        if (pollutant == known.Nox)
            return "NOx is split by moles before it is mapped. Give a row for NO and one for NO2.";
        if (pollutant is not { Phase: "particle", Group: "bulk" })
            return null;

        return $"{pollutant} would be counted on top of its parts. Map \"{known.Remainder}\" and \"{known.Coarse}\"; "
            + "a part that has no row goes into the first.";
    }

    private void RefuseRepeats()
    {
        foreach (var same in _mappings.Repeated(m => (m.Pollutant, m.Yield.Species)))
        {
            var last = same[^1];
            last.Row.Error("pollutant", $"{last.Pollutant} goes into this species twice. Keep one of the rows.");
        }
    }

    private void RefuseChangesOfMass()
    {
        var ofParticles = _mappings.Where(m => known.IsParticle(m.Pollutant) && !species[m.Yield.Species].IsTracer);
        foreach (var ofPart in ofParticles.GroupBy(m => m.Pollutant))
        {
            double sum = ofPart.Sum(m => m.Yield.Factor);
            if (Math.Abs(sum - 1) <= Tolerance)
                continue;

            string message =
                $"The factors of {ofPart.Key} add up to {Wording.Number(sum)}, which would make or lose mass. "
                + "Let them add up to 1, and map NCOM for organic matter.";
            ofPart.First().Row.Error("factor", message);
        }
    }

    private sealed record Mapping(Pollutant Pollutant, Yield Yield, Row Row);
}
