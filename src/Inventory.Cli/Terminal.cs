using System.Globalization;
using System.Text;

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
    private readonly List<Problem> _problems = [];

    /// <summary>All that have been shown.</summary>
    public IReadOnlyList<Problem> Problems => _problems;

    public TextWriter Out => output;

    public TextWriter Error => error;

    public bool IsLively => lively;

    public static Terminal OfConsole()
    {
        if (OperatingSystem.IsWindows())
            Console.OutputEncoding = Encoding.UTF8;
        static StreamWriter Utf8(Stream stream) => new(stream, new UTF8Encoding(false)) { AutoFlush = true };

        // Asking Spectre also turns escape codes on in a Windows console that has them.
        bool lively =
            !Console.IsErrorRedirected
            && !Console.IsOutputRedirected
            && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
            && Environment.GetEnvironmentVariable("TERM") != "dumb"
            && (!OperatingSystem.IsWindows() || Spectre.Console.AnsiConsole.Profile.Capabilities.Ansi);
        return new Terminal(Utf8(Console.OpenStandardOutput()), Utf8(Console.OpenStandardError()), lively);
    }

    public static string Inert(string text) =>
        !text.Any(IsActive)
            ? text
            : string.Concat(
                text.Select(c =>
                    IsActive(c) ? string.Create(CultureInfo.InvariantCulture, $"\\u{(int)c:x4}") : c.ToString()
                )
            );

    public void Line(string text = "") => output.WriteLine(Inert(text));

    /// <summary>In one write, however many they are.</summary>
    public void Lines(IEnumerable<string> lines) =>
        output.Write(string.Concat(lines.Select(line => Inert(line) + output.NewLine)));

    public void Files(string directory, IEnumerable<string> names) =>
        Line($"Files    {Format.Path(directory)}: {string.Join(", ", names)}");

    public void Note(string text) => error.WriteLine(Inert(text));

    public void Fail(string text) => Show([new Problem(Severity.Error, default, text)]);

    public void Show(IEnumerable<Problem> problems)
    {
        foreach (var problem in problems.Select(Flags.Naming).OrderBy(p => p.Severity))
        {
            _problems.Add(problem);
            var (label, colour) = problem.Severity == Severity.Error ? ("error", 31) : ("warning", 33);
            error.WriteLine($"{(lively ? $"\e[{colour};1m{label}:\e[0m" : $"{label}:")} {Inert(problem.ToString())}");
        }
    }

    /// <summary>Aligned columns. A heading that starts with &gt; has its column set to the right.</summary>
    public void Table(string[] headings, IEnumerable<string[]> rows)
    {
        static int Width(string text) =>
            text.Sum(c => c is (>= '\u2e80' and <= '\ud7a3') or (>= '\uff00' and <= '\uff60') ? 2 : 1);
        List<string[]> lines =
        [
            Array.ConvertAll(headings, h => Inert(h.TrimStart('>'))),
            .. rows.Select(row => Array.ConvertAll(row, Inert)),
        ];
        int[] widths = [.. headings.Select((_, i) => lines.Max(line => Width(line[i])))];
        foreach (string[] line in lines)
        {
            var cells = line.Select(
                (cell, i) =>
                    new string(' ', widths[i] - Width(cell)) is var pad && headings[i].StartsWith('>')
                        ? pad + cell
                        : cell + pad
            );
            output.WriteLine(string.Join("  ", cells).TrimEnd());
        }
    }

    private static bool IsActive(char c) =>
        char.IsControl(c) || c is (>= '\u202a' and <= '\u202e') or (>= '\u2066' and <= '\u2069');
}
