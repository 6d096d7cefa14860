namespace BootstrapStats.Tests;

/// <summary>The policy lists every rule, and the manual's tables are what it lists.</summary>
public class PolicyTests
{
    private const string Page = "docs/reference/rules.md";

    /// <summary>Each list of the policy, by its name.</summary>
    private static readonly Dictionary<string, Rule[]> Lists = typeof(DefaultPolicy).GetProperties()
        .Where(property => property.PropertyType != typeof(DefaultPolicy))
        .ToDictionary(list => list.Name, list => ((IEnumerable<Rule>)list.GetValue(DefaultPolicy.Current)).ToArray());

    private static IEnumerable<Rule> Rules => Lists.Values.SelectMany(rules => rules);

    [Fact]
    public void Every_rule_is_listed() => Rules.Select(rule => rule.GetType()).Distinct().Should().BeEquivalentTo(
        typeof(Rule).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Rule)) && !type.IsAbstract));

    [Fact]
    public void A_reason_is_one_sentence_of_its_own()
    {
        string[] sentences = [.. Rules.OfType<LimitRule>().Select(rule => rule.Sentence)];
        sentences.Should().OnlyHaveUniqueItems()
            .And.OnlyContain(own => char.IsUpper(own[0]) && own.IndexOf('.') == own.Length - 1);
    }

    /// <summary>A comment that names a list is followed by its table.</summary>
    [Fact]
    public void The_manual_has_a_table_of_each_list()
    {
        string[] prose = [.. PinnedFile.Read(Page).Where(line => !line.StartsWith('|'))];
        prose.Should().Contain(Lists.Keys.Select(Marker));
        PinnedFile.ShouldBe(Page, [.. prose.SelectMany(line =>
            Lists.Where(list => Marker(list.Key) == line).SelectMany(list => Table(list.Value)).Prepend(line))]);
    }

    private static string Marker(string list) => $"<!-- DefaultPolicy.{list} -->";

    private static IEnumerable<string> Table(Rule[] rules) => rules[0] switch
    {
        LimitRule => rules.Cast<LimitRule>().Select(rule => $"| `{rule.Name}` | {rule.When} | {rule.Sentence} |")
            .Prepend("|---|---|---|").Prepend("| Rule | When | Reason |"),
        WarningRule => rules.Cast<WarningRule>().Select(rule => $"| `{rule.Name}` | {rule.When} | `{rule.Code}` |")
            .Prepend("|---|---|---|").Prepend("| Rule | When | Warning |"),
        _ => rules.Select(rule => $"| `{rule.Name}` | {rule.When} |").Prepend("|---|---|").Prepend("| Rule | When |"),
    };
}
