using Inventory.Lineage;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace Inventory.Store;

/// <summary>
/// The tables of the store. A change here needs a migration, made by scripts/add-migration.sh and listed in
/// <see cref="StoreFile.Known"/>.
/// </summary>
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
        modelBuilder.Entity<RunRecord>().HasIndex(run => run.RunId).IsUnique();
        BelongsToRun<InputRecord>(modelBuilder, nameof(InputRecord.File));
        BelongsToRun<BalanceRecord>(modelBuilder, nameof(BalanceRecord.Sector), nameof(BalanceRecord.Pollutant));
        BelongsToRun<ActivityRecord>(modelBuilder, nameof(ActivityRecord.Id));
        BelongsToRun<StepRecord>(modelBuilder, nameof(StepRecord.Id));
        BelongsToRun<RateRecord>(modelBuilder, nameof(RateRecord.Id), nameof(RateRecord.Pollutant));
        BelongsToRun<SourceRecord>(modelBuilder, nameof(SourceRecord.Id));

        modelBuilder.Entity<BlobRecord>().HasKey(blob => blob.Sha256);
        modelBuilder.Entity<ImportedSet>().HasIndex(set => new { set.Name, set.Version }).IsUnique();

        foreach (var (type, table) in StoreNames.Tables)
            modelBuilder.Entity(type).ToTable(table);
        foreach (var property in modelBuilder.Model.GetEntityTypes().SelectMany(entity => entity.GetProperties()))
            property.SetColumnName(StoreNames.Column(property.Name));
    }

    private static void BelongsToRun<T>(ModelBuilder model, params string[] keyWithinRun)
        where T : class
    {
        var entity = model.Entity<T>();
        entity.HasKey([StoreNames.RunProperty, .. keyWithinRun]);
        entity.HasOne<RunRecord>().WithMany().HasForeignKey(StoreNames.RunProperty);
    }
}
