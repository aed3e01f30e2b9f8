using System.Text.Json.Nodes;
using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Publishing;

namespace Inventory.Export;

/// <summary>
/// The folder of an export, which many processes may fill at once. It belongs to one model, and its record never
/// lists a file from other inputs. Whatever changes a name in it does so under its lock.
/// </summary>
internal sealed class ModelFolder(string directory, ExportPlan plan, Call call)
{
    private readonly string _root = OutputFolder.RootOf(directory);
    private readonly ProtectedFiles _protected = plan.Compilation.ProtectedFiles(plan.InputPaths);

    /// <summary>Threads take turns here, which is quicker than at the folder's lock.</summary>
    private readonly Lock _turn = new();

    public string PathOf(string name) => Path.Combine(_root, name);

    public bool Has(string name) => File.Exists(PathOf(name));

    public bool HasCurrent(string name) => DataFileAt(name) is { IsCurrent: true };

    /// <summary>Takes the folder's lock, and refuses the record of another model.</summary>
    public OutputFolder Open()
    {
        var folder = new OutputFolder(directory, ExportRecord.FileName, Waiting.Of(call)) { Protected = _protected };
        string? model = folder.EarlierRecord?[ExportRecord.ModelKey]?.ToString();
        if (model is null || model == plan.Model.Name)
            return folder;

        folder.Dispose();
        throw OfAnotherModel(model, ExportRecord.FileName);
    }

    /// <summary>Meets all that the folder has against the export, before any of it is written.</summary>
    /// <param name="toWrite">This call's data files. What is in the way of another part's is no matter here.</param>
    /// <exception cref="InputException">It holds another model's export, or something is in the way.</exception>
    /// <exception cref="StrictException">The call is strict, and the folder would be left mixed.</exception>
    public void Check(List<ModelFile> toWrite)
    {
        var companions = plan.Format.Companions.Select(companion => companion.Name).Append(ExportRecord.FileName);
        foreach (string name in plan.Files.Select(file => file.Name).Concat(companions))
            _protected.Refuse(PathOf(name), OutputFolder.Remedy);

        if (!Directory.Exists(_root))
            return;

        using var folder = Open();
        Check(folder, toWrite);
    }

    /// <summary>As <see cref="Check(List{ModelFile})"/>, for a folder that is open.</summary>
    public void Check(OutputFolder folder, List<ModelFile> toWrite)
    {
        var names = Directory.GetFiles(_root).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal);
        var present = names.Select(DataFileAt).OfType<DataFile>().ToList();
        present.ForEach(RefuseOtherModel);

        foreach (string name in toWrite.Select(file => file.Name).Except(present.Select(file => file.Name)))
            RefuseIfTaken(name);
        foreach (var companion in plan.Format.Companions)
            folder.Claim(companion.Name);

        var outdated = present.Where(file => !file.IsCurrent).Select(file => file.Name);
        WarnOfMixture([.. outdated.Except(plan.Files.Select(file => file.Name))]);
        call.Conclude();
    }

    /// <summary>A place for this call's drafts. Those of dead processes go.</summary>
    public DraftFolder StartDrafts()
    {
        Directory.CreateDirectory(_root);
        using var folder = Open();
        DraftFolder.Sweep(_root);
        return new DraftFolder(_root, Waiting.Of(call));
    }

    /// <summary>Gives a checked draft its name. A record that lists another file of that name goes first.</summary>
    public void Place(string draft, string name)
    {
        lock (_turn)
        {
            using var folder = Open();
            if (DataFileAt(name) is { } earlier)
                RefuseOtherModel(earlier);
            else
                RefuseIfTaken(name);

            if (folder.EarlierRecord is { } record && VouchesForAnother(record, name))
                folder.WithdrawRecord();

            File.Move(draft, PathOf(name), overwrite: true);
        }
    }

    public void FlushNames() => Disk.FlushFolder(_root);

    private DataFile? DataFileAt(string name) => DataFile.At(PathOf(name), plan.Content.Fingerprint);

    private bool VouchesForAnother(JsonObject record, string name)
    {
        var listed = record[ExportRecord.FilesKey] as JsonArray ?? [];
        bool isOfOtherInputs = record[ExportRecord.FingerprintKey]?.ToString() != plan.Content.Fingerprint;
        return isOfOtherInputs && listed.Any(file => file?.ToString() == name);
    }

    private void RefuseOtherModel(DataFile file)
    {
        if (file.Model is { } model && model != plan.Model)
            throw OfAnotherModel(model.Name, file.Name);
    }

    private InputException OfAnotherModel(string model, string evidence) =>
        new(
            new Origin(PathOf(evidence)),
            $"This folder holds an export for another model, {model}, which is left alone. "
                + $"Give {plan.Model.Name} a folder of its own: choose another {OptionNames.Directory}."
        );

    /// <summary>For a name that no data file of ours holds.</summary>
    private void RefuseIfTaken(string name)
    {
        string path = PathOf(name);
        if (!Directory.Exists(path) && new FileInfo(path) is not { Exists: true, Length: > 0 })
            return;

        throw new InputException(
            new Origin(path),
            "This is in the way of an output, and Inventory did not write it, so it is left alone. "
                + OutputFolder.Remedy
        );
    }

    private void WarnOfMixture(List<string> others)
    {
        if (others.Count == 0)
            return;

        call.Problems.Warn(
            WarningCode.MixedExport,
            new Origin(directory),
            $"The folder also holds files of an export from other inputs or options: {Wording.List(others, 5)}. "
                + "Export those days again, or remove them."
        );
    }
}
