namespace Inventory.Formats.NetCdf;

/// <summary>Gathers the definitions of a CDF-2 file, gives each variable its place, and encodes the header.</summary>
internal sealed class ClassicHeaderWriter
{
    private readonly List<NetCdfOutputDimension> _dimensions = [];
    private readonly List<NetCdfOutputAttribute> _attributes = [];
    private readonly List<NetCdfOutputVariable> _variables = [];

    public int Records { get; private set; }

    /// <summary>From one record of a variable to its next.</summary>
    public long RecordBytes { get; private set; }

    public long FileBytes { get; private set; }

    public NetCdfOutputDimension AddDimension(string name, int length, bool isUnlimited)
    {
        if (_dimensions.Exists(d => d.Name == name || (d.IsUnlimited && isUnlimited)))
        {
            throw new ArgumentException(
                $"The dimension {name} repeats a name, or is a second unlimited one.",
                nameof(name)
            );
        }

        if (isUnlimited)
            Records = length;
        var dimension = new NetCdfOutputDimension(_dimensions.Count, name, length, isUnlimited);
        _dimensions.Add(dimension);
        return dimension;
    }

    public void AddAttribute(NetCdfOutputAttribute attribute) => _attributes.Add(attribute);

    public void AddVariable(NetCdfOutputVariable variable)
    {
        if (_variables.Exists(v => v.Name == variable.Name))
            throw new ArgumentException($"There is already a variable {variable.Name}.", nameof(variable));

        _variables.Add(variable);
    }

    /// <summary>Places the variables, those with records last, and gives the header's bytes.</summary>
    public ReadOnlySpan<byte> LayOut()
    {
        // The header's length does not depend on the places, so a first pass measures it.
        long next = Encode().Length;
        foreach (var variable in _variables.OrderBy(v => v.HasRecords))
        {
            variable.Begin = next;
            next += variable.PaddedBytes;
        }

        // The records of a lone record variable have no padding between them.
        var inRecords = _variables.FindAll(v => v.HasRecords);
        RecordBytes = inRecords is [var lone] ? lone.Bytes : inRecords.Sum(v => v.PaddedBytes);
        FileBytes = inRecords.Count == 0 ? next : inRecords[0].Begin + (Records * RecordBytes);
        return Encode();
    }

    /// <summary>Whether a variable's padding starts at this position.</summary>
    public bool IsPadding(long position)
    {
        foreach (var variable in _variables)
        {
            if (variable.Bytes == variable.PaddedBytes)
                continue;

            long bytesIn = position - variable.Begin;
            if (variable.HasRecords)
                bytesIn %= RecordBytes;
            if (bytesIn == variable.Bytes)
                return true;
        }
        return false;
    }

    private ReadOnlySpan<byte> Encode()
    {
        var fields = new ClassicFieldWriter();
        fields.Write("CDF\u0002"u8);
        fields.Write(Records);
        WriteDimensions(fields);
        WriteAttributes(fields, _attributes);
        WriteVariables(fields);
        return fields.Written;
    }

    private void WriteDimensions(ClassicFieldWriter fields)
    {
        fields.StartList(ClassicListTag.Dimensions, _dimensions.Count);
        foreach (var dimension in _dimensions)
        {
            fields.WriteName(dimension.Name);
            fields.Write(dimension.IsUnlimited ? 0 : dimension.Length);
        }
    }

    private static void WriteAttributes(ClassicFieldWriter fields, List<NetCdfOutputAttribute> attributes)
    {
        fields.StartList(ClassicListTag.Attributes, attributes.Count);
        foreach (var attribute in attributes)
            fields.WriteAttribute(attribute);
    }

    private void WriteVariables(ClassicFieldWriter fields)
    {
        fields.StartList(ClassicListTag.Variables, _variables.Count);
        foreach (var variable in _variables)
        {
            fields.WriteName(variable.Name);
            fields.Write(variable.Dimensions.Count);
            foreach (var dimension in variable.Dimensions)
                fields.Write(dimension.Id);
            WriteAttributes(fields, variable.Attributes);
            fields.WriteType(variable.Type);
            fields.Write((uint)variable.PaddedBytes);
            fields.Write(variable.Begin);
        }
    }
}
