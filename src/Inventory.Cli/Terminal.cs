using System.Text;
using Inventory.Cli.Text;

namespace Inventory.Cli;

/// <summary>
/// Results go to standard output, and progress and problems to standard error.
/// Control characters in users' names are spelled out, so that no name can drive the terminal.
/// </summary>
/// <param name="output">For results.</param>
/// <param name="error">For everything else.</param>
/// <param name="lively">Whether standard error may have colour and animation.</param>
internal sealed class Terminal(TextWriter output, TextWriter error, bool lively)
{
    private const string BoldRed = "\e[31;1m";
    private const string BoldYellow = "\e[33;1m";
    private const string Plain = "\e[0m";

    private readonly List<Problem> _problems = [];

    /// <summary>All that it has been given.</summary>
    public IReadOnlyList<Problem> Problems => _problems;

    public TextWriter Out => output;

    public TextWriter Error => error;

    public bool IsLively => lively;

    public static Terminal OfConsole()
    {
        if (OperatingSystem.IsWindows())
            Console.OutputEncoding = Encoding.UTF8;

        bool lively = ConsoleIsLively();
        return new Terminal(Utf8Writer(Console.OpenStandardOutput()), Utf8Writer(Console.OpenStandardError()), lively);
    }

    public void Line(string text = "") => output.WriteLine(ControlCharacters.SpelledOut(text));

    /// <summary>In one write, however many they are.</summary>
    public void Lines(IEnumerable<string> lines) =>
        output.Write(string.Concat(lines.Select(line => ControlCharacters.SpelledOut(line) + output.NewLine)));

    /// <inheritdoc cref="TableLayout.Lines"/>
    public void Table(string[] headings, IEnumerable<string[]> rows)
    {
        foreach (string line in TableLayout.Lines(headings, rows))
            output.WriteLine(line);
    }

    public void Files(string directory, IEnumerable<string> names) =>
        Line($"Files    {Phrase.Location(directory)}: {string.Join(", ", names)}");

    public void Note(string text) => error.WriteLine(ControlCharacters.SpelledOut(text));

    public void Fail(string text) => Show([new Problem(Severity.Error, default, text)]);

    /// <summary>A warning that the recipe accepts is kept for --json, and is not shown.</summary>
    public void Show(IEnumerable<Problem> problems, int mostOfOneCode = ProblemLines.UsuallyShown)
    {
        var named = problems.Select(Flags.Naming).OrderBy(problem => problem.Severity).ToList();
        _problems.AddRange(named);

        foreach (var line in ProblemLines.Of(named.FindAll(problem => problem.Accepted is null), mostOfOneCode))
            error.WriteLine($"{Label(line.Severity)} {ControlCharacters.SpelledOut(line.Text)}");
    }

    // Asking Spectre also turns escape codes on in a Windows console that has them.
    private static bool ConsoleIsLively() =>
        !Console.IsErrorRedirected
        && !Console.IsOutputRedirected
        && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
        && Environment.GetEnvironmentVariable("TERM") != "dumb"
        && (!OperatingSystem.IsWindows() || Spectre.Console.AnsiConsole.Profile.Capabilities.Ansi);

    private static StreamWriter Utf8Writer(Stream stream) =>
        new(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false)) { AutoFlush = true };

    private string Label(Severity severity) =>
        severity == Severity.Error ? Coloured("error:", BoldRed) : Coloured("warning:", BoldYellow);

    private string Coloured(string text, string colour) => lively ? colour + text + Plain : text;
}
