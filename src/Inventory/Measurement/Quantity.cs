namespace Inventory.Measurement;

/// <summary>A word of the quantity column.</summary>
/// <param name="Name">As written in the table.</param>
/// <param name="Of">What else its row must name.</param>
/// <param name="Shapes">The dimensions that its unit may have, between bars.</param>
/// <param name="Examples">Units to suggest.</param>
internal sealed record Quantity(string Name, Subject Of, string Shapes, string Examples)
{
    public static readonly Quantity Mass = new("mass", Subject.Species, "mass", "mg or ug") { MayBeZero = true },
        Rinse = Mass with { Name = "rinse" },
        Loading = new("loading", Subject.Species, "mass/area", "ug/cm2") { MayBeZero = true },
        Blank = Loading with { Name = "blank" },
        Share = new("share", Subject.Species, "share", "% PM2.5 or mg/g OC") { MayBeZero = true },
        Concentration =
            new("concentration", Subject.Species, "moles/moles|fraction|mass/volume", "ppm, ppb, % or mg/m3")
            {
                MayBeZero = true,
                MayBeNegative = true,
            },
        Background = Concentration with { Name = "background" },
        Excess = Concentration with { Name = "excess" },
        Upwind = Concentration with { Name = "upwind" },
        Downwind = Concentration with { Name = "downwind" },
        Ratio = new("ratio", Subject.Pair, "moles/moles|mass/mass", "mol/mol or g/g") { MayBeZero = true },
        Release = new("release", Subject.Species, "volume/time|mass/time|moles/time", "L/min or g/s"),
        MolarMass = new("molar-mass", Subject.Species, "mass/moles", "g/mol"),
        CarbonAtoms = new("carbon-atoms", Subject.Species, "number", "1") { MayBeZero = true },
        FilterArea = new("filter-area", Subject.Test, "area", "cm2"),
        SampleVolume = new("sample-volume", Subject.Test, "volume", "m3 or L"),
        FlueFlow = new("flue-flow", Subject.Test, "volume/time", "m3/h, m3/min or L/min"),
        SampleFlow = FlueFlow with { Name = "sample-flow" },
        DilutionRatio = new("dilution-ratio", Subject.Test, "number", "1"),
        Oxygen = new("oxygen", Subject.Test, "fraction", "%") { MayBeZero = true, Below = Stack.OxygenInAir },
        ReferenceOxygen = Oxygen with { Name = "reference-oxygen" },
        ReferenceTemperature = new("reference-temperature", Subject.Test, "temperature", "C or K"),
        ReferencePressure = new("reference-pressure", Subject.Test, "pressure", "kPa or mmHg"),
        FuelBefore = new("fuel-before", Subject.Fuel, "mass", "kg"),
        FuelAfter = FuelBefore with { Name = "fuel-after", MayBeZero = true },
        FuelRate = new("fuel-rate", Subject.Fuel, "mass/time", "kg/h or t/d"),
        Carbon = new("carbon", Subject.Fuel, "fraction|mass/mass", "% or g/kg") { Below = 1 },
        Ncv = new("ncv", Subject.Fuel, "energy/mass", "MJ/kg"),
        CoFactor = new("co-factor", Subject.Fuel, "mass/mass", "g/kg"),
        ProductRate = new("product-rate", Subject.Product, "mass/time|count/time", "bricks/h, kg brick/h or t clay/h"),
        SpecificEnergy = new("specific-energy", Subject.Product, "energy/mass|energy/count", "MJ/kg brick or MJ/brick");

    /// <summary>For a species, also whether it may be below detection.</summary>
    public bool MayBeZero { get; init; }

    /// <summary>An analyser's noise takes readings near zero below it.</summary>
    public bool MayBeNegative { get; init; }

    /// <summary>The bound of a fraction.</summary>
    public double Below { get; init; } = double.PositiveInfinity;

    public bool Fits(MeasuredUnit unit) =>
        Shapes.Split('|').Contains(unit.Shape) && (unit.Parent is null || unit.Shape == "share");

    public override string ToString() => Name;
}
