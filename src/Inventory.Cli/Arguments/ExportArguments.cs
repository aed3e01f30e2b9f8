using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace Inventory.Cli.Arguments;

/// <summary>What to write for which model, as export and submit take it.</summary>
internal sealed class ExportArguments(bool offersFf10)
{
    public const string DateFormat = "yyyy-MM-dd";

    private const string Ff10 = "ff10";
    private const int WrfDatedFiles = 2;

    private readonly ChoiceOption _model = ModelOption(offersFf10);
    private readonly OutOption _out = new("the files");
    private readonly Option<DateOnly?> _start = new("--start")
    {
        Description = "The first day, in UTC. Default: 1 January of the inventory year.",
        HelpName = "YYYY-MM-DD",
        CustomParser = ParseStart,
    };
    private readonly Option<int?> _days = new("--days")
    {
        Description = "How many days. Default: to the end of that year.",
        HelpName = "N",
    };
    private readonly Option<string?> _mechanism = new("--mechanism")
    {
        Description = "A built-in mechanism, or your own table. Default: the model's usual one.",
        HelpName = "NAME",
    };
    private readonly ChoiceOption _frequency = new(
        "--frequency",
        "For HEMCO. Default: hourly.",
        ["hourly", "monthly", "annual"]
    );
    private readonly Option<int?> _style = new("--style")
    {
        Description = "For WRF-Chem: io_style_emissions. Default: 2, dated files; 1 is the mean of the days.",
        HelpName = "1|2",
    };
    private readonly Option<bool> _noColons = new("--nocolons")
    {
        Description = "For WRF-Chem: underscores for the colons in file names.",
    };

    /// <summary>The options that FF10 has no use for.</summary>
    public Option[] ForGriddedModels => [_start, _days, _mechanism, _frequency, _style, _noColons];

    public void AddTo(Command command)
    {
        command.Add(_model);
        command.Add(_out);
        foreach (var option in ForGriddedModels)
            command.Add(option);
    }

    /// <summary>By the word as it was typed, which holds even on a command line that has errors.</summary>
    public bool IsFf10(CommandResult result) =>
        result.GetResult(_model) is { Tokens: [var model] }
        && model.Value.Equals(Ff10, StringComparison.OrdinalIgnoreCase);

    public string Out(ParseResult parsed) => parsed.GetRequiredValue(_out);

    public ExportOptions Options(ParseResult parsed) =>
        new(_model.Chosen<ExportModel>(parsed))
        {
            Start = parsed.GetValue(_start),
            Days = parsed.GetValue(_days),
            Mechanism = parsed.GetValue(_mechanism),
            Frequency = _frequency.Chosen<ExportFrequency>(parsed),
            WrfStyle = parsed.GetValue(_style) ?? WrfDatedFiles,
            NoColons = parsed.GetValue(_noColons),
        };

    private static ChoiceOption ModelOption(bool offersFf10)
    {
        string[] models = ["cmaq", "wrfchem", "hemco"];
        string description = "The model that the files are for";
        if (offersFf10)
        {
            models = [.. models, Ff10];
            description += "; ff10 is SMOKE's inventory format";
        }

        return new("--model", $"{description}.", models) { Required = true };
    }

    private static DateOnly? ParseStart(ArgumentResult result)
    {
        string text = result.Tokens[0].Value;
        if (DateOnly.TryParseExact(text, DateFormat, CultureInfo.InvariantCulture, DateTimeStyles.None, out var day))
            return day;

        result.AddError($"--start needs a date that exists, as in 2014-01-15, and got \"{text}\".");
        return null;
    }
}
