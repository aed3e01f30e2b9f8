using System.Runtime.CompilerServices;

namespace Inventory.Formats.NetCdf;

/// <summary>
/// Writes netCDF's 64-bit offset format (CDF-2) to an empty, seekable stream.
/// Define everything, write slabs, then <see cref="Complete"/>. What is never written is zero.
/// Slabs may come in any order, and need no seek if they come in the file's:
/// the fixed variables as defined, then record 0 of each record variable as defined, then record 1.
/// </summary>
internal sealed class NetCdfWriter(Stream stream)
{
    /// <summary>The most that a variable, or one record of it, can hold.</summary>
    public const long MostBytes = (1L << 32) - 4;

    private readonly ClassicHeaderWriter _header = new();
    private readonly BigEndianWriter _output = new(stream);
    private bool _definitionsEnded;

    private static ReadOnlySpan<byte> LongestPadding => [0, 0, 0];

    /// <summary>Adds a global attribute: a string, an int, a float, a double, or an array of such numbers.</summary>
    public NetCdfWriter With(string name, object value)
    {
        CheckStillDefining();
        _header.AddAttribute(new NetCdfOutputAttribute(name, value));
        return this;
    }

    public NetCdfOutputDimension Dimension(string name, int length)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(length);
        CheckStillDefining();
        return _header.AddDimension(name, length, isUnlimited: false);
    }

    /// <summary>The dimension of the records. There is at most one, and it comes first in a variable.</summary>
    public NetCdfOutputDimension Unlimited(string name, int records)
    {
        CheckStillDefining();
        return _header.AddDimension(name, records, isUnlimited: true);
    }

    /// <typeparam name="T">int, float, double, or byte for netCDF's char.</typeparam>
    /// <exception cref="InputException">It is too large for the format.</exception>
    public NetCdfOutputVariable<T> Variable<T>(string name, params NetCdfOutputDimension[] dimensions)
        where T : unmanaged
    {
        var variable = new NetCdfOutputVariable<T>(name, dimensions);
        CheckStillDefining();
        _header.AddVariable(variable);
        return variable;
    }

    /// <summary>
    /// Writes neighbouring values, the last dimension running fastest. The first call ends the definitions.
    /// </summary>
    /// <param name="variable">One of this file's.</param>
    /// <param name="values">They stay within one record.</param>
    /// <param name="record">0 for a variable without the unlimited dimension.</param>
    /// <param name="offset">The number of values before the slab in its record, such as row × columns.</param>
    public void Write<T>(NetCdfOutputVariable<T> variable, ReadOnlySpan<T> values, int record = 0, long offset = 0)
        where T : unmanaged
    {
        int records = variable.HasRecords ? _header.Records : 1;
        bool recordExists = record >= 0 && record < records;
        bool fitsRecord = offset >= 0 && offset + values.Length <= variable.Count;
        if (!recordExists || !fitsRecord)
            throw new ArgumentOutOfRangeException(nameof(values), $"The slab lies outside {variable.Name}.");

        EndDefinitions();
        MoveTo(variable.Begin + (record * _header.RecordBytes) + (offset * Unsafe.SizeOf<T>()));
        _output.Write(values);
    }

    public void Complete()
    {
        EndDefinitions();
        _output.Drain();
        if (stream.Length < _header.FileBytes)
            stream.SetLength(_header.FileBytes);
    }

    private void CheckStillDefining()
    {
        if (_definitionsEnded)
            throw new InvalidOperationException("Definitions must come before the first values.");
    }

    private void EndDefinitions()
    {
        if (_definitionsEnded)
            return;

        _definitionsEnded = true;
        _output.Write(_header.LayOut());
    }

    /// <summary>The padding after text is written out, since skipping it would cost a seek in every record.</summary>
    private void MoveTo(long position)
    {
        long gap = position - _output.Position;
        if (gap > 0 && gap <= LongestPadding.Length && _header.IsPadding(_output.Position))
            _output.Write(LongestPadding[..(int)gap]);
        else
            _output.MoveTo(position);
    }
}
