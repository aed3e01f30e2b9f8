using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Inventory.Store.Migrations
{
    /// <inheritdoc />
    internal partial class AddIdentityAndPartial : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "identity",
                table: "activity",
                type: "TEXT",
                nullable: false,
                defaultValue: "");

            // A gridded variable is no gap in a pollutant that another variable brings to its sector.
            migrationBuilder.Sql("""
                WITH gridded AS MATERIALIZED (
                    SELECT r.run, r.id, r.pollutant, r.kg_per_unit, a.sector
                    FROM activity a
                    JOIN sources s ON s.run = a.run AND s.activity = a.id
                    JOIN rates r ON r.run = s.run AND r.id = s.rates
                    WHERE a.given <> '')
                UPDATE rates SET notation = 'IE'
                WHERE (run, id, pollutant) IN (
                    SELECT run, id, pollutant FROM gridded
                    WHERE kg_per_unit IS NULL AND (run, sector, pollutant) IN (
                        SELECT run, sector, pollutant FROM gridded WHERE kg_per_unit IS NOT NULL));
                """);

            ReplaceTotals(migrationBuilder, """
                ,
                       COUNT(s.amount * r.kg_per_unit) > 0
                           AND SUM(COALESCE(NULLIF(s.notation, ''), r.notation) IN ('NE', 'C')) > 0 AS partial
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            ReplaceTotals(migrationBuilder, moreColumns: "");
            migrationBuilder.Sql("ALTER TABLE activity DROP COLUMN identity;");
        }

        private static void ReplaceTotals(MigrationBuilder migrationBuilder, string moreColumns)
        {
            migrationBuilder.Sql("DROP VIEW IF EXISTS totals;");
            migrationBuilder.Sql($"""
                CREATE VIEW totals AS
                SELECT runs.run_id, a.region, runs.year, a.sector, s.fuel, s.technology, r.pollutant,
                       SUM(s.amount * r.kg_per_unit) AS emission_kg,
                       CASE WHEN COUNT(s.amount * r.kg_per_unit) > 0 THEN ''
                            WHEN SUM(COALESCE(NULLIF(s.notation, ''), r.notation) = 'NE') > 0 THEN 'NE'
                            ELSE MIN(COALESCE(NULLIF(s.notation, ''), r.notation)) END AS notation{moreColumns}
                FROM runs
                JOIN sources s ON s.run = runs.id
                JOIN activity a ON a.run = s.run AND a.id = s.activity
                JOIN rates r ON r.run = s.run AND r.id = s.rates
                GROUP BY runs.run_id, a.region, a.sector, s.fuel, s.technology, r.pollutant;
                """);
        }
    }
}
