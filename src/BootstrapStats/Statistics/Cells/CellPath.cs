namespace BootstrapStats;

/// <summary>Counts each resample into the cells of the original sample, so that none has to be sorted.</summary>
internal sealed class CellPath(CellTable table, Scheme scheme, bool hasErrors) : FastPath
{
    public override double[] Estimates => [new CellWeights(table, scheme).Load(scheme.Whole()).Value()];

    public override bool HasCheapErrors => hasErrors && scheme.DrawsUniformly;

    public override bool JackknifeSweeps => true;

    public override double[] StandardErrors()
    {
        Draw whole = scheme.Whole();
        CellWeights cells = new CellWeights(table, scheme).Load(whole);
        return [double.IsNaN(cells.Value(withInfluences: true)) ? double.NaN : cells.Error(whole, scheme.Dependence)];
    }

    public override Replicator CreateReplicator(StreamKey key, bool studentize, Lazy<Replicator> plain)
    {
        (ReplicateRandom random, Draw draw, CellWeights cells) = (new(key), new(), new(table, scheme));
        return Replicator.From((replicate, values) =>
        {
            if (scheme.DrawsUniformly)
            {
                cells.LoadUniform(random.Start(replicate));
            }
            else
            {
                scheme.Draw(random.Start(replicate), draw);
                cells.Load(draw);
            }

            values[0] = cells.Value(studentize);
            if (studentize)
            {
                values[1] = double.IsNaN(values[0]) ? double.NaN
                    : scheme.DrawsUniformly ? cells.UniformError()
                    : cells.Error(draw, scheme.DependenceOf(draw));
            }
        });
    }

    public override Func<Deletions, Lazy<Replicator>, Replicator> PrepareJackknife() => (deletions, _) =>
    {
        (Draw draw, CellWeights cells) = (new(), new(table, scheme));
        return Replicator.From((sample, values) => values[0] = cells.Load(deletions.Draw(sample, draw)).Value());
    };

    public override Scorer? CreateScorer()
    {
        if (!hasErrors)
        {
            return null;
        }

        var cells = new CellWeights(table, scheme);
        return (weights, influences) =>
        {
            double value = cells.Load(weights).Value(withInfluences: true);
            cells.CopyInfluences(influences);
            return value;
        };
    }
}
