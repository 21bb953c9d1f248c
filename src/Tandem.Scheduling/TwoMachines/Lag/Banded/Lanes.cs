using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tandem.Scheduling;

/// <summary>What the kernel needs of a vector, so that it is written once and compiled for each width.</summary>
internal interface ILanes<TVector, TCell>
    where TVector : struct
    where TCell : struct
{
    static abstract int Count { get; }

    /// <summary>0, 1, 2 and so on.</summary>
    static abstract TVector Indices { get; }

    static abstract TVector Repeat(TCell value);

    static abstract TVector Load(ref TCell source, nint offset);

    static abstract void Store(TVector value, ref TCell target, nint offset);

    static abstract TVector Add(TVector left, TVector right);

    static abstract TVector Multiply(TVector left, TVector right);

    static abstract TVector Min(TVector left, TVector right);

    /// <summary>One bit for each lane in which the left is smaller.</summary>
    static abstract uint Less(TVector left, TVector right);
}

internal readonly struct Lanes512<T> : ILanes<Vector512<T>, T>
    where T : struct
{
    public static int Count => Vector512<T>.Count;

    public static Vector512<T> Indices => Vector512<T>.Indices;

    public static Vector512<T> Repeat(T value) => Vector512.Create(value);

    public static Vector512<T> Load(ref T source, nint offset) =>
        Vector512.LoadUnsafe(ref Unsafe.Add(ref source, offset));

    public static void Store(Vector512<T> value, ref T target, nint offset) =>
        value.StoreUnsafe(ref Unsafe.Add(ref target, offset));

    public static Vector512<T> Add(Vector512<T> left, Vector512<T> right) => left + right;

    public static Vector512<T> Multiply(Vector512<T> left, Vector512<T> right) => left * right;

    public static Vector512<T> Min(Vector512<T> left, Vector512<T> right) => Vector512.Min(left, right);

    public static uint Less(Vector512<T> left, Vector512<T> right) =>
        unchecked((uint)Vector512.LessThan(left, right).ExtractMostSignificantBits());
}

internal readonly struct Lanes256<T> : ILanes<Vector256<T>, T>
    where T : struct
{
    public static int Count => Vector256<T>.Count;

    public static Vector256<T> Indices => Vector256<T>.Indices;

    public static Vector256<T> Repeat(T value) => Vector256.Create(value);

    public static Vector256<T> Load(ref T source, nint offset) =>
        Vector256.LoadUnsafe(ref Unsafe.Add(ref source, offset));

    public static void Store(Vector256<T> value, ref T target, nint offset) =>
        value.StoreUnsafe(ref Unsafe.Add(ref target, offset));

    public static Vector256<T> Add(Vector256<T> left, Vector256<T> right) => left + right;

    public static Vector256<T> Multiply(Vector256<T> left, Vector256<T> right) => left * right;

    public static Vector256<T> Min(Vector256<T> left, Vector256<T> right) => Vector256.Min(left, right);

    public static uint Less(Vector256<T> left, Vector256<T> right) =>
        Vector256.LessThan(left, right).ExtractMostSignificantBits();
}

internal readonly struct Lanes128<T> : ILanes<Vector128<T>, T>
    where T : struct
{
    public static int Count => Vector128<T>.Count;

    public static Vector128<T> Indices => Vector128<T>.Indices;

    public static Vector128<T> Repeat(T value) => Vector128.Create(value);

    public static Vector128<T> Load(ref T source, nint offset) =>
        Vector128.LoadUnsafe(ref Unsafe.Add(ref source, offset));

    public static void Store(Vector128<T> value, ref T target, nint offset) =>
        value.StoreUnsafe(ref Unsafe.Add(ref target, offset));

    public static Vector128<T> Add(Vector128<T> left, Vector128<T> right) => left + right;

    public static Vector128<T> Multiply(Vector128<T> left, Vector128<T> right) => left * right;

    public static Vector128<T> Min(Vector128<T> left, Vector128<T> right) => Vector128.Min(left, right);

    public static uint Less(Vector128<T> left, Vector128<T> right) =>
        Vector128.LessThan(left, right).ExtractMostSignificantBits();
}

/// <summary>
/// The scalar form. It compares by the sign of a difference, because the processor cannot predict a branch on the
/// decisions. Cells are never negative, so the difference cannot overflow.
/// </summary>
internal readonly struct OneLane<T> : ILanes<T, T>
    where T : struct, IBinaryInteger<T>
{
    public static int Count => 1;

    public static T Indices => T.Zero;

    private static int SignShift => unchecked((8 * Unsafe.SizeOf<T>()) - 1);

    public static T Repeat(T value) => value;

    public static T Load(ref T source, nint offset) => Unsafe.Add(ref source, offset);

    public static void Store(T value, ref T target, nint offset) => Unsafe.Add(ref target, offset) = value;

    public static T Add(T left, T right) => unchecked(left + right);

    public static T Multiply(T left, T right) => unchecked(left * right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Min(T left, T right)
    {
        T difference = unchecked(left - right);
        T leftIsLess = difference >> SignShift;
        return unchecked(right + (difference & leftIsLess));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Less(T left, T right) => uint.CreateTruncating(unchecked(left - right) >>> SignShift);
}
