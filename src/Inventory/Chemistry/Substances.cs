using Inventory.Quantities;

namespace Inventory.Chemistry;

/// <summary>The pollutants that speciation has rules for, and the parts of particles that it works out itself.</summary>
internal sealed class Substances(Pollutants pollutants)
{
    private readonly Pollutant[] _unlisted = [pollutants["silicon"], pollutants["particle water"]];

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

    public bool IsOrganicTotal(Pollutant p) => p == Nmvoc || p == Voc || p == Tog;

    /// <summary>A source has one profile for its organic gases, whichever total it is on.</summary>
    public Pollutant FamilyOf(Pollutant p) => IsOrganicTotal(p) ? Tog : p;

    /// <summary>Whether a total of organic gases holds a compound. VOC is the US one, without ethane and acetone.</summary>
    public bool Holds(Pollutant total, Pollutant? compound) =>
        compound == Methane ? total == Tog : total != Voc || compound?.Name is not ("C2H6" or "acetone");

    /// <summary>Parts do not overlap, so they may be added up. A PAH is no part: it lies within OC.</summary>
    public bool IsPart(Pollutant p) =>
        p == Oc || p == Ec || p == Ncom || p.Group is "ion" or "metal" || _unlisted.Contains(p);

    public bool IsParticle(Pollutant p) => p.Phase == "particle" || IsPart(p) || p == Remainder || p == Coarse;

    /// <summary>An element such as potassium and its ion are one part.</summary>
    public Pollutant PartOf(Pollutant p) => p.Group == "metal" ? pollutants.Find(p.Name + " ion") ?? p : p;
}
