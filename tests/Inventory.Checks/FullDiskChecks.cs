namespace Inventory.Tests;

/// <summary>A real full disk: a small tmpfs in a mount namespace of the test's own.</summary>
public class FullDiskChecks
{
    [Theory]
    [InlineData("--out disk/out --store inventory.db --set grid.resolution=0.005")]
    [InlineData("--out out --store disk/inventory.db --set activity.files=many.csv")]
    public void A_full_disk_is_exit_code_3_and_leaves_the_outputs_and_the_store_as_they_were(string tooMuch)
    {
        using var project = new Project()
            .With(
                "many.csv",
                Project.ActivityHeader
                    + string.Concat(Enumerable.Range(0, 20_000).Select(i => $"A,2014,homes,coal-{i},1,t\n"))
            )
            .With("factors.csv", Project.FactorHeader + ",EC,2,g/kg\n");
        string script = $$"""
            mkdir disk && mount -t tmpfs -o size=1m none disk || exit 9
            state() { find . -type f -not -name 'inventory.db*' | sort | xargs sha256sum; sqlite3 $(find . -name inventory.db) 'PRAGMA integrity_check' .dump; }
            "$@" build . {{tooMuch[..tooMuch.IndexOf(" --set", StringComparison.Ordinal)]}} > /dev/null || exit 8
            before=$(state)
            "$@" build . {{tooMuch}}
            echo "exit $?"
            [ "$before" = "$(state)" ] && echo unchanged
            """;
        var outcome = Child
            .Start(["unshare", "-rm", "sh", "-c", script, "sh", .. Child.Inventory], project.Folder)
            .Finish();
        Assert.Equal("exit 3\nunchanged\n", outcome.Out);
        Assert.Contains("free space", outcome.Error);
    }
}
