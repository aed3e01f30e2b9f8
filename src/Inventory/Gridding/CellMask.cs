using System.Numerics;
using System.Runtime.CompilerServices;

namespace Inventory.Gridding;

/// <summary>
/// A bit for each cell of a tile, set where it emits.
/// A cell's rank among the set bits is its place among the tile's packed values.
/// </summary>
internal sealed class CellMask
{
    /// <summary>A word has 2⁶ bits. C# shifts a word by a count modulo 64, so a cell's number picks its bit.</summary>
    private const int WordShift = 6;

    private ulong[] _words = [];
    private int[] _setBeforeWord = [];
    private int _wordCount;

    public bool this[int cell] => ((_words[cell >> WordShift] >> cell) & 1) != 0;

    public void Reset(int cells)
    {
        _wordCount = (cells >> WordShift) + 1;
        if (_words.Length < _wordCount)
        {
            _words = new ulong[_wordCount];
            _setBeforeWord = new int[_wordCount];
        }
        Array.Clear(_words, 0, _wordCount);
    }

    /// <summary>
    /// The first cell before <paramref name="end"/> whose bit differs from that of <paramref name="cell"/>, or else
    /// the end.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextChange(int cell, int end)
    {
        ulong flip = this[cell] ? ulong.MaxValue : 0;
        int word = cell >> WordShift;
        ulong changes = (_words[word] ^ flip) & BitsFrom(cell);
        while (changes == 0 && (word + 1) << WordShift < end)
        {
            word++;
            changes = _words[word] ^ flip;
        }
        return Math.Min(end, (word << WordShift) + BitOperations.TrailingZeroCount(changes));
    }

    /// <summary>Sets the bits from one cell up to, but not including, another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int start, int end)
    {
        int firstWord = start >> WordShift;
        int lastWord = end >> WordShift;
        for (int word = firstWord; word <= lastWord; word++)
        {
            ulong fromStart = word == firstWord ? BitsFrom(start) : ulong.MaxValue;
            ulong beforeEnd = word == lastWord ? ~BitsFrom(end) : ulong.MaxValue;
            _words[word] |= fromStart & beforeEnd;
        }
    }

    /// <summary>Readies <see cref="Rank"/>, and returns the number of set bits.</summary>
    public int Tally()
    {
        int count = 0;
        for (int word = 0; word < _wordCount; word++)
        {
            _setBeforeWord[word] = count;
            count += BitOperations.PopCount(_words[word]);
        }
        return count;
    }

    /// <summary>The number of set bits before a cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Rank(int cell)
    {
        int word = cell >> WordShift;
        return _setBeforeWord[word] + BitOperations.PopCount(_words[word] & ~BitsFrom(cell));
    }

    /// <summary>In a cell's word, its own bit and all after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong BitsFrom(int cell) => ulong.MaxValue << cell;
}
