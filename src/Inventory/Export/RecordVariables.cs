using Inventory.Formats.NetCdf;

namespace Inventory.Export;

/// <summary>What each record of a model's file has to be given.</summary>
/// <param name="OfSpecies">In the order of the species.</param>
/// <param name="WriteTime">Writes the time stamp of the record with this index.</param>
internal sealed record RecordVariables(NetCdfOutputVariable<float>[] OfSpecies, Action<int> WriteTime);
