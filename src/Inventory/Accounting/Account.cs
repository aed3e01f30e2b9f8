using Inventory.Diagnostics;

namespace Inventory.Accounting;

/// <summary>
/// The guard between the user's files and the ledger. Readers register all that they find, stages claim what they use
/// or leave out on purpose, and whatever remains is named in a warning.
/// </summary>
internal sealed class Account
{
    private readonly List<InputAccount> _inputs = [];

    /// <summary>In the order that they were read.</summary>
    public IReadOnlyList<InputAccount> Inputs => _inputs;

    /// <param name="create">Makes the account of an input from its number.</param>
    public InputAccount Open(Func<int, InputAccount> create)
    {
        _inputs.Add(create(_inputs.Count));
        return _inputs[^1];
    }

    public List<AccountLine> Lines() => _inputs.ConvertAll(LineOf);

    /// <summary>Names the rows that nothing claimed, and the columns of numbers that nothing read.</summary>
    public void Close(ProblemList problems)
    {
        foreach (var input in _inputs.Where(input => !input.IsLibrary))
        {
            WarnOfUnclaimedRows(input, problems);
            WarnOfIgnoredNumbers(input, problems);
        }
    }

    private AccountLine LineOf(InputAccount input) =>
        new(input.File, input.Rows)
        {
            Used = input.Count(RowUse.Used),
            OtherYears = input.Count(RowUse.OtherYears),
            Filtered = input.Count(RowUse.Filtered),
            Excluded = input.Count(RowUse.Excluded),
            Unused = input.Count(RowUse.Unclaimed) + input.Count(RowUse.Named),
            IgnoredColumns = [.. IgnoredByAll(input).Select(column => column.Heading)],
        };

    /// <summary>Two entries may each take their own columns of one table.</summary>
    private IEnumerable<IgnoredColumn> IgnoredByAll(InputAccount input)
    {
        var readers = _inputs.FindAll(other => other.File == input.File);
        foreach (var column in input.IgnoredColumns.Where(column => !column.IsEmpty))
        {
            var views = readers.ConvertAll(reader => reader.IgnoredColumns.Find(other => other.Place == column.Place));
            if (!views.Contains(null))
                yield return column with
                {
                    IsOnPurpose = views.Exists(view => view is { IsOnPurpose: true }),
                };
        }
    }

    private static void WarnOfUnclaimedRows(InputAccount input, ProblemList problems)
    {
        var lines = input.UnclaimedLines();
        if (lines.Count == 0)
            return;

        var distinct = lines.Distinct().ToList();
        string which = distinct.Count > 1 ? $" (lines {Wording.List(distinct)})" : "";
        problems.Warn(
            WarningCode.UnusedRows,
            new Origin(input.File, lines[0]),
            $"{lines.Count:N0} of its {input.Rows:N0} rows {(lines.Count == 1 ? "is" : "are")} not used{which}. "
                + input.WhenUnused
        );
    }

    private void WarnOfIgnoredNumbers(InputAccount input, ProblemList problems)
    {
        var columns = IgnoredByAll(input).Where(column => column.HasNumbers && !column.IsOnPurpose).ToList();
        if (columns.Count == 0)
            return;

        problems.Warn(
            WarningCode.IgnoredColumn,
            new Origin(input.File, input.HeaderLine),
            $"The numbers under {Wording.List(columns.Select(column => Wording.Quote(column.Heading)))} are not used. "
                + "Say in `columns` what they are, or list the heading in `ignore`."
        );
    }
}
