using Inventory.Chemistry;
using Inventory.Formats.NetCdf;
using Inventory.Gridding;

namespace Inventory.Export;

/// <summary>The files of one export for one model: their names, units and headers.</summary>
internal abstract class ModelFormat(ModelContent content)
{
    public ModelContent Content => content;

    public abstract IEnumerable<Companion> Companions { get; }

    /// <summary>The data files, in the order of time.</summary>
    public abstract IEnumerable<ModelFile> Files();

    public virtual string VariableOf(Species species) => species.Name;

    public abstract string UnitOf(Species species);

    /// <summary>From moles or grams a second to the model's unit, before dividing by <see cref="AreaOf"/>.</summary>
    public abstract double ScaleOf(Species species);

    /// <summary>In m², or 1 for a model that takes a rate for each cell.</summary>
    public abstract double AreaOf(int column, int row);

    public void Write(Stream stream, ModelFile file, Frames frames, CancellationToken cancellation)
    {
        var writer = new NetCdfWriter(stream);
        var variables = Define(writer, file);
        long cells = (long)content.Grid.Columns * content.Grid.Rows;

        for (int record = 0; record < file.Records.Count; record++)
        {
            cancellation.ThrowIfCancellationRequested();
            variables.WriteTime(record);

            double[] rates = content.Field.RatesOver(file.Records[record]);
            for (int s = 0; s < content.Species.Count; s++)
            {
                double scale = ScaleOf(content.Species[s]);
                for (int level = 0; level < content.Field.Levels; level++)
                    writer.Write(variables.OfSpecies[s], frames.Of(s, rates, level, scale), record, level * cells);
            }
        }
        writer.Complete();
    }

    /// <summary>The mass of each species on the grid, over the time that the files stand for.</summary>
    public List<ExportedSpecies> MassesIn(IEnumerable<ModelFile> files)
    {
        double[] sharesOfYear = new double[content.Field.Releases.Count];
        foreach (var period in files.SelectMany(file => file.OwnRecords))
            Kernel.MultiplyAdd(content.Field.RatesOver(period), period.Hours * 3600.0, sharesOfYear);

        var masses = new List<ExportedSpecies>();
        foreach (var (s, species) in content.Species.Index())
        {
            double kg = content.Field.Inside(s, sharesOfYear) * species.MolarMass / 1000;
            masses.Add(new ExportedSpecies(VariableOf(species), UnitOf(species), kg));
        }
        return masses;
    }

    /// <summary>Defines the file and writes what does not change with time.</summary>
    protected abstract RecordVariables Define(NetCdfWriter writer, ModelFile file);
}
