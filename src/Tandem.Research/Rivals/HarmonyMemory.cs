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
    private readonly ulong tossLimit;
    private readonly ulong adjustLimit;

    // The next plan is written here, so that a plan that earns no place costs no allocation.
    private Machine[] spare;
    private int count;
    private int worst;

    public HarmonyMemory(Instance instance, HarmonyOptions options)
    {
        this.instance = instance;
        random = new SplitMix64(options.Seed);
        harmonies = new Machine[options.MemorySize][];
        values = new Int128[options.MemorySize];
        spare = new Machine[instance.Count];

        double consideration = options.ConsiderationRate ?? Math.Max(1 - (2.0 / instance.Count), 0.7);
        double adjustment = options.PitchAdjustmentRate ?? Math.Min(4.0 / instance.Count, 0.3);
        tossLimit = (ulong)((1 - consideration) * DrawsPerUnit);
        adjustLimit = tossLimit + (ulong)(consideration * adjustment * DrawsPerUnit);
    }

    /// <summary>
    /// Makes a plan, at random until the memory is full, and remembers it if it earns a place. The plan's array may be
    /// overwritten by the next call.
    /// </summary>
    public (Machine[] Harmony, Int128 Value) TryNext()
    {
        Machine[] harmony = spare;
        bool isFull = count == harmonies.Length;
        if (isFull)
            Improvise(harmony);
        else
            Draw(harmony);

        // An equal value earns a place, because many plans share a makespan and the search has to drift among them.
        Int128 value = PlanValue.Of(instance, new Assignment(harmony), out _);
        if (!isFull)
            Add(harmony, value);
        else if (value <= values[worst] && !Holds(harmony, value))
            ReplaceWorst(harmony, value);
        return (harmony, value);
    }

    private void Add(Machine[] harmony, Int128 value)
    {
        spare = new Machine[harmony.Length];
        harmonies[count] = harmony;
        values[count] = value;
        if (value > values[worst])
            worst = count;
        count++;
    }

    private void ReplaceWorst(Machine[] harmony, Int128 value)
    {
        spare = harmonies[worst];
        harmonies[worst] = harmony;
        values[worst] = value;
        worst = IndexOfWorst(worst + 1);
    }

    // M2 also does all the finishing, so good plans give it under half of the roughing. The first plans spread over that range.
    private void Draw(Machine[] harmony)
    {
        for (int order = 0; order < harmony.Length; order++)
        {
            long draw = random.Between(1, 2L * harmonies.Length);
            harmony[order] = draw <= count ? Machine.M2 : Machine.M1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Improvise(Machine[] harmony)
    {
        for (int order = 0; order < harmony.Length; order++)
        {
            // One random number serves twice: its high half picks the rule, and its low half the coin or the plan.
            ulong bits = random.Next();
            ulong chance = bits >> 32;
            ulong pick = bits & uint.MaxValue;
            if (chance < tossLimit)
            {
                harmony[order] = (Machine)(pick & 1);
                continue;
            }

            ulong remembered = (pick * (ulong)harmonies.Length) >> 32;
            harmony[order] = harmonies[remembered][order];
            if (chance < adjustLimit && order > 0)
                (harmony[order - 1], harmony[order]) = (harmony[order], harmony[order - 1]);
        }
    }

    // Copies would crowd out the variety that improvising draws on.
    private bool Holds(Machine[] harmony, Int128 value)
    {
        for (int place = 0; place < count; place++)
        {
            if (values[place] == value && harmonies[place].AsSpan().SequenceEqual(harmony))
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
            int place = (from + step) % count;
            if (values[place] > values[found])
                found = place;
        }

        return found;
    }
}
