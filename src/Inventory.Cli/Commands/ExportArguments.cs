using System.CommandLine;
using System.Globalization;

namespace Inventory.Cli.Commands;

/// <summary>What to write for which model, as export and submit take it.</summary>
internal sealed class ExportArguments
{
    private const string Ff10 = "ff10";

    private readonly Option<string?> _model;
    private readonly Option<string> _out = Shared.Out("the files");
    private readonly Option<DateOnly?> _start = new("--start")
    {
        Description = "The first day, in UTC. Default: 1 January of the inventory year.",
        HelpName = "YYYY-MM-DD",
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
    private readonly Option<string?> _frequency = Shared.Choice(
        "--frequency",
        "For HEMCO. Default: hourly.",
        "hourly",
        "monthly",
        "annual"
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

    public ExportArguments(Command command, bool ff10)
    {
        _model = Shared.Choice(
            "--model",
            $"The model that the files are for{(ff10 ? "; ff10 is SMOKE's inventory format" : "")}.",
            ["cmaq", "wrfchem", "hemco", .. ff10 ? [Ff10] : Array.Empty<string>()]
        );
        _model.Required = true;
        _start.CustomParser = result =>
        {
            if (
                DateOnly.TryParseExact(
                    result.Tokens[0].Value,
                    "yyyy-MM-dd",
                    CultureInfo.InvariantCulture,
                    DateTimeStyles.None,
                    out var day
                )
            )
                return day;
            result.AddError(
                $"--start needs a date that exists, as in 2014-01-15, and got \"{result.Tokens[0].Value}\"."
            );
            return null;
        };
        command.AddAll(_model, _out, _start, _days, _mechanism, _frequency, _style, _noColons);
    }

    /// <summary>An option that was given with --model ff10, which has no use for it.</summary>
    public string? NotForFf10(System.CommandLine.Parsing.CommandResult result, params string[] more) =>
        result.GetResult(_model) is { Tokens: [var model] }
        && model.Value.Equals(Ff10, StringComparison.OrdinalIgnoreCase)
            ? result
                .Given([
                    _start.Name,
                    _days.Name,
                    _mechanism.Name,
                    _frequency.Name,
                    _style.Name,
                    _noColons.Name,
                    .. more,
                ])
                .FirstOrDefault()
            : null;

    public string Out(ParseResult parsed) => parsed.GetRequiredValue(_out);

    public bool IsFf10(ParseResult parsed) => parsed.GetValue(_model) == Ff10;

    public ExportOptions Options(ParseResult parsed) =>
        new(parsed.Chosen<ExportModel>(_model))
        {
            Start = parsed.GetValue(_start),
            Days = parsed.GetValue(_days),
            Mechanism = parsed.GetValue(_mechanism),
            Frequency = parsed.Chosen<ExportFrequency>(_frequency),
            WrfStyle = parsed.GetValue(_style) ?? 2,
            NoColons = parsed.GetValue(_noColons),
        };
}
