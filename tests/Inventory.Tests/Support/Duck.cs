using System.Globalization;
using DuckDB.NET.Data;

namespace Inventory.Tests;

/// <summary>DuckDB: someone else's reader of Parquet and CSV.</summary>
internal static class Duck
{
    public static List<object?[]> Rows(string sql)
    {
        using var connection = new DuckDBConnection("Data Source=:memory:");
        connection.Open();
        using var command = connection.CreateCommand();
        command.CommandText = "SET autoinstall_known_extensions = false; " + sql;
        using var reader = command.ExecuteReader();
        var rows = new List<object?[]>();
        while (reader.Read())
            rows.Add([
                .. Enumerable.Range(0, reader.FieldCount).Select(i => reader.IsDBNull(i) ? null : reader.GetValue(i)),
            ]);
        return rows;
    }

    public static double Number(string sql) =>
        Convert.ToDouble(Assert.Single(Rows(sql))[0], CultureInfo.InvariantCulture);
}
