using Inventory.Diagnostics;
using Inventory.Fuels;

namespace Inventory.Sources.Steps;

/// <summary>Turns each source that its rows match into those that follow from it, and passes the others on.</summary>
internal interface IStep
{
    List<Source> Apply(List<Source> sources, int year, FuelProperties fuels, ProblemList problems);
}
