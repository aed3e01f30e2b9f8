using System.Diagnostics;

namespace Inventory.Tests;

/// <summary>The real program, or any other, in a process of its own.</summary>
internal static class Child
{
    public static string[] Inventory { get; } =
    [
        Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
        Path.Combine(AppContext.BaseDirectory, "inventory.dll"),
    ];

    public static Process Start(IEnumerable<string> command, string? folder = null) =>
        Process.Start(
            new ProcessStartInfo(command.First(), command.Skip(1))
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                WorkingDirectory = folder ?? "",
            }
        )!;

    public static Outcome Finish(this Process process)
    {
        using (process)
        {
            var error = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return new Outcome(process.ExitCode, output, error.GetAwaiter().GetResult());
        }
    }

    public static Outcome Run(params string[] command) => Start(command).Finish();
}

/// <summary>For signals and resource limits, which Windows does not have.</summary>
internal sealed class UnixTheoryAttribute : TheoryAttribute
{
    public UnixTheoryAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs a Unix system." : null;
}
