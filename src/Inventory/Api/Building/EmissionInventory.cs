using Inventory.Analysis.Explanations;
using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Export;
using Inventory.Export.Smoke;
using Inventory.Gridding;
using Inventory.Lineage;
using Inventory.Outputs;

// The released overloads keep their optional arguments, and those with a token stand beside them.
#pragma warning disable RS0027

namespace Inventory;

/// <summary>
/// A recipe worked out for one year: its totals and its grid, held in memory in a small, factored form.
/// Each call on it has its own problems and its own cancellation, and leaves it as it was.
/// </summary>
public sealed class EmissionInventory
{
    private EmissionInventory(Compilation compilation) => Compilation = compilation;

    /// <summary>The recipe's name.</summary>
    public string Name => Compilation.Settings.Name;

    /// <summary>The year that the masses are of.</summary>
    public int Year => Compilation.Settings.Year;

    /// <summary>The scenario that was applied; empty for none.</summary>
    public string Scenario => Compilation.Settings.Scenario;

    /// <summary>In the order of the output columns.</summary>
    public IReadOnlyList<string> Pollutants => [.. Compilation.Field.Pollutants.Select(pollutant => pollutant.Name)];

    /// <summary>In alphabetical order.</summary>
    public IReadOnlyList<string> Sectors => [.. Compilation.Field.Sectors.Select(layer => layer.Sector.Text)];

    /// <summary>Where the tiles lie.</summary>
    public GridExtent Grid => GridExtent.Of(Compilation.Field.Grid);

    /// <summary>What was assumed, left out or not estimated, be it accepted or not. The largest come first.</summary>
    public IReadOnlyList<Problem> Warnings => Compilation.Warnings;

    /// <summary>The rows of account.csv: what became of each input.</summary>
    public IReadOnlyList<AccountLine> Account => Compilation.Account;

    internal Compilation Compilation { get; }

    /// <summary>Reads and checks every input and works the inventory out. Nothing is written.</summary>
    /// <exception cref="InputException">With all the problems that were found.</exception>
    public static EmissionInventory Compile(
        Recipe recipe,
        RunOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(recipe);
        return new EmissionInventory(Compilation.Of(recipe.Document, options ?? new RunOptions(), cancellation));
    }

    /// <summary>Every error and warning that a build would meet in its inputs. Nothing is written.</summary>
    public static IReadOnlyList<Problem> Validate(
        Recipe recipe,
        RunOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        try
        {
            var inventory = Compile(recipe, options, cancellation).Compilation;
            var problems = inventory.NewCall(cancellation).Problems;
            OutputPlan.CheckSize(inventory, problems);
            return problems.ToList();
        }
        catch (InputException failure)
        {
            return failure.Problems;
        }
        catch (StrictException failure)
        {
            return failure.Warnings;
        }
    }

    /// <summary>The rows of totals.csv.</summary>
    public IEnumerable<Total> Totals() => TotalsFiles.TotalsOf(Compilation.Ledger);

    /// <summary>Each sector and pollutant that has a source which is NE or C, so that its sum is partial.</summary>
    public IReadOnlyList<EstimateGap> Gaps() => [.. TotalsFiles.GapsOf(Compilation.Ledger)];

    /// <summary>The rows of completeness.csv: every emission that is not plainly estimated.</summary>
    public IEnumerable<CompletenessLine> Completeness() => Ledger.Completeness.Of(Compilation.Ledger);

    /// <summary>The grid from south to north, worked out as it is read, so any size takes a few megabytes.</summary>
    /// <param name="sector">One of <see cref="Sectors"/>; null for their sum.</param>
    /// <param name="cancellation">Looked at before each tile.</param>
    /// <exception cref="ArgumentException">There is no such sector.</exception>
    public IEnumerable<GridTile> Tiles(string? sector = null, CancellationToken cancellation = default)
    {
        if (sector is null)
            return TilesOf(Compilation.Field.Total, cancellation);

        var name = Quantities.Name.Of(sector);
        var layer = Compilation.Field.Sectors.FirstOrDefault(layer => layer.Sector == name)
            ?? throw new ArgumentException($"There is no sector {Wording.Quote(sector)}.", nameof(sector));
        return TilesOf(layer, cancellation);
    }

    /// <summary>Follows a cell's or a region's emission back to the rows that it came from.</summary>
    /// <exception cref="InputException">The question does not fit the inventory.</exception>
    public Explanation Explain(Question question) => Explain(question, CancellationToken.None);

    /// <inheritdoc cref="Explain(Question)"/>
    public Explanation Explain(Question question, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(question);
        cancellation.ThrowIfCancellationRequested();

        var map = RunMap.Of(Compilation.Field, Compilation.Regions);
        return Explainer.Answer(Compilation.Records.With(map, cancellation), question, cancellation);
    }

    /// <summary>Runs a Monte Carlo and IPCC Approach 1. Nothing is written yet.</summary>
    /// <exception cref="InputException">The draws are too few, or too many for the memory.</exception>
    public UncertaintyAnalysis Uncertainty(UncertaintyOptions? options = null) =>
        Uncertainty(options, CancellationToken.None);

    /// <inheritdoc cref="Uncertainty(UncertaintyOptions)"/>
    public UncertaintyAnalysis Uncertainty(UncertaintyOptions? options, CancellationToken cancellation) =>
        new(Compilation, options ?? new UncertaintyOptions(), Compilation.NewCall(cancellation));

    /// <summary>
    /// Compares the totals and the maps with a baseline file.
    /// It writes only the footprint cache and, on an update, the baseline.
    /// </summary>
    /// <exception cref="InputException">
    /// The file is not a baseline, is of a later format or, unless it is updated, is missing or damaged.
    /// </exception>
    public BaselineCheck Check(string baseline, CheckOptions? options = null) =>
        Check(baseline, options, CancellationToken.None);

    /// <inheritdoc cref="Check(string, CheckOptions)"/>
    public BaselineCheck Check(string baseline, CheckOptions? options, CancellationToken cancellation) =>
        new(Compilation, baseline, options ?? new CheckOptions(), Compilation.NewCall(cancellation));

    /// <summary>
    /// Sums the sources by sector or reporting code, and finds the key categories. Nothing is written.
    /// </summary>
    /// <exception cref="InputException">A sector lacks the code, or the base year cannot be worked out.</exception>
    public CategoryAnalysis Categories(CategoryOptions? options = null) => Categories(options, CancellationToken.None);

    /// <inheritdoc cref="Categories(CategoryOptions)"/>
    public CategoryAnalysis Categories(CategoryOptions? options, CancellationToken cancellation) =>
        new(Compilation, options ?? new CategoryOptions(), Compilation.NewCall(cancellation));

    /// <summary>Works out the species, hours and layers for one model. Nothing is written yet.</summary>
    /// <exception cref="InputException">The options, the grid or the species do not suit the model.</exception>
    public ModelExport ForModel(ExportOptions options) => ForModel(options, CancellationToken.None);

    /// <inheritdoc cref="ForModel(ExportOptions)"/>
    public ModelExport ForModel(ExportOptions options, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(options);
        cancellation.ThrowIfCancellationRequested();
        return new ModelExport(ExportPlan.Of(Compilation, options, Compilation.NewCall(cancellation)));
    }

    /// <summary>
    /// Writes SMOKE's nonpoint and point inventories, whole or not at all.
    /// They are read back and held against the totals first.
    /// </summary>
    /// <exception cref="InputException">The recipe lacks an SCC, a region's code or the country.</exception>
    /// <exception cref="BalanceException">The mass written differs from the totals.</exception>
    public Ff10Result WriteFf10(string directory, CancellationToken cancellation = default) =>
        new Ff10Inventory(Compilation, Compilation.NewCall(cancellation)).Write(directory);

    /// <summary>Writes the recipe's outputs, whole or not at all, and records the run in the store.</summary>
    /// <exception cref="InputException">The folder or the store cannot be used, or an output is too large.</exception>
    /// <exception cref="BalanceException">The mass written differs from the totals.</exception>
    /// <exception cref="IOException">The disk failed or is full.</exception>
    public BuildResult Build(string directory, CancellationToken cancellation = default)
    {
        var problems = new ProblemList();
        OutputPlan.CheckSize(Compilation, problems);
        problems.ThrowIfErrors();
        return BuildWriter.Write(Compilation, directory, cancellation);
    }

    private IEnumerable<GridTile> TilesOf(Layer layer, CancellationToken cancellation)
    {
        var cells = new CellColumns(Compilation.Field.Grid);
        foreach (var tile in layer.Tiles(Compilation.NewCall(cancellation).Parallel))
        {
            cells.Describe(tile);
            yield return new GridTile(tile, cells);
        }
    }
}
