using System.Reflection;
using System.Runtime.Loader;
using Bracket = (System.Int128 Value, System.Int128 Bound);

namespace Tandem.Benchmarks;

/// <summary>One build of the library, set to work on one book. Each call gives the value and bound that it reached.</summary>
/// <param name="Solve">Solves a book that is already built.</param>
/// <param name="OrdersToTimes">Does the whole of <see cref="Job.OrdersToTimes"/>.</param>
internal sealed record Library(Func<Bracket> Solve, Func<Bracket> OrdersToTimes)
{
    public static Library Current(TwoMachineCase book, TimeSpan timeLimit)
    {
        var (solve, ordersToTimes) = Prepare((int)book.Kind, book.Orders, (int)book.Objective, book.Seed, timeLimit);
        return new Library(solve, ordersToTimes);
    }

    // Its signature has only the runtime's own types, which are the same for both builds.
    private static (Func<Bracket>, Func<Bracket>) Prepare(int kind, int count, int objective, int seed, TimeSpan limit)
    {
        var recipe = new TwoMachineCase((BookKind)kind, count, (Objective)objective, seed);
        Order[] orders = recipe.MakeOrders();
        var book = new OrderBook(orders);
        SolveOptions options = recipe.Options(limit);
        return (
            () => BracketOf(Solver.Solve(book, options)),
            () => BracketOf(Job.OrdersToTimes(orders, options).Solution)
        );
    }

    private static Bracket BracketOf(Solution solution) =>
        solution is { Value: { } value, LowerBound: { } bound }
            ? (value.Numerator, bound.Numerator)
            : throw new InvalidOperationException($"Expected a plan, and the status is {solution.Status}.");

    /// <summary>
    /// An earlier build, loaded into this process. A second copy of the benchmarks is bound to it, so that both builds
    /// run the very same calling code, on the same runtime and heap.
    /// </summary>
    internal sealed class Baseline(string folder) : AssemblyLoadContext
    {
        public const string FileName = "Tandem.Scheduling.dll";

        public Library For(TwoMachineCase book, TimeSpan timeLimit)
        {
            MethodInfo prepare = LoadFromAssemblyPath(typeof(Library).Assembly.Location)
                .GetType(typeof(Library).FullName!, throwOnError: true)!
                .GetMethod(nameof(Prepare), BindingFlags.NonPublic | BindingFlags.Static)!;
            object[] arguments = [(int)book.Kind, book.Orders, (int)book.Objective, book.Seed, timeLimit];
            var (solve, ordersToTimes) = ((Func<Bracket>, Func<Bracket>))prepare.Invoke(null, arguments)!;
            return new Library(solve, ordersToTimes);
        }

        protected override Assembly? Load(AssemblyName assemblyName) =>
            $"{assemblyName.Name}.dll" == FileName ? LoadFromAssemblyPath(Path.Combine(folder, FileName)) : null;
    }
}
