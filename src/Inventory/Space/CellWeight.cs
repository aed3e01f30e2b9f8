namespace Inventory.Space;

/// <summary>Something that a cell attracts emissions by, in any unit.</summary>
internal readonly record struct CellWeight(int Column, int Row, double Weight) : IComparable<CellWeight>
{
    /// <summary>One sum for each cell, in reading order. The list is sorted in place.</summary>
    public static IEnumerable<CellWeight> Summed(List<CellWeight> weights)
    {
        weights.Sort();
        int next = 0;
        while (next < weights.Count)
        {
            var first = weights[next++];
            double sum = first.Weight;
            while (next < weights.Count && weights[next].IsInCellOf(first))
                sum += weights[next++].Weight;

            yield return first with
            {
                Weight = sum,
            };
        }
    }

    public bool IsInCellOf(CellWeight other) => Column == other.Column && Row == other.Row;

    /// <summary>In reading order, then by weight, so that no sum depends on the order its terms came in.</summary>
    public int CompareTo(CellWeight other)
    {
        if (Row != other.Row)
            return Row.CompareTo(other.Row);

        return Column != other.Column ? Column.CompareTo(other.Column) : Weight.CompareTo(other.Weight);
    }
}
