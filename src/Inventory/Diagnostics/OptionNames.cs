namespace Inventory.Diagnostics;

/// <summary>
/// What messages call the options and arguments of the public calls. The command line shows its flags in their place.
/// </summary>
internal static class OptionNames
{
    public const string Year = $"{nameof(RunOptions)}.{nameof(RunOptions.Year)}";
    public const string Scenario = $"{nameof(RunOptions)}.{nameof(RunOptions.Scenario)}";
    public const string Threads = $"{nameof(RunOptions)}.{nameof(RunOptions.Threads)}";
    public const string Years = "the argument `years`";
    public const string Store = "the option `store`";
    public const string Directory = "output `directory`";

    public const string Baseline = "`baseline` path";
    public const string Tolerance = $"{nameof(CheckOptions)}.{nameof(CheckOptions.Tolerance)}";
    public const string Update = $"{nameof(CheckOptions)}.{nameof(CheckOptions.Update)}";

    public const string Threshold = $"{nameof(CategoryOptions)}.{nameof(CategoryOptions.Threshold)}";
    public const string BaseYear = $"{nameof(CategoryOptions)}.{nameof(CategoryOptions.BaseYear)}";

    public const string Draws = $"{nameof(UncertaintyOptions)}.{nameof(UncertaintyOptions.Draws)}";
    public const string Grid = "the argument `grid`";

    public const string Pollutant = $"{nameof(Question)}.{nameof(Question.Pollutant)}";
    public const string Region = $"{nameof(Question)}.{nameof(Question.Region)}";
    public const string Sector = $"{nameof(Question)}.{nameof(Question.Sector)}";
    public const string Place = $"{nameof(Question)}.{nameof(Question.Place)}";

    public const string Start = $"{nameof(ExportOptions)}.{nameof(ExportOptions.Start)}";
    public const string Days = $"{nameof(ExportOptions)}.{nameof(ExportOptions.Days)}";
    public const string Mechanism = $"{nameof(ExportOptions)}.{nameof(ExportOptions.Mechanism)}";
    public const string Frequency = $"{nameof(ExportOptions)}.{nameof(ExportOptions.Frequency)}";
    public const string WrfStyle = $"{nameof(ExportOptions)}.{nameof(ExportOptions.WrfStyle)}";
    public const string NoColons = $"{nameof(ExportOptions)}.{nameof(ExportOptions.NoColons)}";
    public const string WrfChem = $"{nameof(ExportModel)}.{nameof(ExportModel.WrfChem)}";

    /// <summary>The call that replaces one value of a recipe.</summary>
    public static string With(string key, string value) => $"Recipe.With(\"{key}\", \"{value}\")";
}
