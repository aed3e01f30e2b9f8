using Inventory.Diagnostics;

namespace Inventory.Formats.NetCdf;

/// <summary>
/// Reads the header of a CDF-1, CDF-2 or CDF-5 file, and checks every declared size against the file's length.
/// </summary>
internal sealed class ClassicHeaderReader
{
    private const int MostDimensions = 1024;

    /// <summary>The length that is declared for the dimension of the records.</summary>
    private const int Unlimited = 0;

    /// <summary>The number of records that is declared by a writer that could not go back to fill it in.</summary>
    private const long Uncounted = -1;

    private readonly ClassicFieldReader _fields;
    private readonly List<(string Name, int Length)> _dimensions = [];
    private readonly Dictionary<string, ClassicStorage> _storage = [];

    public ClassicHeaderReader(Stream stream, string name)
    {
        _fields = new ClassicFieldReader(stream, name);
        long declaredRecords = _fields.ReadSize();
        ReadDimensions();
        Attributes = ReadAttributes();
        var declarations = ReadDeclarations();

        var inRecords = declarations.Select(d => d.Storage).Where(storage => storage.HasRecords).ToList();
        double recordBytes = SizeOfRecord(inRecords);
        long records = declaredRecords == Uncounted ? CountRecords(inRecords, recordBytes) : declaredRecords;
        if (records is < 0 or > int.MaxValue)
            throw _fields.Damaged("the number of records is impossible");
        RecordBytes = (long)recordBytes;

        foreach (var declaration in declarations)
        {
            CheckWithinFile(declaration, records, recordBytes);
            Add(declaration, (int)records);
        }
    }

    public Dictionary<string, object> Attributes { get; }

    public List<NetCdfInputVariable> Variables { get; } = [];

    /// <summary>From one record of a variable to its next.</summary>
    public long RecordBytes { get; }

    public ClassicStorage StorageOf(NetCdfInputVariable variable) => _storage[variable.Name];

    private void ReadDimensions()
    {
        int count = _fields.ReadListLength(ClassicListTag.Dimensions);
        for (int i = 0; i < count; i++)
        {
            string name = _fields.ReadName();
            int length = _fields.ReadCount(int.MaxValue);
            _dimensions.Add((name, length));
        }
    }

    private Dictionary<string, object> ReadAttributes()
    {
        var attributes = new Dictionary<string, object>();
        int count = _fields.ReadListLength(ClassicListTag.Attributes);
        for (int i = 0; i < count; i++)
        {
            string name = _fields.ReadName();
            attributes[name] = _fields.ReadAttributeValue();
        }
        return attributes;
    }

    private List<Declaration> ReadDeclarations()
    {
        var declarations = new List<Declaration>();
        int count = _fields.ReadListLength(ClassicListTag.Variables);
        for (int i = 0; i < count; i++)
            declarations.Add(ReadDeclaration());
        return declarations;
    }

    private Declaration ReadDeclaration()
    {
        string name = _fields.ReadName();
        int rank = _fields.ReadCount(MostDimensions);
        var shape = new (string Name, int Length)[rank];
        double values = 1;
        for (int d = 0; d < rank; d++)
        {
            int id = _fields.ReadCount(_dimensions.Count - 1);
            shape[d] = _dimensions[id];
            if (shape[d].Length != Unlimited)
                values *= shape[d].Length;
            else if (d > 0)
                throw _fields.Damaged($"the unlimited dimension of {Wording.Quote(name)} is not its first");
        }

        var attributes = ReadAttributes();
        var type = _fields.ReadSampleType();
        _fields.ReadSize(); // vsize, which overflows for large variables
        long begin = _fields.ReadOffset();

        bool hasRecords = rank > 0 && shape[0].Length == Unlimited;
        var variable = new NetCdfInputVariable(name, shape, attributes) { Type = type };
        return new Declaration(variable, new ClassicStorage(begin, values * type.Size(), hasRecords));
    }

    /// <summary>Each variable's part of a record is padded to 4 bytes, unless it is the only part.</summary>
    private static double SizeOfRecord(List<ClassicStorage> inRecords) =>
        inRecords is [var lone] ? lone.Bytes : inRecords.Sum(storage => Math.Ceiling(storage.Bytes / 4) * 4);

    private long CountRecords(List<ClassicStorage> inRecords, double recordBytes) =>
        inRecords.Count == 0 ? 0 : (long)((_fields.FileBytes - inRecords[0].Begin) / recordBytes);

    private void CheckWithinFile(Declaration declaration, long records, double recordBytes)
    {
        var (variable, storage) = declaration;
        if (storage.HasRecords && records == 0)
            return;

        long headerEnd = _fields.Position;
        double laterRecords = storage.HasRecords ? (records - 1) * recordBytes : 0;
        double end = storage.Begin + storage.Bytes + laterRecords;
        if (storage.Begin < headerEnd || end > _fields.FileBytes)
        {
            throw _fields.Damaged(
                $"the values of {Wording.Quote(variable.Name)} do not lie within its {_fields.FileBytes:N0} bytes"
            );
        }
    }

    private void Add(Declaration declaration, int records)
    {
        var (variable, storage) = declaration;
        if (!_storage.TryAdd(variable.Name, storage))
            throw _fields.Damaged($"two variables are called {Wording.Quote(variable.Name)}");

        var shape = variable.Dimensions.ToArray();
        if (storage.HasRecords)
            shape[0].Length = records;
        Variables.Add(variable with { Dimensions = shape });
    }

    /// <summary>A variable as the header gives it, with no length yet for its unlimited dimension.</summary>
    private sealed record Declaration(NetCdfInputVariable Variable, ClassicStorage Storage);
}
