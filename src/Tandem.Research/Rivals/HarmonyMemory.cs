using System.Runtime.CompilerServices;

namespace Tandem.Research;

/// <summary>The best plans so far, and the rules by which new ones are made from them.</summary>
internal sealed class HarmonyMemory
{
    private const double DrawsPerUnit = 1L << 32;

    private readonly Instance instance;
    private readonly SplitMix64 random;
    private readonly Machine[][] harmonies;
    private readonly Int128[] values;

    // A 32-bit draw under the first limit tosses a coin; one between the two adjusts the pitch.
    private readonly ulong tossLimit,
        adjustLimit;

    private Machine[] spare;
    private int count,
        worst;

    public HarmonyMemory(Instance instance, HarmonyOptions options)
    {
        int n = instance.Count;
        (this.instance, random, spare) = (instance, new SplitMix64(options.Seed), new Machine[n]);
        (harmonies, values) = (new Machine[options.MemorySize][], new Int128[options.MemorySize]);
        double consideration = options.ConsiderationRate ?? Math.Max(1 - (2.0 / n), 0.7);
        double adjustment = options.PitchAdjustmentRate ?? Math.Min(4.0 / n, 0.3);
        tossLimit = (ulong)((1 - consideration) * DrawsPerUnit);
        adjustLimit = tossLimit + (ulong)(consideration * adjustment * DrawsPerUnit);
    }

    /// <summary>Makes a plan, at random until the memory is full, and remembers it if it earns a place. It is valid until the next call.</summary>
    public (Machine[] Harmony, Int128 Value) TryNext()
    {
        Machine[] harmony = spare;
        bool isFull = count == harmonies.Length;
        if (isFull)
            Improvise(harmony);
        else
            Draw(harmony);

        Int128 value = PlanValue.Of(instance, harmony, out _);
        if (!isFull)
        {
            (harmonies[count], values[count], spare) = (harmony, value, new Machine[harmony.Length]);
            if (value > values[worst])
                worst = count;
            count++;
        }
        else if (value <= values[worst] && !Holds(harmony, value))
        {
            // An equal value is enough, because many plans share a makespan and the search has to drift among them.
            (harmonies[worst], values[worst], spare) = (harmony, value, harmonies[worst]);
            worst = IndexOfWorst(worst + 1);
        }

        return (harmony, value);
    }

    // M2 also does all the finishing, so good plans give it under half of the roughing. The first plans spread over that range.
    private void Draw(Machine[] harmony)
    {
        for (int j = 0; j < harmony.Length; j++)
            harmony[j] = random.Between(1, 2L * harmonies.Length) <= count ? Machine.M2 : Machine.M1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Improvise(Machine[] harmony)
    {
        for (int j = 0; j < harmony.Length; j++)
        {
            ulong bits = random.Next(),
                chance = bits >> 32,
                pick = bits & uint.MaxValue;
            harmony[j] =
                chance < tossLimit ? (Machine)(pick & 1) : harmonies[(pick * (ulong)harmonies.Length) >> 32][j];
            if (chance < adjustLimit && chance >= tossLimit && j > 0)
                (harmony[j - 1], harmony[j]) = (harmony[j], harmony[j - 1]);
        }
    }

    // Copies would crowd out the variety that improvising draws on.
    private bool Holds(Machine[] harmony, Int128 value)
    {
        for (int k = 0; k < count; k++)
        {
            if (values[k] == value && harmonies[k].AsSpan().SequenceEqual(harmony))
                return true;
        }

        return false;
    }

    // Equally bad plans take turns to be replaced.
    private int IndexOfWorst(int from)
    {
        int found = from % count;
        for (int step = 1; step < count; step++)
        {
            int k = (from + step) % count;
            if (values[k] > values[found])
                found = k;
        }

        return found;
    }
}
