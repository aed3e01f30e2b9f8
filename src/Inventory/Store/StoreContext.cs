using Inventory.Lineage;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace Inventory.Store;

/// <summary>The tables of the store. A change here needs a migration, made by scripts/add-migration.sh and listed in <see cref="StoreFile.Known"/>.</summary>
/// <param name="connection">It stays its owner's to close.</param>
internal sealed class StoreContext(SqliteConnection connection) : DbContext
{
    /// <summary>For the migration tools.</summary>
    public StoreContext()
        : this(new SqliteConnection("Data Source=:memory:")) { }

    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) =>
        optionsBuilder.UseSqlite(connection).UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking);

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<RunRecord>().HasIndex(r => r.RunId).IsUnique();
        OfRun<InputRecord>(modelBuilder, "File");
        OfRun<BalanceRecord>(modelBuilder, "Sector", "Pollutant");
        OfRun<ActivityRecord>(modelBuilder, "Id");
        OfRun<StepRecord>(modelBuilder, "Id");
        OfRun<RateRecord>(modelBuilder, "Id", "Pollutant");
        OfRun<SourceRecord>(modelBuilder, "Id");
        modelBuilder.Entity<BlobRecord>().HasKey(b => b.Sha256);
        modelBuilder.Entity<ImportedSet>().HasIndex(s => new { s.Name, s.Version }).IsUnique();
        foreach (var (type, table) in StoreNames.Tables)
            modelBuilder.Entity(type).ToTable(table);
        foreach (var property in modelBuilder.Model.GetEntityTypes().SelectMany(e => e.GetProperties()))
            property.SetColumnName(StoreNames.Column(property.Name));
    }

    private static void OfRun<T>(ModelBuilder model, params string[] key)
        where T : class
    {
        var entity = model.Entity<T>();
        entity.HasKey(["Run", .. key]);
        entity.HasOne<RunRecord>().WithMany().HasForeignKey("Run");
    }
}
