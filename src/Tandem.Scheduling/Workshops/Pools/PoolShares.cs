namespace Tandem.Scheduling;

/// <summary>Chooses the machines' shares. Any shares give a true bound; the best keep every machine equally busy.</summary>
internal sealed class PoolShares
{
    private const int MostRounds = 120;
    private const int MostOrdersSampled = 1500;

    private readonly WorkshopModel model;

    /// <summary>Takes the time by which a good plan ends, to tell how much of it each machine is open.</summary>
    public PoolShares(WorkshopModel model, long horizon)
    {
        this.model = model;
        Capacities = Array.ConvertAll(model.Machines, machine =>
            Math.Max(machine.OpenTimeAt(horizon) - machine.OpenTimeAt(machine.Ready), 1.0)
        );
    }

    /// <summary>How long each machine can work before the horizon.</summary>
    public double[] Capacities { get; }

    public double[] Equal() => Normalised([.. model.Machines.Select(_ => 1.0)]);

    /// <summary>The shares with those of the machines that only rough multiplied by a factor.</summary>
    public double[] Tilted(double[] shares, double factor) =>
        Normalised([
            .. shares.Select((share, slot) => slot < model.FirstFinisher ? share * factor : Math.Max(share, 1e-9)),
        ]);

    /// <summary>Improves shares by raising those of the machines that get too much work. A share of 0 stays 0.</summary>
    public double[] Balanced(double[] start)
    {
        double[] shares = start;
        double[] best = start;
        double bestBusy = -1;
        double step = 0.3;
        // A short book is soon searched through, and gains little from better shares.
        int rounds = Math.Min(10 + (model.Count / 2), MostRounds);
        for (int round = 0; round < rounds; round++)
        {
            double[] loads = Loads(shares);
            double busy = Weighted(shares, loads) / Weighted(shares, Capacities);
            if (busy > bestBusy)
            {
                bestBusy = busy;
                best = shares;
            }

            if (busy == 0)
                break;
            shares = Shifted(shares, loads, busy, step);
            step *= 1 - (6.0 / (rounds + 6));
        }

        return best;
    }

    /// <summary>Moves each share by how far its machine's load is from the pool's, as parts of their capacities.</summary>
    public double[] Shifted(double[] shares, double[] loads, double busy, double step)
    {
        double[] shifted = new double[shares.Length];
        for (int slot = 0; slot < shares.Length; slot++)
        {
            double excess = Math.Clamp((loads[slot] / Capacities[slot] / busy) - 1, -1, 1);
            shifted[slot] = shares[slot] * (1 + (step * excess));
        }

        return Normalised(shifted);
    }

    public static double Weighted(double[] shares, double[] amounts)
    {
        double sum = 0;
        for (int slot = 0; slot < shares.Length; slot++)
            sum += shares[slot] * amounts[slot];
        return sum;
    }

    private static double[] Normalised(double[] shares)
    {
        double sum = shares.Sum();
        return Array.ConvertAll(shares, share => share / sum);
    }

    /// <summary>Each machine's work if every order takes its cheapest pair. Twins split theirs evenly.</summary>
    private double[] Loads(double[] shares)
    {
        double[] loads = new double[shares.Length];
        for (int order = 0; order < model.Count; order += 1 + (model.Count / MostOrdersSampled))
        {
            (int rougher, int finisher, _) = Pool.CheapestPair(model, shares, order);
            loads[rougher] += Pool.LeastTime(model, order, TaskKind.Roughing, rougher, rougher);
            loads[finisher] += Pool.LeastTime(model, order, TaskKind.Finishing, finisher, rougher);
        }

        int first = 0;
        for (int slot = 1; slot <= loads.Length; slot++)
        {
            if (slot < loads.Length && model.IsTwinOfPrevious[slot])
                continue;
            loads.AsSpan(first..slot).Fill(loads[first..slot].Average());
            first = slot;
        }

        return loads;
    }
}
