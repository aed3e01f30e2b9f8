using System.Buffers.Binary;
using Inventory.Formats.NetCdf;

namespace Inventory.Tests.Writing;

public class NetCdfWriterTests
{
    /// <summary>The bytes that netcdf-c gives for char v(t unlimited, s = 3) holding "abc" and "def".</summary>
    [Fact]
    public void A_lone_record_variable_is_packed_without_padding()
    {
        using var stream = new MemoryStream();
        var file = new NetCdfWriter(stream);
        var v = file.Variable<byte>("v", file.Unlimited("t", 2), file.Dimension("s", 3));
        file.Write(v, "def"u8, record: 1);
        file.Write(v, "abc"u8, record: 0);
        file.Complete();
        Assert.Equal(
            Convert.FromHexString(
                (
                    "43444602 00000002 0000000a 00000002 00000001 74000000 00000000 00000001 73000000 00000003 00000000 00000000 0000000b"
                    + "00000001 00000001 76000000 00000002 00000000 00000001 00000000 00000000 00000002 00000004 00000000 00000064 61626364 6566"
                ).Replace(" ", "", StringComparison.Ordinal)
            ),
            stream.ToArray()
        );
    }

    [Fact]
    public void Records_in_order_need_no_seek_even_across_the_padding_of_text()
    {
        const int Cells = 100_001,
            RecordBytes = 20 + (4 * Cells);
        using var stream = new ForwardOnly();
        var file = new NetCdfWriter(stream);
        var time = file.Unlimited("Time", 3);
        var (stamps, values) = (
            file.Variable<byte>("Times", time, file.Dimension("DateStrLen", 19)),
            file.Variable<float>("E_CO", time, file.Dimension("cell", Cells))
        );
        for (int record = 0; record < 3; record++)
        {
            file.Write(stamps, "2014-01-15_00:00:00"u8, record);
            file.Write(values, [.. Enumerable.Range(record, Cells).Select(i => (float)i)], record);
        }
        file.Complete();

        var last = stream.ToArray().AsSpan(^RecordBytes);
        Assert.Equal("2014-01-15_00:00:00\0"u8, last[..20]);
        for (int i = 0; i < Cells; i++)
            Assert.Equal(i + 2, BinaryPrimitives.ReadSingleBigEndian(last[(20 + (4 * i))..]));
    }

    [Fact]
    public void Slabs_in_any_order_leave_one_another_alone_and_the_rest_is_zero()
    {
        using var stream = new MemoryStream();
        var file = new NetCdfWriter(stream);
        var v = file.Variable<byte>("v", file.Dimension("s", 7));
        file.Write(v, "b"u8, offset: 1);
        file.Write(v, "a"u8);
        file.Write(v, "c"u8, offset: 2);
        Assert.Throws<ArgumentOutOfRangeException>(() => file.Write(v, "gh"u8, offset: 6));
        file.Complete();
        Assert.Equal("abc\0\0\0\0\0"u8, stream.ToArray().AsSpan(^8));
    }

    [Fact]
    public void A_variable_of_4_GiB_is_refused_and_one_just_below_is_not()
    {
        var file = new NetCdfWriter(Stream.Null);
        Assert.Equal(
            (1L << 32) - 4,
            file.Variable<float>("CO", file.Unlimited("t", 25), file.Dimension("a", (1 << 30) - 1)).Bytes
        );
        Assert.Contains(
            "limit is 4 GiB",
            Assert.Throws<InputException>(() => file.Variable<float>("EC", file.Dimension("b", 1 << 30))).Message
        );
    }

    [Fact]
    public void Names_become_legal_and_unique_and_a_legal_one_is_kept()
    {
        Assert.Equal(
            ["PM2_5", "X1_3_butadiene", "lat_2", "X__", "X___2"],
            NetCdfNames.Legal(["PM2.5", "1,3-butadiene", "lat", "黑碳", "氨气"], ["lat"])
        );
        Assert.Equal(["PM2_5_2", "PM2_5"], NetCdfNames.Legal(["PM2.5", "PM2_5"]));
        Assert.Equal(["benzo", "ben_2"], NetCdfNames.Legal(["benzo[a]pyrene", "benzo[e]pyrene"], longest: 5));
    }

    private sealed class ForwardOnly : MemoryStream
    {
        public override long Position
        {
            get => base.Position;
            set => throw new NotSupportedException();
        }

        public override void Flush() => throw new NotSupportedException();
    }
}
