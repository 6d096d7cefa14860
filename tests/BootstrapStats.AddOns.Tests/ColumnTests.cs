using Microsoft.Data.Analysis;

namespace BootstrapStats.Tests;

public class ColumnTests
{
    private static readonly BootstrapOptions Options = new() { Replicates = 49, Seed = 1, DropNonFinite = true };
    private static readonly LinearModelOptions Dropping = new() { DropNonFinite = true };
    private static readonly int[] Rows = [.. Enumerable.Range(0, 36)];

    /// <summary>Every model, on one predictor.</summary>
    private static readonly Func<DataFrame, string, Model>[] Models =
    [
        (frame, x) => frame.FitLinearModel("Price", [x], Dropping),
        (frame, x) => frame.FitQuantileModel("price", [x], 0.5, Dropping),
        (frame, x) => frame.FitGeneralizedLinearModel("PRICE", [x], Family.Gamma, Dropping),
        (frame, x) => frame.FitInstrumental(" price", ["size"], ["tax"], [x], Dropping),
    ];

    public static TheoryData<string> Types => ["long", "decimal", "float", "bool", "text", "date"];

    [Fact]
    public void Names_match_loosely_unless_two_then_clash()
    {
        DataFrame frame = With(Text(" Caf\u00E9 ", "a", "b"), Text("id", "c", "d"), Text("ID", "e", "f"));
        (frame.Labels("CAFE\u0301")[0], frame.Labels("ID")[0]).Should().Be(("a", "e"));
        Fails(() => frame.Labels("Id"), "*'Id' fits several*'id', 'ID'*");
        Fails(() => frame.Labels("pirce"), "*no column 'pirce'. Did you mean 'Price'? *");
        Fails(() => frame.WithCategories("unit_price"), "*Did you mean 'Price'? *");
        Fails(() => frame.Labels("weight"), "*'weight'. Use one of: Price, size*");
        Fails(() => new DataFrame(Text("a;b", "1;2")).Labels("a"), "*wrong separator*");
    }

    [Theory]
    [InlineData("*'x' is mostly numbers, but row 2 holds 'NA'*", "1.5", "2", "NA")]
    [InlineData("*row 1 holds 'NA'*", "1,5", "NA", "NA")]
    [InlineData("*row 2 holds '1O'*", "$1,200", "-3e2", "1O")]
    [InlineData("*numbers as text, such as '2,5' in row 1*", "1", "2,5", "3")]
    public void Text_that_is_mostly_numbers_is_no_category_unless_declared(string message, params string[] cells)
    {
        DataFrame frame = With(Text("x", cells));
        Fails(() => frame.Bootstrap("x", Statistic.Mean), message);
        foreach (Func<DataFrame, string, Model> fit in Models)
        {
            Fails(() => fit(frame, "x"), message + "WithCategories(\"x\")*");
            fit(frame.WithCategories("x"), "x").Coefficients.Names.Should().Contain(name => name.StartsWith("x="));
        }
    }

    [Theory]
    [InlineData("{0}.5", @"\N", "*row 0 holds '\\N'*")]
    [InlineData("{0},5", "#NV", "*row 0 holds '#NV'*")]
    [InlineData("({0}.50)", "3.25", "*row 1 holds '(1.50)'*")]
    [InlineData("{0}.5s", "0.5s", "*row 0 holds '0.5s'*")]
    [InlineData("{0}", "<1", "*row 0 holds '<1'*")]
    public void Many_different_numbers_are_no_category_whatever_outnumbers_them(
        string number, string other, string message)
    {
        string[] cells = [.. Rows.Select(row => row % 3 == 1 ? number.Replace("{0}", $"{row}") : other)];
        Fails(() => With(Text("x", cells)).FitLinearModel("price", ["x"]), message);
    }

    [Fact]
    public void Text_of_plain_digits_is_a_category() =>
        With(Text("x", "2019", "2020", "2021")).FitLinearModel("price", ["x"]).Coefficients.Names
            .Should().Equal("intercept", "x=2020", "x=2021");

    [Fact]
    public void Identifiers_are_labels_if_they_are_exact_and_none_is_missing()
    {
        DataFrame frame = With(
            Text("codes", "007", "7", "A7"), Text("gappy", "1", "2", "NA"), Text("blank", "a", " "),
            new SingleDataFrameColumn("float", Rows.Select(row => 16_777_214f + row)),
            new DoubleDataFrameColumn("double", Rows.Select(row => 1e17 + row)),
            new Int64DataFrameColumn("long", Rows.Select(row => long.MaxValue - row)),
            new DecimalDataFrameColumn("decimal", Rows.Select(row => row % 2 == 0 ? 1.0m : 1.00m)));
        int Count(string column) => frame.Labels(column).Distinct().Count();
        (Count("codes"), Count("long"), Count("decimal")).Should().Be((3, 36, 1));
        Fails(() => Count("gappy"), "*row 2 holds 'NA'*");
        Fails(() => Count("blank"), "*blank in row 1*");
        Fails(() => Count("float"), "*16777216 in row 2 as a float*long or string*");
        Fails(() => Count("double"), "*as a double*");
        Fails(() => frame.WithCategories("float"), "*as a float*");
        Fails(() => frame.BootstrapByGroup("price", "float", Statistic.Mean), "*as a float*");
    }

    [Fact]
    public void A_declared_category_is_in_numeric_order_and_outlasts_filtering()
    {
        DataFrame plain = With(new Int32DataFrameColumn("dose", Rows.Select(row => 2 + 4 * (row % 3))));
        DataFrame frame = plain.WithCategories("Dose");
        double Mean(int level) => Rows.Where(row => row % 3 == level).Average(row => (double)plain["Price"][row]);
        frame.FitLinearModel("price", ["dose"]).Coefficients["dose=10"].Should()
            .BeApproximately(Mean(2) - Mean(0), 1e-12);
        plain["dose"].DataType.Should().Be<int>();
        foreach (DataFrame copy in new[]
        {
            frame.Clone(), frame.Head(20), frame.OrderBy("size"), frame[Rows],
            frame.Filter(frame["size"].ElementwiseGreaterThan(-0.5)),
        })
        {
            copy.FitLinearModel("price", ["dose"]).Coefficients.Names.Should().Equal("intercept", "dose=6", "dose=10");
        }

        Fails(() => frame.Bootstrap("dose", Statistic.Mean), "*declared a category*");
    }

    [Fact]
    public void Groups_join_Unicode_forms_and_warn_of_similar_labels()
    {
        DataFrame frame = With(Text("city", "Sa\u0303o", "Porto", "S\u00E3o", "porto "));
        GroupResults groups = frame.BootstrapByGroup("price", "city", Statistic.Mean, options: Options);
        groups.Keys.Should().Equal("S\u00E3o", "Porto", "porto ");
        groups.Warnings.Should().ContainSingle().Which.Message.Should().Contain("'Porto' and 'porto '");
        groups.ToString().Should().Contain("SimilarLabels");
        ((string)groups.ToDataFrame()["warnings"][0]).Should().Contain("SimilarLabels");
        foreach (Func<DataFrame, string, Model> fit in Models)
        {
            Bootstrap.Run(fit(frame, "city"), options: Options).Warnings.Should()
                .ContainSingle(own => own.Code == WarningCode.SimilarLabels);
        }
    }

    [Theory]
    [MemberData(nameof(Types))]
    public void Every_type_with_a_gap_works_or_is_refused_by_name(string type)
    {
        static IEnumerable<T?> Gappy<T>(T even, T odd)
            where T : struct => Rows.Select(row => row == 5 ? default(T?) : row % 2 == 0 ? even : odd);
        DataFrame frame = With(type switch
        {
            "long" => new Int64DataFrameColumn("x", Gappy(0L, 1L)),
            "decimal" => new DecimalDataFrameColumn("x", Gappy(0m, 1m)),
            "float" => new SingleDataFrameColumn("x", Gappy(0f, 1f)),
            "bool" => new BooleanDataFrameColumn("x", Gappy(false, true)),
            "text" => new StringDataFrameColumn("x", Gappy('a', 'b').Select(letter => letter?.ToString())),
            _ => new DateTimeDataFrameColumn("x", Gappy(DateTime.UnixEpoch, DateTime.UnixEpoch.AddDays(1))),
        });
        DataFrame numbers = With(new DoubleDataFrameColumn("x", Gappy(0.0, 1.0)));
        Fails(() => frame.Labels("x"), "*'x' is null in row 5*");
        GroupResults groups = frame.BootstrapByGroup("price", "x", Statistic.Mean, options: Options);
        (groups.Count, groups.DroppedCount).Should().Be((2, 1));
        if (type is "text" or "date")
            Fails(() => frame.Bootstrap("x", Statistic.Mean), "*'x' holds * but numbers*");
        else
            frame.Bootstrap("x", Statistic.Mean, options: Options).Estimate.Should().BeApproximately(17 / 35.0, 1e-15);
        foreach (Func<DataFrame, string, Model> fit in Models)
        {
            fit(frame.WithCategories("x"), "x").Coefficients.Should().Equal(fit(numbers, "x").Coefficients);
            if (type == "date")
                Fails(() => fit(frame, "x"), "*'x' holds DateTime*WithCategories*");
            else
                fit(frame, "x").Coefficients.Should().Equal(fit(numbers, "x").Coefficients);
        }
    }

    private static void Fails(Func<object> call, string message) =>
        call.Should().Throw<ArgumentException>().WithMessage(message);

    private static StringDataFrameColumn Text(string name, params string[] cycle) =>
        new(name, Rows.Select(row => cycle[row % cycle.Length]));

    private static DataFrame With(params DataFrameColumn[] columns) => new(
    [
        new DoubleDataFrameColumn("Price", Rows.Select(row => 3 + Math.Sin(row * row))),
        new DoubleDataFrameColumn("size", Rows.Select(row => Math.Cos(row) + Math.Sin(7.0 * row * row) / 4)),
        new DoubleDataFrameColumn("tax", Rows.Select(row => Math.Cos(row))),
        .. columns,
    ]);
}
