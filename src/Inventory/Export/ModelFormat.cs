using Inventory.Chemistry;
using Inventory.Formats.NetCdf;
using Inventory.Time;

namespace Inventory.Export;

/// <summary>The files of one model: their names, units and headers.</summary>
internal abstract class ModelFormat(ModelContent content)
{
    public ModelContent Content => content;

    /// <summary>The small files that go with the data.</summary>
    public abstract IEnumerable<(string Name, Action<Stream> Write)> Companions { get; }

    /// <summary>What the modeller should know before the run.</summary>
    public virtual IEnumerable<string> Cautions => [];

    public abstract IEnumerable<ModelFile> Files(DateTime start, int days);

    public virtual string VariableOf(Species species) => species.Name;

    public abstract string UnitOf(Species species);

    /// <summary>From moles or grams a second to the model's unit, before the division by <see cref="AreaOf"/>.</summary>
    public abstract double ScaleOf(Species species);

    /// <summary>In m², or 1 for a model that takes a rate for each cell.</summary>
    public abstract double AreaOf(int column, int row);

    public void Write(Stream stream, ModelFile file, Frames frames, CancellationToken cancellation)
    {
        var writer = new NetCdfWriter(stream);
        var (variables, start) = Define(writer, file);
        for (int record = 0; record < file.Records.Count; record++)
        {
            cancellation.ThrowIfCancellationRequested();
            start(record);
            double[] rates = content.Field.RatesOver(file.Records[record]);
            for (int s = 0; s < variables.Length; s++)
            {
                for (int level = 0; level < content.Field.Levels; level++)
                    writer.Write(
                        variables[s],
                        frames.Of(s, rates, level, ScaleOf(content.Species[s])),
                        record,
                        (long)level * content.Grid.Columns * content.Grid.Rows
                    );
            }
        }
        writer.Complete();
    }

    protected static IEnumerable<ModelFile> Daily(DateTime start, int days, int records, Func<DateTime, string> name) =>
        Enumerable
            .Range(0, days)
            .Select(d => start.AddDays(d))
            .Select(day => new ModelFile(
                name(day),
                [.. Enumerable.Range(0, records).Select(h => new Period(day.AddHours(h)))]
            ));

    protected static Action<Stream> Text(FormattableString text) =>
        stream =>
            stream.Write(
                System.Text.Encoding.UTF8.GetBytes(FormattableString.Invariant(text).ReplaceLineEndings("\n") + "\n")
            );

    /// <summary>Defines the file and writes what does not change with time.</summary>
    /// <returns>The variable of each species, and what writes the time stamp of a record.</returns>
    protected abstract (NetCdfOutputVariable<float>[] Variables, Action<int> Stamp) Define(
        NetCdfWriter writer,
        ModelFile file
    );
}
