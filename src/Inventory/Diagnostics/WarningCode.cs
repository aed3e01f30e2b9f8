namespace Inventory.Diagnostics;

/// <summary>
/// The kinds of warning. Recipes accept them by name, as in missing-factor, so a member is never renamed.
/// docs/warnings.md says what each means.
/// </summary>
internal enum WarningCode
{
    // Tables
    GuessedEncoding,
    MisspeltColumn,
    IgnoredColumn,
    BlankValue,
    Footnote,
    UncheckedTotal,
    TotalDiffers,

    // The account
    UnusedRows,
    UnusedEntry,

    // Years
    MissingActivity,
    FilledActivity,
    FillMayDouble,
    RegroupedSeries,
    RepeatedPoint,
    MovedPoint,
    LapsedRow,
    EarlyRow,

    // Steps
    RescaledShares,
    PointsWithoutTotal,
    TechnologyReplaced,
    ControlAfterSwap,
    FuelUseNotApplied,

    // Factors
    MissingFactor,
    MisspeltFuel,
    BroaderFactor,
    OverriddenFactor,
    UnusableFactor,
    AssumedBasis,
    ImplausibleFactor,

    // Space
    LocalDatum,
    RepairedShape,
    LongEdge,
    OverlappingRegions,
    PointOutsideRegion,
    BeyondGrid,
    ProxyOutsideRegions,
    ProxyBlankWeights,
    ProxyCoversPart,
    ProxyFallback,
    GriddedYear,
    GriddedUnit,

    // Time, height and species
    NoHeatingDays,
    NoTimeZone,
    HoursOfOtherYears,
    UnusedHeights,
    HeightAboveLayers,
    IncompleteParticles,
    SpeciesExceedTotal,
    UnknownSpecies,
    UnmappedMass,

    // Models
    ModelGrid,
    ModelLevels,
    NoScc,
    NmvocAsVoc,
    MixedExport,
    UncachedFootprints,

    // Analyses
    PartialTrend,
    UnstatedUncertainty,
    NegativeDraws,

    // Measurements
    DoubtfulMeasurement,
    UnusedMeasurement,

    MoreWarnings,
}
