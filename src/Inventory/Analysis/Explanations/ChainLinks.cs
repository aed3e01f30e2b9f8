using Inventory.Diagnostics;
using Inventory.Lineage;

namespace Inventory.Analysis.Explanations;

/// <summary>Puts the input rows of a source's emission into words.</summary>
internal static class ChainLinks
{
    /// <summary>The activity row, each step, the factor and any control.</summary>
    public static List<Link> Of(ActivityRecord row, IEnumerable<StepRecord> steps, RateRecord rate)
    {
        List<Link> links = [OfActivity(row), .. steps.Select(OfStep), OfFactor(rate)];
        if (rate.Controls.Length > 0)
            links.Add(OfControls(rate));
        return links;
    }

    private static Link OfActivity(ActivityRecord row)
    {
        string amount = $"{Wording.Figure(row.Value, row.Unit, row.Notation)} of {row.Fuel}";
        string place = row.Position() is { } position ? $"at {position}" : "";
        string text = Notes(amount, place, row.Filled);
        return new Link("activity", text, row.Amount, new Origin(row.File, row.Line), row.Citation);
    }

    private static Link OfStep(StepRecord step)
    {
        string value = $"× {Wording.Figure(step.Value, step.Unit, "NE")}";
        string text = Notes(Wording.Joined(" → ", value, step.ToFuel, step.ToTechnology), step.Conversion);
        return new Link(step.Kind, text, step.Multiplier, new Origin(step.File, step.Line), step.Citation);
    }

    private static Link OfFactor(RateRecord rate)
    {
        bool hasOwnRow = rate.File.Length > 0;
        string value = hasOwnRow ? $"× {Wording.Figure(rate.Value, rate.Unit, rate.Notation)}" : rate.Notation;
        string conversion = rate.Conversion.Length > 0 ? $"converted by {rate.Conversion}" : "";
        string text = Notes(value, conversion, rate.Derivation);
        return new Link("factor", text, rate.Uncontrolled, new Origin(rate.File, rate.Line), rate.Citation);
    }

    private static Link OfControls(RateRecord rate)
    {
        string text = Notes($"× {Wording.Number(rate.Retained)}", rate.Controls);
        return new Link("control", text, rate.Retained, new Origin(""), Citation: "");
    }

    private static string Notes(params string[] notes) => Wording.Joined("; ", notes);
}
