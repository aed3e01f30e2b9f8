using System.Numerics;
using System.Runtime.CompilerServices;

namespace Inventory.Gridding;

/// <summary>A bit for each cell of a tile, set where it emits. A cell's rank among the set bits is its place in the tile's columns.</summary>
internal sealed class CellMask
{
    private ulong[] _words = [];
    private int[] _before = [];
    private int _length;

    public void Reset(int cells)
    {
        _length = (cells >> 6) + 1;
        if (_words.Length < _length)
            (_words, _before) = (new ulong[_length], new int[_length]);
        Array.Clear(_words, 0, _length);
    }

    public bool this[int cell] => ((_words[cell >> 6] >> cell) & 1) != 0;

    /// <summary>The first cell before <paramref name="end"/> whose bit differs from that of <paramref name="cell"/>, or else the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextChange(int cell, int end)
    {
        ulong flip = this[cell] ? ulong.MaxValue : 0;
        int word = cell >> 6;
        ulong changes = (_words[word] ^ flip) & (ulong.MaxValue << cell);
        while (changes == 0 && (word + 1) << 6 < end)
            changes = _words[++word] ^ flip;
        return Math.Min(end, (word << 6) + BitOperations.TrailingZeroCount(changes));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int cell, int end)
    {
        int first = cell >> 6,
            last = end >> 6;
        for (int word = first; word <= last; word++)
            _words[word] |=
                (word == first ? ulong.MaxValue << cell : ulong.MaxValue)
                & (word == last ? ~(ulong.MaxValue << end) : ulong.MaxValue);
    }

    /// <summary>Counts the set bits, which readies <see cref="Rank"/>.</summary>
    public int Count()
    {
        int count = 0;
        for (int word = 0; word < _length; word++)
        {
            _before[word] = count;
            count += BitOperations.PopCount(_words[word]);
        }
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Rank(int cell) =>
        _before[cell >> 6] + BitOperations.PopCount(_words[cell >> 6] & ~(ulong.MaxValue << cell));
}
