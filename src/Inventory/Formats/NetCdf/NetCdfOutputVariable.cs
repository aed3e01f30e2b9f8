namespace Inventory.Formats.NetCdf;

/// <summary>A variable's entry in the header.</summary>
internal abstract class NetCdfOutputVariable
{
    protected NetCdfOutputVariable(string name, NetCdfDimension[] dimensions, Type type, int bytesEach)
    {
        if (dimensions.Skip(1).Any(d => d.IsUnlimited))
            throw new ArgumentException($"The unlimited dimension must come first in {name}.", nameof(dimensions));
        double count = dimensions.Where(d => !d.IsUnlimited).Aggregate(1.0, (product, d) => product * d.Length);
        if (count * bytesEach > NetCdfWriter.MostBytes)
            throw new InputException(
                default,
                $"The netCDF variable {name} would take {count * bytesEach / (1 << 30):N1} GiB for one time, and the format's limit is 4 GiB. Use a coarser resolution or smaller bounds."
            );
        (Name, Dimensions, Type, Count, Bytes) = (name, dimensions, type, (long)count, (long)count * bytesEach);
    }

    public string Name { get; }

    public IReadOnlyList<NetCdfDimension> Dimensions { get; }

    public Type Type { get; }

    public List<(string Name, object Value)> Attributes { get; } = [];

    public bool HasRecords => Dimensions is [{ IsUnlimited: true }, ..];

    /// <summary>The number of values, in one record if it has records.</summary>
    public long Count { get; }

    /// <summary>What those values take.</summary>
    public long Bytes { get; }

    public long PaddedBytes => (Bytes + 3) & ~3;

    /// <summary>Where its first value is in the file, once the definitions have ended.</summary>
    public long Begin { get; set; }
}
