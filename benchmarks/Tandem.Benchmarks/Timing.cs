using System.Diagnostics;
using System.Runtime;

namespace Tandem.Benchmarks;

/// <summary>Times pieces of work in turns, so that a slow spell of the computer falls on both sides of a ratio.</summary>
internal static class Timing
{
    private const int MostRounds = 11;
    private const double TurnSeconds = 0.01;
    private const double EnoughSeconds = 1.5;

    // The runtime waits 100 ms before it counts calls, so it is only done with some code after a longer silence.
    private const double SilenceSeconds = 0.25;
    private const double LongestWarmUpSeconds = 3;

    /// <summary>The median time of some work once warm, in seconds.</summary>
    public static double Of(Action work) => InTurns(work)[0];

    /// <summary>Each piece's median time once warm, in seconds. Work that throws, as on a wrong answer, fails the run.</summary>
    public static double[] InTurns(params Action[] pieces) =>
        Array.ConvertAll(TurnsOf(pieces, fewestRounds: 3), Table.Median);

    /// <summary>
    /// Each piece's fastest turn, for telling two builds apart by a few percent. A long solve takes three times as long
    /// whenever its tables get fresh pages from the system, and a median falls on either side of that by chance.
    /// </summary>
    public static double[] FastestInTurns(params Action[] pieces) =>
        Array.ConvertAll(TurnsOf(pieces, fewestRounds: 7), times => times.Min());

    private static double[][] TurnsOf(Action[] pieces, int fewestRounds)
    {
        WarmUp(pieces);
        List<double[]> rounds = [];
        long began = Stopwatch.GetTimestamp();
        while (rounds.Count < fewestRounds || (rounds.Count < MostRounds && SecondsSince(began) < EnoughSeconds))
        {
            // Each round begins with another piece, or a collection that recurs with the rounds would always hit the same.
            double[] times = new double[pieces.Length];
            for (int turn = 0; turn < pieces.Length; turn++)
            {
                int piece = (rounds.Count + turn) % pieces.Length;
                times[piece] = Turn(pieces[piece]);
            }

            rounds.Add(times);
        }

        return [.. pieces.Select((_, piece) => rounds.Select(round => round[piece]).ToArray())];
    }

    /// <summary>Runs the work until the runtime has stopped compiling faster code for it.</summary>
    private static void WarmUp(Action[] pieces)
    {
        long began = Stopwatch.GetTimestamp();
        long lastCompiled = began;
        while (SecondsSince(lastCompiled) < SilenceSeconds && SecondsSince(began) < LongestWarmUpSeconds)
        {
            long compiled = JitInfo.GetCompiledMethodCount();
            Array.ForEach(pieces, work => Turn(work));
            if (JitInfo.GetCompiledMethodCount() > compiled)
                lastCompiled = Stopwatch.GetTimestamp();
        }
    }

    /// <summary>The mean time of as many calls as fill a turn, with the garbage collections that they cause.</summary>
    private static double Turn(Action work)
    {
        long began = Stopwatch.GetTimestamp();
        int calls = 0;
        double seconds;
        do
        {
            work();
            calls++;
            seconds = SecondsSince(began);
        } while (seconds < TurnSeconds);
        return seconds / calls;
    }

    private static double SecondsSince(long timestamp) => Stopwatch.GetElapsedTime(timestamp).TotalSeconds;
}
