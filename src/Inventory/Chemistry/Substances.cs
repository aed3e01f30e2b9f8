using Inventory.Quantities;

namespace Inventory.Chemistry;

/// <summary>The pollutants that speciation has rules for, and the parts of particles that it works out.</summary>
internal sealed class Substances(Pollutants pollutants)
{
    private readonly Pollutant[] _otherParts = [pollutants["silicon"], pollutants["particle water"]];

    public Pollutant Fine { get; } = pollutants["PM2.5"];

    public Pollutant Pm10 { get; } = pollutants["PM10"];

    public Pollutant Tsp { get; } = pollutants["TSP"];

    public Pollutant Oc { get; } = pollutants["OC"];

    public Pollutant Ec { get; } = pollutants["EC"];

    /// <summary>Non-carbon organic matter: the hydrogen, oxygen and nitrogen that go with OC.</summary>
    public Pollutant Ncom { get; } = pollutants["NCOM"];

    public Pollutant Remainder { get; } = pollutants["other PM2.5"];

    public Pollutant Coarse { get; } = pollutants["coarse PM"];

    public Pollutant Nox { get; } = pollutants["NOx"];

    public Pollutant No { get; } = pollutants["NO"];

    public Pollutant No2 { get; } = pollutants["NO2"];

    public Pollutant Methane { get; } = pollutants["CH4"];

    public Pollutant Nmvoc { get; } = pollutants["NMVOC"];

    public Pollutant Voc { get; } = pollutants["VOC"];

    public Pollutant Tog { get; } = pollutants["TOG"];

    public Pollutant? Find(string name) => pollutants.Find(name);

    /// <summary>A single gas, whose molar mass is known.</summary>
    public Pollutant? FindCompound(string name) => Find(name) is { Phase: "gas", MolarMass: not null } gas ? gas : null;

    public bool CanHaveProfile(Pollutant pollutant) => pollutant == Fine || pollutant.Phase == "gas";

    public bool IsOrganicTotal(Pollutant pollutant) => pollutant == Nmvoc || pollutant == Voc || pollutant == Tog;

    /// <summary>A source has one profile for its organic gases, whichever total it is on.</summary>
    public Pollutant FamilyOf(Pollutant pollutant) => IsOrganicTotal(pollutant) ? Tog : pollutant;

    /// <summary>
    /// Whether a total of organic gases holds a compound. VOC is the US one, without ethane and acetone.
    /// </summary>
    public bool Holds(Pollutant total, Pollutant? compound)
    {
        if (compound == Methane)
            return total == Tog;

        return total != Voc || compound?.Name is not ("C2H6" or "acetone");
    }

    /// <summary>Parts do not overlap, so they may be added up. A PAH is no part: it lies within OC.</summary>
    public bool IsPart(Pollutant pollutant) =>
        pollutant == Oc
        || pollutant == Ec
        || pollutant == Ncom
        || pollutant.Group is "ion" or "metal"
        || _otherParts.Contains(pollutant);

    public bool IsParticle(Pollutant pollutant) =>
        pollutant.Phase == "particle" || IsPart(pollutant) || pollutant == Remainder || pollutant == Coarse;

    /// <summary>An element such as potassium and its ion are one part.</summary>
    public Pollutant PartOf(Pollutant pollutant)
    {
        var ion = pollutant.Group == "metal" ? Find(pollutant.Name + " ion") : null;
        return ion ?? pollutant;
    }
}
