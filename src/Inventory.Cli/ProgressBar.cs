using System.Runtime.CompilerServices;
using Spectre.Console;

namespace Inventory.Cli;

/// <summary>Shows the stage of a run on a terminal, and nothing when the output is piped.</summary>
internal static class ProgressBar
{
    /// <summary>Just over 1, so that a stage that ends does not mark the whole task as finished.</summary>
    private const double FullBar = 1.001;

    public static T While<T>(Terminal terminal, Func<IProgress<RunProgress>?, T> work) =>
        terminal.IsLively ? Animated(work) : work(null);

    /// <summary>Not inlined, so that a piped run never loads the drawing library.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T Animated<T>(Func<IProgress<RunProgress>?, T> work) =>
        AnsiConsole
            .Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error) })
            .Progress()
            .AutoClear(true)
            .Columns(new SpinnerColumn(), new TaskDescriptionColumn(), new ProgressBarColumn(), new ElapsedTimeColumn())
            .Start(bars => work(new Bar(bars.AddTask("starting", maxValue: FullBar))));

    private sealed class Bar(ProgressTask task) : IProgress<RunProgress>
    {
        public void Report(RunProgress value)
        {
            task.Description = value.Stage;
            task.Value = value.Fraction;
            task.IsIndeterminate = value.Fraction == 0;
        }
    }
}
