using Inventory.Diagnostics;
using Inventory.Fuels;
using Inventory.Keys;

namespace Inventory.Sources.Steps;

/// <summary>Turns each source that its rows match into those that follow from it, and passes the others on.</summary>
internal interface IStep
{
    /// <summary>All rows of its table.</summary>
    IEnumerable<StepRowState> Rows { get; }

    List<Source> Apply(List<Source> sources, FuelProperties fuels, ProblemList problems);

    /// <summary>The keys that a source may have after this step, in some year or other.</summary>
    IEnumerable<Key> Outcomes(Key key);
}
