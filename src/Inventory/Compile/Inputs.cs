using Inventory.Analysis.Categories;
using Inventory.Chemistry;
using Inventory.Files;
using Inventory.Gridded;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Sources;
using Inventory.Sources.Steps;
using Inventory.Space.Caching;
using Inventory.Space.Grids;
using Inventory.Space.Proxies;
using Inventory.Space.Regions;
using Inventory.Tables;
using Inventory.Time;

namespace Inventory.Compile;

/// <summary>Everything that a recipe names, read and checked. No part is missing.</summary>
internal sealed record Inputs
{
    public required RecipeSettings Settings { get; init; }

    /// <summary>All that were read, the recipe first.</summary>
    public required InputFiles Files { get; init; }

    /// <summary>For a table that a later call names, such as a mechanism.</summary>
    public required TableReader Tables { get; init; }

    public required string StorePath { get; init; }

    public required Pollutants Pollutants { get; init; }

    public required SectorCodes Codes { get; init; }

    public required Statistics Statistics { get; init; }

    public required LedgerMethod Method { get; init; }

    /// <summary>The steps of the recipe alone, and under each of its scenarios.</summary>
    public required IEnumerable<IEnumerable<IStep>> StepVariants { get; init; }

    /// <summary>The groups that each region belongs to.</summary>
    public required ILookup<Name, Name> GroupsOf { get; init; }

    public required List<GriddedSource> Gridded { get; init; }

    /// <summary>Empty for a recipe that only regrids other inventories.</summary>
    public required RegionMap Regions { get; init; }

    public required Grid Grid { get; init; }

    /// <summary>The proxies of each sector.</summary>
    public required ILookup<Name, ProxyShare> Blends { get; init; }

    /// <summary>It lies beside the store.</summary>
    public required FootprintCache Cache { get; init; }

    public required Timing Timing { get; init; }

    public required SpeciesTables Species { get; init; }
}
