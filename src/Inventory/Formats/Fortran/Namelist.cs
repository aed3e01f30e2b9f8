using Inventory.Diagnostics;

namespace Inventory.Formats.Fortran;

/// <summary>
/// One group of a Fortran namelist file: from &amp;name to a slash, with keys in any case and lists of values.
/// </summary>
internal sealed class Namelist
{
    private const int LongestList = 1000;

    /// <summary>The values of each key by their position, from 0. A list may have gaps.</summary>
    private readonly Dictionary<string, SortedList<int, FortranValue>> _lists = new(StringComparer.OrdinalIgnoreCase);

    private Namelist(Origin origin) => Origin = origin;

    /// <summary>Where the group starts.</summary>
    public Origin Origin { get; }

    /// <summary>Null if the file has no such group.</summary>
    public static Namelist? Read(string[] lines, string file, string group)
    {
        int start = Array.FindIndex(lines, line => NamelistToken.StartsGroup(line, group));
        if (start < 0)
            return null;

        var afterName = NamelistToken.From(lines, start, file).Skip(1);
        var body = afterName.Where(token => !token.IsComment).TakeWhile(token => !token.EndsGroup);

        var namelist = new Namelist(new Origin(file, start + 1));
        namelist.Assign(body);
        return namelist;
    }

    public int Count(string key) => _lists.GetValueOrDefault(key)?.Count ?? 0;

    /// <summary>The value for a domain, counted from 1.</summary>
    public FortranValue? Of(string key, int domain) =>
        _lists.TryGetValue(key, out var list) && list.TryGetValue(domain - 1, out var value) ? value : null;

    /// <summary>A second value is refused, as Fortran does: it may be the other half of 34,83.</summary>
    public FortranValue? One(string key)
    {
        if (Count(key) <= 1)
            return Of(key, 1);

        var second = _lists[key].Values[1];
        throw new InputException(
            second.Origin,
            $"{key} takes one value, but {Wording.Quote(second.Text)} follows it. "
                + "Remove that, and write decimals with a point."
        );
    }

    private static InputException WithoutKey(FortranValue value) =>
        new(
            value.Origin,
            $"{Wording.Quote(value.Text)} belongs to no key. "
                + "Write each setting as key = value, and start comments with \"!\"."
        );

    private void Assign(IEnumerable<NamelistToken> tokens)
    {
        ListCursor? cursor = null;
        foreach (var token in tokens)
        {
            if (token.Key is { } key)
                cursor = new ListCursor(ListOf(key), token.FirstPosition);
            else if (token.Text == ",")
                cursor?.PassComma();
            else if (cursor is null || cursor.IsPastEnd || token.Text == "=")
                throw WithoutKey(token.Value);
            else
                cursor.Put(token.Value.Repeated());
        }
    }

    private SortedList<int, FortranValue> ListOf(string key)
    {
        _lists.TryAdd(key, []);
        return _lists[key];
    }

    /// <summary>The place in a key's list where the next value goes.</summary>
    private sealed class ListCursor(SortedList<int, FortranValue> list, int firstPosition)
    {
        private int _position = firstPosition;
        private bool _isAfterValue;

        public bool IsPastEnd => _position > LongestList;

        /// <summary>A comma with no value before it leaves that position as it was.</summary>
        public void PassComma()
        {
            if (!_isAfterValue)
                _position++;

            _isAfterValue = false;
        }

        public void Put(RepeatedValue repeated)
        {
            if (repeated.Value.Text.Length > 0)
            {
                for (int i = 0; i < repeated.Count; i++)
                    list[_position + i] = repeated.Value;
            }

            _position += repeated.Count;
            _isAfterValue = true;
        }
    }
}
