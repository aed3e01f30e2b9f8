namespace Inventory.Formats.NetCdf;

/// <summary>A variable of a file being written, as the header defines it.</summary>
internal abstract class NetCdfOutputVariable
{
    private const double BytesPerGiB = 1 << 30;

    protected NetCdfOutputVariable(string name, NetCdfOutputDimension[] dimensions, Type type, int bytesEach)
    {
        if (dimensions.Skip(1).Any(d => d.IsUnlimited))
            throw new ArgumentException($"The unlimited dimension must come first in {name}.", nameof(dimensions));

        double count = dimensions.Where(d => !d.IsUnlimited).Aggregate(1.0, (product, d) => product * d.Length);
        double bytes = count * bytesEach;
        if (bytes > NetCdfWriter.MostBytes)
        {
            throw new InputException(
                default,
                $"The netCDF variable {name} would take {bytes / BytesPerGiB:N1} GiB for one time, "
                    + "and the format's limit is 4 GiB. Use a coarser resolution or smaller bounds."
            );
        }

        Name = name;
        Dimensions = dimensions;
        Type = type;
        Count = (long)count;
        Bytes = (long)bytes;
    }

    public string Name { get; }

    public IReadOnlyList<NetCdfOutputDimension> Dimensions { get; }

    public Type Type { get; }

    public List<NetCdfOutputAttribute> Attributes { get; } = [];

    public bool HasRecords => Dimensions is [{ IsUnlimited: true }, ..];

    /// <summary>The number of values, in one record if it has records.</summary>
    public long Count { get; }

    /// <summary>What those values take.</summary>
    public long Bytes { get; }

    /// <summary>Rounded up to a multiple of 4.</summary>
    public long PaddedBytes => (Bytes + 3) & ~3;

    /// <summary>Where its first value is in the file; 0 until the definitions have ended.</summary>
    public long Begin { get; set; }
}
