using System.Text.RegularExpressions;
using Inventory.Quantities;

namespace Inventory.Tables;

/// <summary>What the words in and around a header mean.</summary>
internal static partial class Headings
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string NoteWords = "notes?|sources?|notas?|fuentes?|注释?|备注|说明|资料来源|数据来源|来源|स्रोत|नोट";

    /// <summary>Our column names in other words. These always count.</summary>
    private static readonly Dictionary<string, string> Translations = ByWord(
        new()
        {
            ["region"] = ["地区", "区域", "क्षेत्र"],
            ["year"] = ["年份", "年度", "año", "वर्ष"],
            ["sector"] = ["部门", "行业"],
            ["fuel"] = ["燃料", "combustible", "इन्धन"],
            ["technology"] = ["技术", "炉具", "tecnología"],
            ["value"] = ["数值", "valor", "मान"],
            ["unit"] = ["units", "单位", "unidad", "unidades", "एकाइ"],
            ["pollutant"] = ["污染物", "contaminante"],
            ["share"] = ["比例", "proporción"],
            ["source"] = ["来源", "fuente"],
            ["lon"] = ["longitude", "long", "lng", "经度", "longitud"],
            ["lat"] = ["latitude", "纬度", "latitud"],
        }
    );

    /// <summary>These may mean something else, so they count only for a needed column that is not there.</summary>
    private static readonly Dictionary<string, string> Likenesses = ByWord(
        new()
        {
            ["region"] =
            [
                "province",
                "state",
                "county",
                "district",
                "省份",
                "省",
                "estado",
                "entidad",
                "provincia",
                "प्रदेश",
                "जिल्ला",
            ],
            ["fuel"] = ["fuel type"],
            ["value"] = ["amount", "consumption", "消费量", "consumo"],
            ["pollutant"] = ["species"],
        }
    );

    private static readonly HashSet<string> Totals = Folded(
        ["total", "totals", "grand total", "national", "national total", "nation", "nationwide", "sum"],
        ["total national", "nacional", "total nacional"],
        ["全国", "全国总计", "全国合计", "合计", "总计"],
        ["जम्मा", "कुल"]
    );

    public static string? Translation(string heading) => Translations.GetValueOrDefault(Folding.Compact(heading));

    public static string? Likeness(string heading) => Likenesses.GetValueOrDefault(Folding.Compact(heading));

    public static bool IsTotal(string text) => text.Length < 40 && Totals.Contains(Folding.Compact(text));

    public static RemarkedHeading Split(string heading)
    {
        var match = Remarked().Match(Folding.Plain(heading));
        return match.Success ? new(match.Groups[1].Value.Trim(), match.Groups[2].Value.Trim()) : new(heading, "");
    }

    /// <summary>The digits of 2014, 2014年, 2014.0, or Y2014 and X2014 as statistics programs write them.</summary>
    public static string? Year(string text) => Captured(YearWord(), text);

    /// <summary>What follows "Unit:" in a line above the header.</summary>
    public static string? StatedUnit(string title) => Captured(UnitLine(), title)?.Trim();

    public static bool IsNote(string text) => NoteStart().IsMatch(Folding.Plain(text)) && !IsFormulaError(text);

    /// <summary>As Excel writes one in any language, or as LibreOffice does.</summary>
    public static bool IsFormulaError(string text) =>
        text.StartsWith('#') ? FormulaError().IsMatch(text) : text.StartsWith("Err:5", StringComparison.Ordinal);

    private static string? Captured(Regex pattern, string text)
    {
        var match = pattern.Match(Folding.Plain(text));
        return match.Success ? match.Groups[1].Value : null;
    }

    private static HashSet<string> Folded(params string[][] languages) =>
        [.. languages.SelectMany(words => words).Select(Folding.Compact)];

    private static Dictionary<string, string> ByWord(Dictionary<string, string[]> byColumn)
    {
        var columns = new Dictionary<string, string>();
        foreach (var (column, words) in byColumn)
        {
            foreach (string word in words)
                columns.Add(Folding.Compact(word), column);
        }
        return columns;
    }

    [GeneratedRegex(@"^(.{1,200}?)[(\[]([^()\[\]]{1,60})[)\]]$")]
    private static partial Regex Remarked();

    [GeneratedRegex(@"^(?:[XY]_?)?([12][0-9]{3}) ?(?:年|[.,]0+|\*+)?$", AnyCase)]
    private static partial Regex YearWord();

    [GeneratedRegex(@"(?:\bunits?|\bunidad(?:es)?|单位|एकाइ) ?: ?([^();]+)", AnyCase)]
    private static partial Regex UnitLine();

    /// <summary>A mark such as *, a word such as "Note:", or a label such as "a)".</summary>
    [GeneratedRegex(@"^(?:[#*†]|(?:" + NoteWords + @") ?[0-9]?[:.]|\(?[0-9a-z][)/] )", AnyCase)]
    private static partial Regex NoteStart();

    [GeneratedRegex(@"^#(?:N/[AD]|[¡¿]?[A-ZÑÚ/0_]{3,12}[!?]|#{2,})$")]
    private static partial Regex FormulaError();
}
