using Inventory.Diagnostics;

namespace Inventory.Measurement;

/// <summary>A word of the quantity column.</summary>
/// <param name="Name">As written in the table.</param>
/// <param name="Subject">What else its row must name.</param>
/// <param name="Dimensions">Those that its unit may have, between bars.</param>
/// <param name="Examples">Units to suggest.</param>
internal sealed record Quantity(string Name, Subject Subject, string Dimensions, string Examples)
{
    // What a filter catches.
    public static readonly Quantity Mass = new("mass", Subject.Species, "mass", "mg or ug") { MayBeZero = true };
    public static readonly Quantity Rinse = Mass with { Name = "rinse" };
    public static readonly Quantity Loading = new("loading", Subject.Species, "mass/area", "ug/cm2")
    {
        MayBeZero = true,
    };
    public static readonly Quantity Blank = Loading with { Name = "blank" };
    public static readonly Quantity Share = new("share", Subject.Species, "share", "% PM2.5 or mg/g OC")
    {
        MayBeZero = true,
    };

    // Species in the air.
    public static readonly Quantity Concentration = new(
        "concentration",
        Subject.Species,
        "moles/moles|fraction|mass/volume",
        "ppm, ppb, % or mg/m3"
    )
    {
        MayBeZero = true,
        MayBeNegative = true,
    };
    public static readonly Quantity Background = Concentration with { Name = "background" };
    public static readonly Quantity Excess = Concentration with { Name = "excess" };
    public static readonly Quantity Upwind = Concentration with { Name = "upwind" };
    public static readonly Quantity Downwind = Concentration with { Name = "downwind" };
    public static readonly Quantity Ratio = new("ratio", Subject.Pair, "moles/moles|mass/mass", "mol/mol or g/g")
    {
        MayBeZero = true,
    };
    public static readonly Quantity Release = new(
        "release",
        Subject.Species,
        "volume/time|mass/time|moles/time",
        "L/min or g/s"
    );

    // Properties of a species.
    public static readonly Quantity MolarMass = new("molar-mass", Subject.Species, "mass/moles", "g/mol");
    public static readonly Quantity CarbonAtoms = new("carbon-atoms", Subject.Species, "number", "1")
    {
        MayBeZero = true,
    };

    // The sampler and the flue.
    public static readonly Quantity FilterArea = new("filter-area", Subject.Test, "area", "cm2");
    public static readonly Quantity SampleVolume = new("sample-volume", Subject.Test, "volume", "m3 or L");
    public static readonly Quantity FlueFlow = new("flue-flow", Subject.Test, "volume/time", "m3/h, m3/min or L/min");
    public static readonly Quantity SampleFlow = FlueFlow with { Name = "sample-flow" };
    public static readonly Quantity DilutionRatio = new("dilution-ratio", Subject.Test, "number", "1");
    public static readonly Quantity Oxygen = new("oxygen", Subject.Test, "fraction", "%")
    {
        MayBeZero = true,
        Below = StackSampling.OxygenInAir,
    };

    // The state at which a concentration is compared with a limit.
    public static readonly Quantity ReferenceOxygen = Oxygen with { Name = "reference-oxygen" };
    public static readonly Quantity ReferenceTemperature = new(
        "reference-temperature",
        Subject.Test,
        "temperature",
        "C or K"
    );
    public static readonly Quantity ReferencePressure = new(
        "reference-pressure",
        Subject.Test,
        "pressure",
        "kPa or mmHg"
    );

    // The fuel.
    public static readonly Quantity FuelBefore = new("fuel-before", Subject.Fuel, "mass", "kg");
    public static readonly Quantity FuelAfter = FuelBefore with { Name = "fuel-after", MayBeZero = true };
    public static readonly Quantity FuelRate = new("fuel-rate", Subject.Fuel, "mass/time", "kg/h or t/d");
    public static readonly Quantity Carbon = new("carbon", Subject.Fuel, "fraction|mass/mass", "% or g/kg")
    {
        Below = 1,
    };
    public static readonly Quantity Ncv = new("ncv", Subject.Fuel, "energy/mass", "MJ/kg");
    public static readonly Quantity CoFactor = new("co-factor", Subject.Fuel, "mass/mass", "g/kg");

    // The product.
    public static readonly Quantity ProductRate = new(
        "product-rate",
        Subject.Product,
        "mass/time|count/time",
        "bricks/h, kg brick/h or t clay/h"
    );
    public static readonly Quantity SpecificEnergy = new(
        "specific-energy",
        Subject.Product,
        "energy/mass|energy/count",
        "MJ/kg brick or MJ/brick"
    );

    /// <summary>For a species, also whether it may be below detection.</summary>
    public bool MayBeZero { get; init; }

    /// <summary>An analyser's noise takes readings near zero below it.</summary>
    public bool MayBeNegative { get; init; }

    /// <summary>The bound of a fraction.</summary>
    public double Below { get; init; } = double.PositiveInfinity;

    public bool IsOfSpecies => Subject is Subject.Species or Subject.Pair;

    /// <summary>Whether it says how much there is of a species, rather than what the species is like.</summary>
    public bool IsAmountOfSpecies => IsOfSpecies && this != MolarMass && this != CarbonAtoms;

    /// <summary>Only the unit of a share may name a pollutant.</summary>
    public bool Fits(MeasuredUnit unit) =>
        Dimensions.Split('|').Contains(unit.Dimensions) && (unit.Parent is null || unit.Dimensions == "share");

    /// <summary>Why it cannot have this value, in base units; null if it can.</summary>
    public string? ObjectionTo(double value)
    {
        if (value <= 0 && !MayBeZero)
            return $"The {Name} must be above zero. Correct it.";
        if (double.IsPositiveInfinity(value))
            return "The value is too large. Correct it.";
        if (value >= Below)
            return $"The {Name} must be below {Wording.Number(Below * 100)}%. Check the value and its unit.";
        return null;
    }

    public override string ToString() => Name;
}
